from functools import partial

import jsonpickle

from adapters import DATETIMES, RELEASES, STDLIB_KINDS, Adapter, Variant
from classes import Color

# Legacy has CPython 3.11.2, which reduces a member to its name. Later 3.11 releases use its value.
if RELEASES == 'legacy':
    Color.__reduce_ex__ = lambda member, _protocol: (getattr, (Color, member.name))

KINDS = [
    *STDLIB_KINDS,
    *DATETIMES,
    *('date', 'time', 'time-offset', 'timedelta', 'set', 'frozenset', 'deque', 'range', 'regex', 'complex'),
    *('decimal', 'decimal-special', 'fraction', 'bytes', 'bytearray', 'uuid', 'ndarray', 'npscalar'),
    *('objectid', 'decimal128', 'binary', 'timestamp', 'code', 'dbref', 'any-keys', 'lookalike'),
    *('instance', 'instance', 'shared', 'shared', 'cycle', 'cycle'),
]

LOOKALIKES = [
    *({'py/tuple': [1], 'note': 'x'}, {'py/id': 0}, {'py/object': 'a.B', 'n': [1]}, {'py/state': 1}),
    *({'py/b64': 'SGk=', 'note': ['x']}, {'py/b64': 'SGk'}),
    *({'py/b85': 'NN4'}, {'py/other': [1]}, {'__reduce__': [1, [2]]}),
    *({1: [1], '1': [2]}, {1: [1], 'json://1': [2]}),
]

# Plain mode writes what a repr does not tell: a member's place in its enum (a Regex's flags are one), and
# the cache of a Path, which printing it fills.
IN_EXACT_ONLY = ['enum', 'bson-regex', 'path']

KEY_KINDS = ['any-keys', 'any-keys', 'scalar-keys', 'tuple']
keyed_loads = partial(jsonpickle.decode, keys=True)
VARIANTS = [
    Variant({'keys': True}, loads=keyed_loads, kinds=KEY_KINDS),
    Variant({'make_refs': False}, kinds=['shared', 'cycle']),
    Variant({'keys': True, 'make_refs': False}, loads=keyed_loads, kinds=KEY_KINDS),
]

ADAPTERS = {
    'jsonpickle': Adapter(
        jsonpickle.encode, jsonpickle.decode, [*KINDS, *IN_EXACT_ONLY], LOOKALIKES, variants=VARIANTS
    ),
    'jsonpickle-plain': Adapter(
        partial(jsonpickle.encode, unpicklable=False),
        jsonpickle.decode,
        KINDS,
        LOOKALIKES,
        never=IN_EXACT_ONLY,
        variants=VARIANTS,
    ),
}
