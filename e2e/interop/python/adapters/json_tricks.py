from functools import partial

import json_tricks

from adapters import DATETIMES, SKIPKEYS, STDLIB_KINDS, Adapter, Variant
from classes import RECORDS

KINDS = [
    *(kind for kind in STDLIB_KINDS if kind not in ('nan', 'infinity')),
    *DATETIMES,
    *('date', 'time', 'time-offset', 'timedelta', 'set', 'set', 'complex', 'decimal', 'fraction', 'path'),
    *('bytes', 'utf8-bytes', 'uuid', 'ndarray', 'ndarray', 'npscalar', 'enum', *RECORDS, 'lookalike'),
]

LOOKALIKES = [
    *({'__set__': [1], 'note': 'x'}, {'__set__': 'ab'}, {'__set__': 5}, {'__set__': [[1, [2]]]}),
    *({'__date__': 1}, {'__date__': None, 'year': 2020, 'month': 2, 'day': 30}, {'__time__': 'noon'}),
    *({'__time__': None, 'hour': 'x'}, {'__timedelta__': None, 'days': 1.5}, {'__datetime__': '2020-01-02'}),
    {'__datetime__': None, 'year': 2021, 'month': 7, 'day': 1, 'tzinfo': 'PST'},
    *({'__complex__': [1, 2]}, {'__complex__': [1]}, {'__complex__': True}, {'__decimal__': 'soon'}),
    *({'__decimal__': 7}, {'__fraction__': True}, {'__fraction__': 0, 'numerator': 2, 'denominator': 4}),
    *({'__bytes_utf8__': 'é'}, {'__bytes_utf8__': 1}, {'__bytes_b64__': 'SGk'}, {'__pathlib__': 'a//b/'}),
    *({'__pathlib__': 1}, {'__slice__': True}, {'__enum__': 'RED'}, {'__instance_type__': ['a']}),
    *({'__ndarray__': 1}, {'__ndarray__': [1, 2], 'dtype': 'int8', 'shape': [3]}),
    *({'__ndarray__': 'AQI=', 'dtype': 'int8', 'shape': [2]}, {'__pandas_series__': {}, 'data': []}),
    {'__ndarray__': 'b64:AQI=', 'dtype': 'int8', 'shape': [2]},
    {'__set__': [1], '__date__': None, 'year': 1, 'month': 1, 'day': 1},
]

EITHER_MODE = [SKIPKEYS, Variant({'allow_nan': True}, kinds=['nan', 'infinity', 'scalar-keys'])]


def compact(setting):
    # The library adds to the dict that it is given, so each call has its own.
    return Variant(
        {'properties': {'ndarray_compact': setting}},
        lambda value: json_tricks.dumps(value, properties={'ndarray_compact': setting}),
        kinds=['ndarray', 'ndarray', 'ndarray-long'],
    )


VARIANTS = [*EITHER_MODE, Variant({'primitives': True}), compact(True), compact(4)]

ADAPTERS = {
    'json-tricks': Adapter(json_tricks.dumps, json_tricks.loads, KINDS, LOOKALIKES, variants=VARIANTS),
    'json-tricks-primitives': Adapter(
        partial(json_tricks.dumps, primitives=True),
        json_tricks.loads,
        KINDS,
        LOOKALIKES,
        variants=EITHER_MODE,
    ),
}
