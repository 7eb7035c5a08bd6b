from functools import partial

import orjson

from adapters import DATETIMES, Adapter, Variant

KINDS = [
    *DATETIMES,
    *('nan', 'infinity', 'tuple', 'ordereddict', 'defaultdict', 'shared'),
    *('date', 'time', 'uuid', 'enum', 'value-enum', 'dataclass', 'int64', 'code'),
]


def dumps(value, flags=()):
    return orjson.dumps(value, option=sum(getattr(orjson, flag) for flag in flags)).decode()


def variant(flags, kinds=()):
    return Variant({'option': flags}, partial(dumps, flags=flags), kinds=kinds)


VARIANTS = [
    variant(['OPT_NON_STR_KEYS'], ['scalar-keys', 'any-keys']),
    variant(['OPT_NON_STR_KEYS', 'OPT_SORT_KEYS'], ['scalar-keys', 'dataclass']),
    variant(['OPT_SERIALIZE_NUMPY'], ['ndarray', 'npscalar']),
    variant(['OPT_INDENT_2', 'OPT_APPEND_NEWLINE']),
    variant(['OPT_NAIVE_UTC', 'OPT_UTC_Z'], ['datetime']),
    variant(['OPT_OMIT_MICROSECONDS', 'OPT_STRICT_INTEGER'], ['datetime', 'time']),
    variant(['OPT_PASSTHROUGH_DATACLASS', 'OPT_PASSTHROUGH_DATETIME', 'OPT_PASSTHROUGH_SUBCLASS']),
]

# The snippets check runs cycles, each in its own process.
NEVER = {'cycle': 'cycles in orjson, which can crash the interpreter'}

ADAPTERS = {'orjson': Adapter(dumps, orjson.loads, KINDS, never=NEVER, variants=VARIANTS)}
