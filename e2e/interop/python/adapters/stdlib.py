import json
from functools import partial

from adapters import SKIPKEYS, STDLIB_KINDS, Adapter
from classes import RECORDS
from generate import ALL_KINDS

ADAPTERS = {
    'json': Adapter(json.dumps, json.loads, STDLIB_KINDS, variants=[SKIPKEYS]),
    'default-str': Adapter(partial(json.dumps, default=str), json.loads, ALL_KINDS, variants=[SKIPKEYS]),
    'default-vars': Adapter(
        partial(json.dumps, default=vars),
        json.loads,
        [*STDLIB_KINDS, *RECORDS, 'binary'],
        variants=[SKIPKEYS],
    ),
}
