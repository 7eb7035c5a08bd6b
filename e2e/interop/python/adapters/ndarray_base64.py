import base64
import json
from functools import partial

import numpy as np

from adapters import SKIPKEYS, STDLIB_KINDS, Adapter


def to_json(obj):
    if not isinstance(obj, np.ndarray) or obj.dtype.hasobject:
        raise TypeError(f'{type(obj).__name__} is not JSON serializable')
    data = base64.b64encode(obj.tobytes()).decode()
    return {'__ndarray__': data, 'dtype': str(obj.dtype), 'shape': obj.shape}


def from_json(obj):
    if '__ndarray__' not in obj:
        return obj
    return np.frombuffer(base64.b64decode(obj['__ndarray__']), obj['dtype']).reshape(obj['shape'])


KINDS = [*STDLIB_KINDS, *['ndarray'] * 10, 'lookalike']

LOOKALIKES = [
    *({'__ndarray__': 1}, {'__ndarray__': 'AQI='}, {'__ndarray__': 'AQI=', 'dtype': 'uint8', 'shape': [2]}),
    *({'__ndarray__': 'AQI=', 'dtype': 'int32', 'shape': [2]}, {'__ndarray__': 'AQI=', 'dtype': 'wide'}),
]

ADAPTERS = {
    'ndarray-base64': Adapter(
        partial(json.dumps, default=to_json),
        partial(json.loads, object_hook=from_json),
        KINDS,
        LOOKALIKES,
        patches=['ndarray-base64 is a recipe, so the adapter holds its two hooks'],
        variants=[SKIPKEYS],
    ),
}
