from superjson import SuperJson

from adapters import DATETIMES, STDLIB_KINDS, Adapter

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

ADAPTERS = {'superjson-py': Adapter(codec.dumps, codec.loads, KINDS, LOOKALIKES)}
