"""The user-defined classes that generated values use. Libraries see them as the main script's own."""

import collections
import dataclasses
import enum
import sys

Point = collections.namedtuple('Point', 'x y')


@dataclasses.dataclass
class Part:
    name: object
    qty: object


class Color(enum.Enum):
    RED = 1
    GREEN = 'g'


for cls in (Point, Part, Color):
    cls.__module__ = '__main__'
    setattr(sys.modules['__main__'], cls.__name__, cls)
