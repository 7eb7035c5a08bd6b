"""Prints seeded GeoJSON documents, each with what the real library writes after reading it."""

import json
import random
import sys

from adapters.geojson import geojson
from leaves import make_float, make_str

DEPTHS = {'Point': 0, 'MultiPoint': 1, 'LineString': 1, 'MultiLineString': 2, 'Polygon': 2, 'MultiPolygon': 3}


def degrees(rng):
    if rng.random() < 0.2:
        return rng.choice([0, 12, -0.0, 1e-7, -4e-7, 5e-7, 0.0000015, 0.0078125, 89.9999995])
    return round(rng.uniform(-90, 90), rng.randrange(12))


def coordinates(rng, depth):
    if depth == 0:
        return [degrees(rng) for _ in range(rng.choice([2, 2, 3]))]
    return [coordinates(rng, depth - 1) for _ in range(rng.randrange(4))]


def geo_object(rng, kind, **members):
    foreign = [('bbox', coordinates(rng, 0)), ('title', make_str(rng))][: rng.randrange(3)]
    pairs = [('type', kind), *members.items(), *foreign]
    return dict(rng.sample(pairs, len(pairs)))


def geometry(rng):
    if rng.random() < 0.15:
        return geo_object(
            rng, 'GeometryCollection', geometries=[geometry(rng) for _ in range(rng.randrange(3))]
        )
    kind = rng.choice(list(DEPTHS))
    return geo_object(rng, kind, coordinates=coordinates(rng, DEPTHS[kind]))


def feature(rng):
    properties = rng.choice([None, {}, {make_str(rng): make_float(rng), 'at': geometry(rng)}])
    identity = rng.choice([{}, {'id': 7}, {'id': None}, {'id': make_str(rng)}])
    return geo_object(
        rng, 'Feature', geometry=rng.choice([None, geometry(rng)]), properties=properties, **identity
    )


def collection(rng):
    return geo_object(rng, 'FeatureCollection', features=[feature(rng) for _ in range(rng.randrange(4))])


if __name__ == '__main__':
    count, seed = sys.argv[1:]
    for index in range(int(count)):
        rng = random.Random(f'{seed}/{index}')
        text = json.dumps(rng.choice([geometry, feature, collection])(rng))
        print(json.dumps({'text': text, 'rewritten': geojson.dumps(geojson.loads(text))}))
