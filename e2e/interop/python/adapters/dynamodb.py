import base64
import json

from boto3.dynamodb.types import TypeDeserializer, TypeSerializer

from adapters import Adapter

KINDS = [
    *('surrogate', 'tuple', 'namedtuple', 'ordereddict', 'defaultdict', 'scalar-keys', 'shared'),
    *('decimal', 'decimal-special', 'bytes', 'bytearray', 'set', 'frozenset', 'int64', 'lookalike'),
]

LOOKALIKES = [{'S': 'a'}, {'M': {'S': 'a'}}, {'M': {'M': {}}}, {'L': []}, {'N': {'N': '1'}}, {'Item': {}}]

TYPES = {'S', 'N', 'B', 'BOOL', 'NULL', 'SS', 'NS', 'BS', 'L', 'M'}


class Deserializer(TypeDeserializer):
    def _deserialize_b(self, value):
        return super()._deserialize_b(base64.b64decode(value))


def dumps(value):
    typed = TypeSerializer().serialize(value)
    top = typed['M'] if isinstance(value, dict) else typed
    return json.dumps(top, default=lambda data: base64.b64encode(data).decode())


def loads(text):
    top = json.loads(text)
    is_item = all(isinstance(member, dict) and member.keys() & TYPES for member in top.values())
    return Deserializer().deserialize({'M': top} if is_item else top)


PATCHES = ['boto3 makes no text, so the adapter adds json.dumps and base64']

# boto3 refuses every float, so they come only as strays.
ADAPTERS = {'dynamodb': Adapter(dumps, loads, KINDS, LOOKALIKES, rare=['float'], patches=PATCHES)}
