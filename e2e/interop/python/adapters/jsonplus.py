from functools import partial

import jsonplus

from adapters import DATETIMES, RELEASES, SKIPKEYS, STDLIB_KINDS, Adapter, Variant

KINDS = [
    *STDLIB_KINDS,
    *DATETIMES,
    *('date', 'time', 'time-offset', 'timedelta', 'set', 'frozenset', 'complex', 'decimal'),
    *('decimal-special', 'fraction', 'uuid', 'utf8-bytes', 'any-keys', 'lookalike'),
]

TAGS = [
    *(('tuple', [1]), ('tuple', 'ab'), ('tuple', 5), ('set', [1, 1.0, True]), ('set', [[1]])),
    *(('Decimal', '1.50'), ('Decimal', 'soon'), ('Decimal', 7), ('Widget', 1), ('', 1), (None, 1), (5, 1)),
    *(('datetime', 'Sep 6 2013 11pm'), ('datetime', '20130906T2338'), ('datetime', '2020-02-30')),
    *(('datetime', 'Fri, 06 Sep 2013 23:38:55 GMT'), ('datetime', '9/6/2013 1:05 am'), ('datetime', 3)),
    *(('datetime', '2013-09-06'), ('date', '2013-09-06T01:02:03+02:00'), ('date', '25.12.2013')),
    *(('time', '7:05'), ('time', '2013-09-06T01:02:03-08:00'), ('time', '25:00')),
    *(('timedelta', {'hours': 1.5}), ('timedelta', {'years': 1}), ('timedelta', {'days': 10**10})),
    *(('complex', {'imag': 2}), ('Fraction', {'numerator': 2, 'denominator': 0}), ('UUID', {'hex': 'x'})),
    *(('UUID', {'int': 5}), ('namedtuple', {'name': 'P', 'fields': 'a b', 'values': [1, 2]})),
    ('namedtuple', {'name': 'P', 'fields': ['a'], 'values': []}),
]
LOOKALIKES = [
    *({'__class__': name, '__value__': payload} for name, payload in TAGS),
    {'__class__': 'tuple', '__value__': [], 'note': 'x'},
    {'__class__': 'tuple'},
    {'__value__': 1},
]

# simplejson 3.18 takes NaN unasked, and its reader has no such argument.
nan_loads = partial(jsonplus.loads, allow_nan=True) if RELEASES == 'current' else None
ALLOW_NAN = Variant({'allow_nan': True}, loads=nan_loads, kinds=['nan', 'infinity', 'scalar-keys'])

ADAPTERS = {
    'jsonplus': Adapter(jsonplus.dumps, jsonplus.loads, KINDS, LOOKALIKES, variants=[SKIPKEYS, ALLOW_NAN]),
    'jsonplus-compat': Adapter(
        partial(jsonplus.dumps, exact=False), jsonplus.loads, KINDS, LOOKALIKES, variants=[SKIPKEYS]
    ),
}
