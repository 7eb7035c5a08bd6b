import json
from functools import partial

from django.core.serializers.json import DjangoJSONEncoder

from adapters import DATETIMES, SKIPKEYS, STDLIB_KINDS, Adapter

KINDS = [*STDLIB_KINDS, *DATETIMES, 'date', 'time', 'timedelta', 'decimal', 'decimal-special', 'uuid']

ADAPTERS = {
    'django': Adapter(partial(json.dumps, cls=DjangoJSONEncoder), json.loads, KINDS, variants=[SKIPKEYS])
}
