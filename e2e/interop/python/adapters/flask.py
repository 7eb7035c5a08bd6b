from flask import Flask

from adapters import DATETIMES, SKIPKEYS, STDLIB_KINDS, Adapter

KINDS = [*STDLIB_KINDS, *DATETIMES, 'date', 'decimal', 'decimal-special', 'uuid', 'dataclass']

app = Flask(__name__)

ADAPTERS = {'flask': Adapter(app.json.dumps, app.json.loads, KINDS, variants=[SKIPKEYS])}
