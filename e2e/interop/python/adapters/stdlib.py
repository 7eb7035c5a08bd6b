import json
from functools import partial

from adapters import STDLIB_KINDS, Adapter
from generate import ALL_KINDS

ADAPTERS = {
    'json': Adapter(json.dumps, json.loads, STDLIB_KINDS),
    'default-str': Adapter(partial(json.dumps, default=str), json.loads, ALL_KINDS),
    'default-vars': Adapter(
        partial(json.dumps, default=vars), json.loads, [*STDLIB_KINDS, 'instance', 'binary']
    ),
}
