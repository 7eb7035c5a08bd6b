import json
from functools import partial

import jsonte

from adapters import DATETIMES, SKIPKEYS, STDLIB_KINDS, Adapter, Variant

KINDS = [
    *STDLIB_KINDS,
    *DATETIMES,
    *('date', 'time', 'time-offset', 'decimal', 'decimal-special', 'bytearray', 'lookalike', 'lookalike'),
]

LOOKALIKES = [
    *({'#num': '1.5'}, {'#num': 1, 'a': 2, '~b': 3}, {'#num': 'x'}, {'#date': 'soon'}, {'#date': '2020-1-2'}),
    *({'#bin': 'SGk='}, {'#bin': 'SGk'}, {'#time': '9:30'}, {'#tstamp': '2020-01-02'}, {'#colour': 'red'}),
    *({'#a': 1, '~#a': 2}, {'~#a': 1, '#a': 2}, {'~~a': 1, '~a': 2, 'a': 3}, {'~': 1}, {'~b': 1, 2: 3}),
]

serialiser = jsonte.JsonteSerialiser()
# The library's own loads() passes an argument that Python 3.9 removed.
loads = partial(json.loads, object_hook=serialiser._jsonte_objecthook)
PATCHES = ['jsonte reads through its object hook, as its loads() fails on Python 3.9 and later']

VARIANTS = [
    Variant(library, jsonte.JsonteSerialiser(**library).dumps, kinds=kinds)
    for library, kinds in [
        (SKIPKEYS.library, SKIPKEYS.kinds),
        ({'array_websafety': 'prefix'}, []),
        ({'array_websafety': 'exception'}, []),
    ]
]

ADAPTERS = {'jsonte': Adapter(serialiser.dumps, loads, KINDS, LOOKALIKES, patches=PATCHES, variants=VARIANTS)}
