import inspect

import jsonweb

from adapters import DATETIMES, SKIPKEYS, STDLIB_KINDS, Adapter
from classes import Crate, Part

# The library needs this function, which Python 3.11 removed.
inspect.getargspec = inspect.getfullargspec
for cls in (Part, Crate):
    jsonweb.to_object()(cls)
    jsonweb.from_object()(cls)
PATCHES = ["jsonweb is given inspect.getargspec, and the generator's classes have its decorators"]

KINDS = [*STDLIB_KINDS, *DATETIMES, 'date', 'dataclass', 'dataclass', 'object', 'lookalike']
LOOKALIKES = [{'__type__': 'Nothing'}, {'a': 1, '__type__': 'x'}, {'__type__': None}, {'__type__': []}]

ADAPTERS = {
    'jsonweb': Adapter(
        jsonweb.dumper, jsonweb.loader, KINDS, LOOKALIKES, patches=PATCHES, variants=[SKIPKEYS]
    )
}
