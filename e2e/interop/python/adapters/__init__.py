"""How to call each real library. A module here has `ADAPTERS`, a dict of `Adapter` by encoding id."""

import importlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass

MODULES = {
    'jsonplus': 'jsonplus',
    'jsonplus-compat': 'jsonplus',
    'json-tricks': 'json_tricks',
    'json-tricks-primitives': 'json_tricks',
    'jsonpickle': 'jsonpickle',
    'jsonpickle-plain': 'jsonpickle',
    'ndarray-base64': 'ndarray_base64',
    'jsonte': 'jsonte',
    'superjson-py': 'superjson',
    'ejson-canonical': 'pymongo',
    'ejson-relaxed': 'pymongo',
    'jsonweb': 'jsonweb',
    'feel': 'feel',
    'geojson': 'geojson',
    'django': 'django',
    'default-str': 'stdlib',
    'json': 'stdlib',
    'jsonlib': 'jsonlib',
}

# What anything built on the standard `json` module writes unaided.
STDLIB_KINDS = [
    *('surrogate', 'nan', 'infinity', 'tuple', 'namedtuple', 'ordereddict', 'defaultdict'),
    *('npscalar-float64', 'scalar-keys', 'shared'),
]
DATETIMES = ['datetime', 'datetime-offset', 'datetime-zoneinfo', 'datetime-pytz']


@dataclass(frozen=True)
class Adapter:
    dumps: Callable[[object], str]
    loads: Callable[[str], object]
    # Names from generate.ALL_KINDS that the library mostly writes. The others appear now and then.
    kinds: Sequence[str]
    # User data that resembles the library's tags.
    lookalikes: Sequence[object] = ()
    # Kinds that are never generated. Say why beside each.
    never: Sequence[str] = ()


def load(encoding):
    return importlib.import_module(f'adapters.{MODULES[encoding]}').ADAPTERS[encoding]
