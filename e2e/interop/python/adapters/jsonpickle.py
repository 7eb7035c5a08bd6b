import enum
from functools import partial

import jsonpickle

from adapters import DATETIMES, RELEASES, STDLIB_KINDS, Adapter, Variant
from classes import RECORDS
from excuses import excuse

own_reduction = enum.Enum.__reduce_ex__


def reduce_member(member, protocol):
    """Legacy follows CPython 3.11.2, which reduces a member to its name. Later releases use its value."""
    cls = type(member)
    by_name = RELEASES == 'legacy' and member.name in cls.__members__
    reduction = (getattr, (cls, member.name)) if by_name else (cls, (member.value,))
    if reduction[0] is not own_reduction(member, protocol)[0]:
        excuse('library: an enum member is pickled as another CPython 3.11 release does it')
    return reduction


enum.Enum.__reduce_ex__ = reduce_member

KINDS = [
    *STDLIB_KINDS,
    *DATETIMES,
    *('date', 'time', 'time-offset', 'timedelta', 'set', 'frozenset', 'deque', 'range', 'regex', 'complex'),
    *('decimal', 'decimal-special', 'fraction', 'bytes', 'bytearray', 'uuid', 'ndarray', 'npscalar'),
    *('objectid', 'decimal128', 'binary', 'timestamp', 'code', 'dbref', 'any-keys', 'lookalike'),
    *('enum', 'bson-regex', 'path', *RECORDS, 'shared', 'shared', 'cycle', 'cycle'),
]

LOOKALIKES = [
    *({'py/tuple': [1], 'note': 'x'}, {'py/id': 0}, {'py/object': 'a.B', 'n': [1]}, {'py/state': 1}),
    *({'py/b64': 'SGk=', 'note': ['x']}, {'py/b64': 'SGk'}),
    *({'py/b85': 'NN4'}, {'py/other': [1]}, {'__reduce__': [1, [2]]}),
    *({1: [1], '1': [2]}, {1: [1], 'json://1': [2]}),
]

KEY_KINDS = ['any-keys', 'any-keys', 'scalar-keys', 'tuple']
keyed_loads = partial(jsonpickle.decode, keys=True)
VARIANTS = [
    Variant({'keys': True}, loads=keyed_loads, kinds=KEY_KINDS),
    Variant({'make_refs': False}, kinds=['shared', 'cycle']),
    Variant({'keys': True, 'make_refs': False}, loads=keyed_loads, kinds=KEY_KINDS),
]

ADAPTERS = {
    'jsonpickle': Adapter(jsonpickle.encode, jsonpickle.decode, KINDS, LOOKALIKES, variants=VARIANTS),
    'jsonpickle-plain': Adapter(
        partial(jsonpickle.encode, unpicklable=False),
        jsonpickle.decode,
        KINDS,
        LOOKALIKES,
        variants=VARIANTS,
    ),
}
