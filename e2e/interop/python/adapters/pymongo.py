from functools import partial

from bson import json_util
from bson.binary import UuidRepresentation

from adapters import DATETIMES, SKIPKEYS, STDLIB_KINDS, Adapter, Variant

KINDS = [
    *STDLIB_KINDS,
    *DATETIMES,
    *('bytes', 'bytearray', 'set', 'frozenset', 'deque', 'range', 'regex', 'ndarray-float64', 'objectid'),
    *('int64', 'decimal128', 'binary', 'bson-regex', 'timestamp', 'bound', 'code', 'dbref'),
    *('lookalike', 'lookalike'),
]

OID = '507f1f77bcf86cd799439011'
LOOKALIKES = [
    *({'$oid': OID}, {'$oid': 'xyz'}, {'$oid': OID, 'a': 1}, {'$gt': 5}, {'$type': 'string'}),
    *({'$numberInt': '5'}, {'$numberInt': 5}, {'$numberInt': '1.5'}, {'$numberLong': '-007'}),
    *({'$numberDouble': '1.0E+16'}, {'$numberDouble': 'inf'}, {'$numberDecimal': '1.10'}),
    *({'$numberDecimal': '1' * 35}, {'$numberDecimal': 'x'}, {'$date': 0}, {'$date': 0, 'note': 'x'}),
    *({'$date': 10**15}, {'$date': '2020-01-02'}, {'$date': '2020-01-02T03:04:05.5-08'}, {'$date': None}),
    *({'$regex': '^a', 'note': 'x'}, {'$regex': '^a', '$options': 'xiq'}, {'$regex': 1, '$oid': OID}),
    *({'$ref': '#/defs/a'}, {'$ref': 'parts', '$id': 7, 'n': 1}, {'$ref': 'parts', '$id': 7, '$db': 1}),
    *({'$binary': 'SGk=', '$type': '80'}, {'$binary': 'SGk=', '$type': 0}, {'$binary': 'SGk='}),
    *({'$binary': {'base64': 'SGk='}}, {'$uuid': '12345678' * 4}, {'$uuid': 'x'}, {'$minKey': 2}),
    *({'$undefined': True, 'a': 1}, {'$symbol': 'a'}, {'$symbol': 1}, {'$code': 'f', 'a': 1}),
    *({'$timestamp': {'t': 1, 'i': -1}}, {'$timestamp': {'t': 1}}, {'$dbPointer': 1}),
    *({'$timestamp': {'t': 1, 'i': 2, 'n': 3}}, {'$timestamp': {'t': 1, 'i': 2}, 'n': 3}),
    {'$dbPointer': {'$ref': 'parts', '$id': {'$oid': OID}}},
]

canonical = partial(json_util.dumps, json_options=json_util.CANONICAL_JSON_OPTIONS)


def variants(preset):
    def variant(library, kinds, **changes):
        options = preset.with_options(**changes)
        dumps, loads = (partial(call, json_options=options) for call in (json_util.dumps, json_util.loads))
        return Variant(library, dumps, loads, kinds)

    uuids = [
        variant(
            {'uuid_representation': name},
            ['uuid', 'binary'],
            uuid_representation=vars(UuidRepresentation)[name],
        )
        for name in ('STANDARD', 'PYTHON_LEGACY', 'JAVA_LEGACY', 'CSHARP_LEGACY')
    ]
    return [SKIPKEYS, variant({'tz_aware': True}, DATETIMES, tz_aware=True), *uuids]


ADAPTERS = {
    'ejson-canonical': Adapter(
        canonical, json_util.loads, KINDS, LOOKALIKES, variants=variants(json_util.CANONICAL_JSON_OPTIONS)
    ),
    'ejson-relaxed': Adapter(
        json_util.dumps, json_util.loads, KINDS, LOOKALIKES, variants=variants(json_util.RELAXED_JSON_OPTIONS)
    ),
}
