"""A value as text that a visitor could paste: its `repr()`, or source where that would not tell the value."""

import collections

import bson
import numpy as np

from classes import NO_TRUE_READING, READINGS, fields_of, is_record
from excuses import excuse


def is_mutable(value):
    return isinstance(value, list | dict | collections.deque) or is_record(value)


def typed_source(value):
    if isinstance(value, np.ndarray):
        cells = f'[], shape={value.shape}' if value.size == 0 else repr(value.tolist())
        return f'array({cells}, dtype={value.dtype})'
    if isinstance(value, np.bool_):
        return f'np.{bool(value)}_'
    if isinstance(value, np.generic):
        return f'np.{type(value).__name__}({value.item()!r})'
    if isinstance(value, bson.Int64):
        return f'Int64({int(value)})'
    if type(value).__repr__ is object.__repr__:
        return f'<{type(value).__module__}.{type(value).__name__} object>'
    return repr(value)


def members(value):
    if is_record(value):
        return fields_of(value).values()
    if isinstance(value, dict):
        return value.values()
    return value if isinstance(value, list | tuple | collections.deque) else ()


def shared_objects(root):
    """The mutable objects that are in more than one place, by id."""
    seen, shared, pending = set(), {}, [root]
    while pending:
        value = pending.pop()
        if is_mutable(value) and id(value) in seen:
            shared[id(value)] = value
            continue
        seen.add(id(value))
        pending.extend(members(value))
    return shared


class Printer:
    """No repr shows that two places hold one object, so a value that has such is written as a program."""

    def __init__(self, root):
        self.shared = shared_objects(root)
        self.names = {key: f'shared{index}' for index, key in enumerate(self.shared)}
        self.classes = {}
        self.lacks_reading = False
        self.is_respelled = False
        objects = [(self.names[key], value) for key, value in self.shared.items()]
        lines = [f'{name} = {self.spell(value, empty=True)}' for name, value in objects]
        lines += [line for name, value in objects for line in self.filling(name, value)]
        self.text = '\n'.join([*lines, self.source(root)])

    def filling(self, name, value):
        if is_record(value):
            return [f'{name}.{field} = {self.source(item)}' for field, item in fields_of(value).items()]
        if isinstance(value, dict):
            return [f'{name}[{self.source(key)}] = {self.source(item)}' for key, item in value.items()]
        return [f'{name}.append({self.source(item)})' for item in value]

    def source(self, value):
        return self.names.get(id(value)) or self.spell(value)

    def spell(self, value, empty=False):
        name = type(value).__name__
        if type(value) in READINGS:
            self.classes[name] = READINGS[type(value)]
            self.lacks_reading |= type(value) in NO_TRUE_READING
        if isinstance(value, dict):
            return self.mapping(value, [] if empty else value.items())
        if is_record(value):
            return self.call(name, dict.fromkeys(fields_of(value)) if empty else fields_of(value))
        if isinstance(value, tuple) and hasattr(value, '_fields'):
            return self.call(name, value._asdict())
        if isinstance(value, list | tuple | set | frozenset | collections.deque):
            return self.collection(value, ', '.join(map(self.source, [] if empty else value)))
        text = typed_source(value)
        self.is_respelled |= text != repr(value)
        return text

    def call(self, name, fields):
        return f'{name}({", ".join(f"{field}={self.source(item)}" for field, item in fields.items())})'

    def mapping(self, value, items):
        pairs = [(self.source(key), self.source(item)) for key, item in items]
        if isinstance(value, collections.OrderedDict):
            return f'OrderedDict([{", ".join(f"({key}, {item})" for key, item in pairs)}])'
        body = '{' + ', '.join(f'{key}: {item}' for key, item in pairs) + '}'
        if isinstance(value, collections.defaultdict):
            return f'defaultdict({value.default_factory!r}, {body})'
        return body

    @staticmethod
    def collection(value, body):
        if isinstance(value, list):
            return f'[{body}]'
        if isinstance(value, tuple):
            return f'({body},)' if len(value) == 1 else f'({body})'
        if isinstance(value, collections.deque):
            return f'deque([{body}])' if value.maxlen is None else f'deque([{body}], maxlen={value.maxlen})'
        if not value:
            return f'{type(value).__name__}()'
        return f'{{{body}}}' if isinstance(value, set) else f'frozenset({{{body}}})'


def as_input(value):
    """The text, and the true reading of each class in it."""
    printer = Printer(value)
    if printer.is_respelled:
        excuse('input: numpy values and Int64 are spelled with their type and every digit, not as printed')
    if printer.shared:
        excuse('input: shared objects are spelled as a program, since no repr shows them')
    return {'source': printer.text, 'classes': printer.classes, 'lacksReading': printer.lacks_reading}
