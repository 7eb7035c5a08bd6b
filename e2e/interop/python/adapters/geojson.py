import sys
from unittest import mock

from adapters import SKIPKEYS, STDLIB_KINDS, Adapter

# geojson prefers simplejson where it finds it. Installed by itself, it has only the standard library.
with mock.patch.dict(sys.modules, simplejson=None):
    import geojson

POINT = {'type': 'Point', 'coordinates': [4.9, 52.4]}
LOOKALIKES = [
    *(POINT, {'coordinates': (0.12345678, -1e-9), 'bbox': [1.23456789], 'type': 'Point'}, {'type': 'Point'}),
    *({'type': 'Polygon', 'coordinates': [[[True, 2.0000005]]]}, {'type': 'Point', 'coordinates': 'ab'}),
    *(
        {'type': 'Point', 'coordinates': 5},
        {'type': 'LineString', 'coordinates': [[None]]},
        {'type': 'depot'},
    ),
    *(POINT | {'precision': 0}, POINT | {'precision': 'rooftop'}, POINT | {'self': 1}, {'type': 7}),
    *({'type': 'Feature'}, {'type': 'Feature', 'id': None, 'geometry': POINT, 'properties': {'a': 1}}),
    *({'type': 'Feature', 'geometry': {'x': 1}}, {'type': 'Feature', 'geometry': {}, 'properties': None}),
    *({'type': 'FeatureCollection'}, {'type': 'FeatureCollection', 'features': None}),
    *({'type': 'GeometryCollection'}, {'type': 'GeometryCollection', 'geometries': [POINT]}),
]


def as_dicts(item):
    """The library's classes are dicts, and count as no change."""
    if isinstance(item, dict):
        return {key: as_dicts(each) for key, each in item.items()}
    return [as_dicts(each) for each in item] if isinstance(item, list) else item


KINDS = [*(kind for kind in STDLIB_KINDS if kind not in ('nan', 'surrogate')), *['lookalike'] * 4]
NEVER = {'surrogate': 'lone surrogates in geojson, which writes them raw, as no file can hold them'}
PATCHES = ['geojson is kept from finding simplejson, and its classes count as dicts']

ADAPTERS = {
    'geojson': Adapter(
        geojson.dumps,
        lambda text: as_dicts(geojson.loads(text)),
        KINDS,
        LOOKALIKES,
        NEVER,
        PATCHES,
        variants=[SKIPKEYS],
    )
}
