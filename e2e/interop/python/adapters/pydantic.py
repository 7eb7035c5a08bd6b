from typing import Any

from pydantic import BaseModel, TypeAdapter

from adapters import DATETIMES, STDLIB_KINDS, Adapter, Variant

KINDS = [
    *(kind for kind in STDLIB_KINDS if kind != 'surrogate'),
    *DATETIMES,
    *('date', 'time', 'time-offset', 'timedelta', 'decimal', 'decimal-special', 'fraction', 'complex'),
    *(
        'uuid',
        'path',
        'regex',
        'utf8-bytes',
        'enum',
        'set',
        'frozenset',
        'deque',
        'dataclass',
        'model',
        'any-keys',
    ),
]


def configure_models(config):
    """A model follows only its own settings, so each is given the call's, as in the page's snippet."""
    for model in BaseModel.__subclasses__():
        if model.__module__ == '__main__' and model.model_config != config:
            model.model_config = dict(config)
            model.model_rebuild(force=True)


def writer(config):
    adapter = TypeAdapter(Any, config=config or None)

    def dumps(value):
        configure_models(config)
        return adapter.dump_json(value).decode()

    return dumps


TIMES = ['datetime-offset', 'date', 'time', 'timedelta', 'any-keys']
CONFIGS = [
    *(({'ser_json_bytes': mode}, ['bytes', 'bytearray', 'any-keys']) for mode in ('base64', 'hex')),
    *(({'ser_json_inf_nan': mode}, ['nan', 'infinity', 'scalar-keys']) for mode in ('constants', 'strings')),
    *(({'ser_json_temporal': mode}, TIMES) for mode in ('seconds', 'milliseconds')),
    ({'ser_json_timedelta': 'float'}, TIMES),
    ({'ser_json_timedelta': 'float', 'ser_json_temporal': 'iso8601'}, TIMES),
]
VARIANTS = [Variant(config, writer(config), kinds=kinds) for config, kinds in CONFIGS]

ADAPTERS = {'pydantic': Adapter(writer({}), TypeAdapter(Any).validate_json, KINDS, variants=VARIANTS)}
