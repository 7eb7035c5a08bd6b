import inspect

import jsonweb

from adapters import DATETIMES, SKIPKEYS, STDLIB_KINDS, Adapter
from classes import Part

# The library needs this function, which Python 3.11 removed.
inspect.getargspec = inspect.getfullargspec
jsonweb.to_object()(Part)
jsonweb.from_object()(Part)

KINDS = [*STDLIB_KINDS, *DATETIMES, 'date', 'instance', 'instance', 'instance', 'lookalike']
LOOKALIKES = [{'__type__': 'Nothing'}, {'a': 1, '__type__': 'x'}, {'__type__': None}, {'__type__': []}]

ADAPTERS = {'jsonweb': Adapter(jsonweb.dumper, jsonweb.loader, KINDS, LOOKALIKES, variants=[SKIPKEYS])}
