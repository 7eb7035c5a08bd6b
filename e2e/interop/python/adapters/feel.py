"""pySFeel reads the literals. It has no writer, so the one here follows the convention for @ strings."""

import datetime as dt
import functools
import json
import re

from adapters import DATETIMES, STDLIB_KINDS, Adapter

TEMPORAL = (dt.date, dt.time, dt.timedelta)


@functools.cache
def parser():
    """Importing the library builds its tables, which takes longer than all that is asked of it."""
    import pySFeel

    return pySFeel.SFeelParser()


def literal(item):
    if isinstance(item, dt.timedelta):
        size = abs(item)
        clock = (
            f'{size.seconds // 3600}H{size.seconds // 60 % 60}M{size.seconds % 60}.{size.microseconds:06}S'
        )
        return f'{"-" * (item.days < 0)}P{size.days}DT{clock}'
    return item.isoformat() if isinstance(item, TEMPORAL) else json.dumps(item)


def tag(item):
    if isinstance(item, TEMPORAL):
        return f'@"{literal(item)}"'
    if isinstance(item, tuple) and item in RANGES:
        return f'@"{item[0]}{literal(item[1])} .. {literal(item[2])}{item[3]}"'
    if isinstance(item, dict):
        return {key: tag(each) for key, each in item.items()}
    return [tag(each) for each in item] if isinstance(item, list | tuple) else item


def untag(item):
    if isinstance(item, str) and re.fullmatch('@".+"', item):
        status, value = parser().sFeelParse(item[2:-1])
        return item if 'errors' in status else value
    if isinstance(item, dict):
        return {key: untag(each) for key, each in item.items()}
    return [untag(each) for each in item] if isinstance(item, list) else item


RANGES = [
    *(
        ('[', 1, 5, ')'),
        ('(', -1.5, 2.25, ']'),
        ('[', 1e-07, 2.0, ']'),
        ('[', 'a', 'z', ']'),
        ('(', None, 4.0, ')'),
    ),
    *(('(', dt.date(2021, 1, 2), dt.date(2021, 12, 31), ')'), ('[', dt.time(1, 2), dt.time(3, 4, 5, 6), ']')),
    ('[', dt.timedelta(-1), dt.timedelta(2, 1, 500_000), ']'),
]
LOOKALIKES = [
    *RANGES,
    '@"P4Y2M"',
    '@"-P1D"',
    '@"2021-01-02"',
    '@"12"',
    '@"true"',
    '@"not a date"',
    '@"',
    '@""',
]
KINDS = [
    *STDLIB_KINDS,
    *DATETIMES,
    'date',
    'time',
    'time-offset',
    'timedelta',
    'timedelta',
    'lookalike',
    'lookalike',
]

ADAPTERS = {
    'feel': Adapter(
        lambda value: json.dumps(tag(value)),
        lambda text: untag(json.loads(text, parse_int=float)),
        KINDS,
        LOOKALIKES,
        patches=['pySFeel only reads, so FEEL is written by the adapter'],
    )
}
