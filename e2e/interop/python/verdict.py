"""Whether a value came back unchanged, decided from the Python objects alone."""

import collections
import datetime as dt

import bson
import numpy as np

from classes import fields_of, is_record
from source import is_mutable

# A reader may hand back a richer type than it was given.
HARMLESS = {(dict, collections.OrderedDict), (int, bson.Int64)}


def zone_name(value):
    name = getattr(value.tzinfo, 'key', None) or getattr(value.tzinfo, 'zone', None)
    return None if name == 'UTC' else name


def meaning(value):
    """Equal for two values without mutable parts exactly when they are the same, type included."""
    name = 'int' if isinstance(value, bson.Int64) else type(value).__name__
    if isinstance(value, tuple):
        return name, tuple(map(meaning, value))
    if isinstance(value, set | frozenset):
        return name, frozenset(map(meaning, value))
    if isinstance(value, dt.datetime | dt.time):
        # One offset held by another class is the same time. In a named zone, fold shows in the offset.
        fold = 0 if zone_name(value) else value.fold
        return name, value.replace(tzinfo=None).isoformat(), value.utcoffset(), zone_name(value), fold
    if isinstance(value, np.ndarray | np.generic):
        return name, str(value.dtype), value.shape, repr(value.tolist())
    if isinstance(value, bson.Regex):
        return name, value.pattern, int(value.flags)
    return name, repr(int(value) if name == 'int' else value)


def same(before, after, partners):
    """`partners` pairs the objects met so far, so that one object that became two counts as a change."""
    if is_mutable(before) or isinstance(before, set | bytearray | np.ndarray):
        if id(before) in partners:
            return partners[id(before)] is after
        partners[id(before)] = after
    types = type(before), type(after)
    if types[0].__name__ != types[1].__name__ and types not in HARMLESS:
        return False
    if is_record(before):
        ours, theirs = fields_of(before), fields_of(after)
        return ours.keys() == theirs.keys() and all(same(ours[key], theirs[key], partners) for key in ours)
    if isinstance(before, dict):
        if getattr(before, 'default_factory', None) is not getattr(after, 'default_factory', None):
            return False
        items = {meaning(key): item for key, item in after.items()}
        return len(before) == len(after) and all(
            meaning(key) in items and same(item, items[meaning(key)], partners)
            for key, item in before.items()
        )
    if isinstance(before, list | tuple | collections.deque):
        return (
            len(before) == len(after)
            and all(
                getattr(before, name, None) == getattr(after, name, None) for name in ('maxlen', '_fields')
            )
            and all(same(*pair, partners) for pair in zip(before, after, strict=True))
        )
    return meaning(before) == meaning(after)
