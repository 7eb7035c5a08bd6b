import importlib

from superjson import SuperJson

from adapters import DATETIMES, SKIPKEYS, STDLIB_KINDS, Adapter, Variant
from older_releases import older_release

KINDS = [*STDLIB_KINDS, *DATETIMES, 'date', 'bytes', 'set', 'deque', 'any-keys', 'lookalike']

LOOKALIKES = [
    *({'$builtins.set': [1]}, {'$builtins.set': 1}, {'$builtins.set': [1], 'a': 2}, {'xbuiltins.set': [1]}),
    *(
        {'😀datetime.date': 1},
        {'$datetime.date': 'soon'},
        {'$builtins.bytes': 'SGk='},
        {'$builtins.bytes': 1},
    ),
    *({'$collections.OrderedDict': [[1, 2], [2.5, 3]]}, {'$collections.OrderedDict': [[1]]}),
    *({'$collections.deque': 'ab'}, {'$set': {'a.b': 1}}, {'$': 1}),
]

codec = SuperJson()
with older_release('superjson==0.0.13'):
    old_codec = importlib.import_module('superjson').SuperJson()

OLD_RELEASE = Variant({'release': '0.0.13'}, old_codec.dumps, old_codec.loads, ['ndarray', 'path'])

ADAPTERS = {
    'superjson-py': Adapter(codec.dumps, codec.loads, KINDS, LOOKALIKES, variants=[SKIPKEYS, OLD_RELEASE])
}
