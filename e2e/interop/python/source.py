"""Prints a value as `repr()` does, except where that would hide a type or round a number."""

import collections

import bson
import numpy as np

from classes import Part

MUTABLE = (list, dict, collections.deque, Part)


def leaf_source(value):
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


class Printer:
    def __init__(self):
        self.paths = {}
        self.links = []

    def source(self, value, path):
        if isinstance(value, MUTABLE):
            if id(value) in self.paths:
                self.links.append([path, self.paths[id(value)]])
                return 'None'
            self.paths[id(value)] = path
        if isinstance(value, dict):
            return self.mapping(value, path)
        if isinstance(value, Part):
            return self.fields('Part', vars(value), path)
        if isinstance(value, tuple) and hasattr(value, '_fields'):
            return self.fields(type(value).__name__, value._asdict(), path)
        if isinstance(value, list | tuple | set | frozenset | collections.deque):
            return self.collection(value, ', '.join(self.items(value, path)))
        return leaf_source(value)

    def items(self, values, path):
        return [self.source(item, [*path, index]) for index, item in enumerate(values)]

    def fields(self, name, fields, path):
        pairs = zip(fields, self.items(fields.values(), path), strict=True)
        return f'{name}({", ".join(f"{field}={item}" for field, item in pairs)})'

    def mapping(self, value, path):
        pairs = list(zip(self.items(value, path), self.items(value.values(), path), strict=True))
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


def printed(value):
    """The source, with `None` for each later mention of an object, and the links that say which it is."""
    printer = Printer()
    return {'source': printer.source(value, []), 'links': printer.links}
