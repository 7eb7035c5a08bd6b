from typing import Any

from pydantic import TypeAdapter

from adapters import DATETIMES, STDLIB_KINDS, Adapter, Variant

KINDS = [
    *(kind for kind in STDLIB_KINDS if kind != 'surrogate'),
    *DATETIMES,
    *('date', 'time', 'time-offset', 'timedelta', 'decimal', 'decimal-special', 'fraction', 'complex'),
    *('uuid', 'path', 'regex', 'utf8-bytes', 'enum', 'set', 'frozenset', 'deque', 'instance', 'any-keys'),
]


def writer(config):
    adapter = TypeAdapter(Any, config=config)
    return lambda value: adapter.dump_json(value).decode()


TIMES = ['datetime-offset', 'date', 'time', 'timedelta', 'any-keys']
CONFIGS = [
    *(({'ser_json_bytes': mode}, ['bytes', 'bytearray', 'any-keys']) for mode in ('base64', 'hex')),
    *(({'ser_json_inf_nan': mode}, ['nan', 'infinity', 'scalar-keys']) for mode in ('constants', 'strings')),
    *(({'ser_json_temporal': mode}, TIMES) for mode in ('seconds', 'milliseconds')),
    ({'ser_json_timedelta': 'float'}, TIMES),
    ({'ser_json_timedelta': 'float', 'ser_json_temporal': 'iso8601'}, TIMES),
]
VARIANTS = [Variant(config, writer(config), kinds=kinds) for config, kinds in CONFIGS]

ADAPTERS = {'pydantic': Adapter(writer(None), TypeAdapter(Any).validate_json, KINDS, variants=VARIANTS)}
