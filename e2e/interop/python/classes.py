"""The user-defined classes that generated values use. Libraries see them as the main script's own."""

import collections
import dataclasses
import enum
import sys

from adapters import RELEASES

Point = collections.namedtuple('Point', 'x y')


@dataclasses.dataclass
class Part:
    name: object
    qty: object


class Crate:
    def __init__(self, name, qty):
        self.name, self.qty = name, qty

    def __repr__(self):
        return f'Crate(name={self.name!r}, qty={self.qty!r})'


# By kind. Each is made from `name` and `qty`.
RECORDS = {'dataclass': Part, 'object': Crate}

# The legacy releases have no pydantic.
if RELEASES == 'current':
    import pydantic

    class Stock(pydantic.BaseModel):
        name: object
        qty: object

    RECORDS['model'] = Stock

Color = enum.Enum('Color', {'RED': 1, 'GREEN': 'g', 'CLEAR': None, 'MIXED': (1, 2.5)})
Level = enum.IntEnum('Level', {'LOW': -1, 'HIGH': 300})
Tone = enum.StrEnum('Tone', {'WARM': 'warm', 'ODD': 'é"'})
Role = enum.Enum('Role', {'ADMIN': 'root'}, type=str)
Rank = enum.Enum('Rank', {'FIRST': 700}, type=int)
Ratio = enum.Enum('Ratio', {'HALF': 0.75}, type=float)
Access = enum.Flag('Access', 'READ WRITE')
Mode = enum.IntFlag('Mode', {'FAST': 2048, 'SAFE': 4096})

# What a visitor who knows these classes would choose in the page.
READINGS = {
    Point: 'namedtuple',
    **{cls: kind for kind, cls in RECORDS.items()},
    **dict.fromkeys([Color, Access], 'enum'),
    **dict.fromkeys([Level, Tone, Role, Rank, Ratio, Mode], 'value-enum'),
}
# The page has no choice for a flag or for `class Rank(int, Enum)`, so these get the nearest.
NO_TRUE_READING = {Access, Mode, Rank}

for cls in READINGS:
    cls.__module__ = '__main__'
    setattr(sys.modules['__main__'], cls.__name__, cls)


def is_record(value):
    """Whether this is an instance of a user's class that extends no built-in type."""
    built_in = (dict, list, tuple, set, frozenset, str, int, float, enum.Enum, BaseException, type)
    return type(value).__module__ == '__main__' and not isinstance(value, built_in)


def fields_of(record):
    if hasattr(record, '__dict__'):
        return vars(record)
    return {name: getattr(record, name) for name in record.__slots__ if hasattr(record, name)}
