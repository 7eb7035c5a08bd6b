import collections
import collections.abc
from functools import partial

import jsonlib

from adapters import Adapter

# The library uses these names, which Python 3.10 removed. Its C part does not load, so its Python runs.
for name in ('Callable', 'Iterable', 'Mapping'):
    setattr(collections, name, getattr(collections.abc, name))
PATCHES = ['jsonlib is given three names that collections has lost, and runs without its C part']

KINDS = [
    *('tuple', 'namedtuple', 'ordereddict', 'defaultdict', 'set', 'frozenset', 'deque', 'range', 'decimal'),
    *('bytes', 'bytearray', 'complex', 'ndarray-float64', 'npscalar-float64', 'shared'),
]

ADAPTERS = {'jsonlib': Adapter(partial(jsonlib.write, encoding=None), jsonlib.read, KINDS, patches=PATCHES)}
