from kombu.utils.json import dumps, loads

from adapters import DATETIMES, SKIPKEYS, STDLIB_KINDS, Adapter

KINDS = [
    *STDLIB_KINDS,
    *DATETIMES,
    *('date', 'time', 'time-offset', 'decimal', 'decimal-special', 'uuid', 'bytes', 'utf8-bytes', 'binary'),
    *('lookalike', 'lookalike'),
]

PAYLOADS = {
    'datetime': ['2020-01-02', '20200102T0304Z', '2020-W53-7 03', '2021-W53-1', '2020-01-02T03:04+0530', 5],
    'date': ['2020-01-02T23:00:00-05:00', '2020W011', '2020-1-2', 'soon'],
    'time': ['03', 'T030405,1234567', '3:04', '24:00', '03:04:05+05'],
    'decimal': ['1_0', ' 1e3', 7, 'x', None],
    'uuid': [{'hex': 'f' * 32, 'version': 4}, {'hex': 'f'}, {}, 'f' * 32],
    'bytes': ['é', 1],
    'base64': ['SGk=', 'SGk'],
    'set': [[1]],
}
LOOKALIKES = [
    *({'__type__': name, '__value__': payload} for name in PAYLOADS for payload in PAYLOADS[name]),
    {'__type__': 'date', '__value__': '2020-01-02', 'more': 1},
    {'__type__': [], '__value__': 1},
    {'__type__': 1, '__value__': 1},
]

ADAPTERS = {'kombu': Adapter(dumps, loads, KINDS, LOOKALIKES, variants=[SKIPKEYS])}
