"""How to call each real library. A module here has `ADAPTERS`, a dict of `Adapter` by encoding id."""

import importlib
import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

# Which of the two environments this is: 'legacy' or 'current'.
RELEASES = os.environ['INTEROP_RELEASES']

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
    'pydantic': 'pydantic',
    'orjson': 'orjson',
    'flask': 'flask',
    'default-vars': 'stdlib',
    'kombu': 'kombu',
    'dynamodb': 'dynamodb',
}

# The encodings that are checked in one environment only. These two libraries have had no release since.
ONLY_IN = {
    'feel': 'legacy',
    'jsonlib': 'legacy',
    # These are followed in their current release alone.
    **dict.fromkeys(['pydantic', 'orjson', 'flask', 'kombu', 'dynamodb'], 'current'),
}
INSTALLED = [encoding for encoding in MODULES if ONLY_IN.get(encoding, RELEASES) == RELEASES]

# What anything built on the standard `json` module writes unaided.
STDLIB_KINDS = [
    *('surrogate', 'nan', 'infinity', 'tuple', 'namedtuple', 'ordereddict', 'defaultdict'),
    *('npscalar-float64', 'scalar-keys', 'shared', 'value-enum', 'mixin-enum'),
]
DATETIMES = ['datetime', 'datetime-offset', 'datetime-zoneinfo', 'datetime-pytz']


@dataclass(frozen=True)
class Variant:
    """The library called with some of its own options."""

    # What `write` is given as `library`.
    library: dict
    # By default, the adapter's `dumps` with `library` as keyword arguments, and its `loads` as it is.
    dumps: Callable[[object], str] | None = None
    loads: Callable[[str], object] | None = None
    # The kinds that these options bear on, which the values then mostly hold.
    kinds: Sequence[str] = ()


@dataclass(frozen=True)
class Adapter:
    dumps: Callable[[object], str]
    loads: Callable[[str], object]
    # Names from generate.ALL_KINDS that the library mostly writes. The others appear now and then.
    kinds: Sequence[str]
    # User data that resembles the library's tags.
    lookalikes: Sequence[object] = ()
    # Kinds that are never generated, each with the reason, under which it is counted.
    never: Mapping[str, str] = field(default_factory=dict)
    # How this is not the library as installed. Every case is counted under each.
    patches: Sequence[str] = ()
    # JSON's own kinds that the library refuses, which then appear only now and then too.
    rare: Sequence[str] = ()
    variants: Sequence[Variant] = ()
    # The options of the variant that this is.
    library: dict | None = None

    def called_as(self, variant):
        return replace(
            self,
            library=variant.library,
            dumps=variant.dumps or partial(self.dumps, **variant.library),
            loads=variant.loads or self.loads,
            kinds=[*self.kinds, *variant.kinds * (len(self.kinds) // 4)],
        )


SKIPKEYS = Variant({'skipkeys': True}, kinds=['any-keys', 'any-keys', 'tuple', 'bytes'])


def load(encoding):
    return importlib.import_module(f'adapters.{MODULES[encoding]}').ADAPTERS[encoding]
