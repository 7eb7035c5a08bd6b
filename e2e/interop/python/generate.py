"""Seeded, nested values. Each draws on a few kinds only, so that one lossy kind does not hide the others."""

import collections
import copy
from functools import partial

from classes import RECORDS, Point
from excuses import excuse
from leaves import HASHABLE, LEAVES, make_str

JSON_KINDS = ['none', 'bool', 'int', 'float', 'str', 'list', 'dict']
CONTAINERS = [
    *('list', 'dict', 'tuple', 'namedtuple', 'set', 'frozenset', 'deque', 'ordereddict', 'defaultdict'),
    *RECORDS,
]
# Ways of putting a value together, which are chosen like kinds.
TRAITS = ['scalar-keys', 'any-keys', 'lookalike', 'shared', 'cycle']
ALL_KINDS = [*LEAVES, *CONTAINERS, *TRAITS]

SCALAR_KEYS = [None, True, False, 1, 10, 2.5, -0.0, 1e22, float('inf'), 2**64]
MAX_DEPTH = 4
# The share of values that get one kind from outside the adapter's list.
STRAY_SHARE = 0.15
# The share that get one of a user's classes, whatever the library makes of it.
CLASS_SHARE = 0.2
CLASS_KINDS = [*RECORDS, 'namedtuple', 'enum', 'value-enum', 'mixin-enum', 'flag']


class Generator:
    """Makes one value from the JSON kinds and `kinds`."""

    def __init__(self, rng, kinds, lookalikes, rare=()):
        self.rng = rng
        self.kinds = kinds
        self.lookalikes = lookalikes
        self.rare = rare
        self.finished = []
        self.open = []

    def value(self, depth=0):
        rng = self.rng
        choices = [*(kind for kind in JSON_KINDS if kind not in self.rare), *self.kinds, *self.kinds]
        if depth == 0 and rng.random() < 0.9:
            choices = [kind for kind in choices if kind in CONTAINERS]
        elif depth >= MAX_DEPTH:
            choices = [kind for kind in choices if kind in LEAVES]
        kind = rng.choice(choices)
        if kind in LEAVES:
            return LEAVES[kind](rng)
        if kind == 'lookalike' and self.lookalikes:
            return copy.deepcopy(rng.choice(self.lookalikes))
        if kind == 'shared' and self.finished:
            return rng.choice(self.finished)
        if kind == 'cycle' and self.open:
            return rng.choice(self.open)
        return self.container(kind if kind in CONTAINERS else 'dict', depth)

    def container(self, kind, depth):
        rng = self.rng
        size = rng.randrange(2, 6) if depth == 0 else rng.randrange(4)
        if kind == 'tuple':
            return tuple(self.value(depth + 1) for _ in range(size))
        if kind == 'namedtuple':
            return Point(self.value(depth + 1), self.value(depth + 1))
        if kind in ('set', 'frozenset'):
            return (set if kind == 'set' else frozenset)(self.hashable() for _ in range(size))
        made = {
            **{name: partial(cls, name=None, qty=None) for name, cls in RECORDS.items()},
            'list': list,
            'dict': dict,
            'deque': lambda: collections.deque(maxlen=rng.choice([None, None, 8])),
            'ordereddict': collections.OrderedDict,
            'defaultdict': lambda: collections.defaultdict(list),
        }[kind]()
        self.open.append(made)
        if kind in RECORDS:
            made.name, made.qty = self.value(depth + 1), self.value(depth + 1)
        elif isinstance(made, dict):
            for _ in range(size):
                made[self.key()] = self.value(depth + 1)
        else:
            made.extend([self.value(depth + 1) for _ in range(size)])
        self.finished.append(self.open.pop())
        return made

    def hashable(self, depth=0):
        # None hashes by address before Python 3.12, which would make the order of a set vary.
        kinds = [kind for kind in ['int', 'str', 'float', *self.kinds] if kind in HASHABLE and kind != 'none']
        nested = [kind for kind in ('tuple', 'frozenset') if kind in self.kinds and depth < 2]
        kind = self.rng.choice(kinds + nested)
        if kind in HASHABLE:
            return HASHABLE[kind](self.rng)
        members = [self.hashable(depth + 1) for _ in range(self.rng.randrange(3))]
        return tuple(members) if kind == 'tuple' else frozenset(members)

    def key(self):
        rng = self.rng
        if 'scalar-keys' in self.kinds and rng.random() < 0.4:
            return rng.choice(SCALAR_KEYS)
        if 'any-keys' in self.kinds and rng.random() < 0.3:
            return self.hashable()
        return make_str(rng)


def choose_kinds(rng, adapter):
    kinds = rng.sample(adapter.kinds, rng.randrange(1, 5))
    if rng.random() < STRAY_SHARE:
        kinds.append(rng.choice(ALL_KINDS))
    if rng.random() < CLASS_SHARE:
        kinds.append(rng.choice(CLASS_KINDS))
    for kind in adapter.never.keys() & kinds:
        excuse(f'left out: {adapter.never[kind]}')
    return [kind for kind in kinds if kind not in adapter.never]


def generate(rng, kinds, adapter):
    if 'lookalike' in kinds and adapter.lookalikes and rng.random() < 0.2:
        return copy.deepcopy(rng.choice(adapter.lookalikes))
    return Generator(rng, kinds, adapter.lookalikes, adapter.rare).value()
