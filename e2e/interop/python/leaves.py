"""Makers of values that hold no other values. Each takes a `random.Random`, and favours awkward cases."""

import datetime as dt
import math
import pathlib
import re
import struct
import uuid
import zoneinfo
from decimal import Decimal
from fractions import Fraction

import bson
import numpy as np
import pytz

from classes import Access, Color, Level, Mode, Rank, Ratio, Role, Tone

WORDS = ['', 'a', 'id', 'name', '1', '10', '2.5', 'true', 'null', 'NaN', '__proto__', 'constructor', 'a.b c']
CHARACTERS = 'abcXYZ019 "\'\\/\b\f\n\r\t\x00\x1f\x7f\x80\xa0é€中\u2028\ufeff\uffff😀<>&{}[],:'
INT_EDGES = [2**31, 2**32, 2**53, 2**63, 2**64, 10**30]
FLOAT_EDGES = [0.0, -0.0, 1.0, 0.1, 1e15, 1e16, 1e-4, 1e-5, 1e21, 1e22, 5e-324, 1.7976931348623157e308]
ZONES = ['Europe/Paris', 'America/New_York', 'Asia/Kolkata', 'Australia/Lord_Howe', 'Europe/London', 'UTC']
DTYPES = ['bool', 'int8', 'uint16', 'int32', 'int64', 'uint64', 'float32', 'float64', 'complex128']
SHAPES = [(), (0,), (1,), (3,), (2, 2), (2, 3), (0, 3), (2, 1, 2)]


def make_str(rng):
    if rng.random() < 0.4:
        return rng.choice(WORDS)
    return ''.join(rng.choices(CHARACTERS, k=rng.randrange(1, 9)))


def make_int(rng):
    if rng.random() < 0.6:
        return rng.randrange(-20, 1000)
    return rng.choice([1, -1]) * rng.choice(INT_EDGES) + rng.randrange(-1, 2)


def make_float(rng):
    roll = rng.random()
    if roll < 0.3:
        return rng.choice(FLOAT_EDGES)
    if roll < 0.7:
        return round(rng.uniform(-1000, 1000), rng.randrange(6))
    value = struct.unpack('d', rng.randbytes(8))[0]
    return value if math.isfinite(value) else 0.5


def make_decimal(rng):
    digits = rng.choice(['0', '10', '110', str(rng.randrange(10 ** rng.randrange(1, 30)))])
    return Decimal(f'{rng.choice(["", "-"])}{digits}E{rng.choice([0, -1, -2, -2, -7, -12, 3, 400])}')


def make_bytes(rng):
    return rng.randbytes(rng.randrange(7))


def make_date(rng):
    if rng.random() < 0.15:
        return rng.choice([dt.date.min, dt.date.max, dt.date(99, 2, 3), dt.date(1969, 12, 31)])
    return dt.date(1900, 1, 1) + dt.timedelta(rng.randrange(50_000))


def make_time(rng):
    if rng.random() < 0.1:
        return rng.choice([dt.time.min, dt.time.max])
    microsecond = rng.choice([0, 0, 500, rng.randrange(1000) * 1000, rng.randrange(10**6)])
    return dt.time(rng.randrange(24), rng.randrange(60), rng.choice([0, rng.randrange(60)]), microsecond)


def make_datetime(rng):
    return dt.datetime.combine(make_date(rng), make_time(rng))


def make_offset(rng):
    if rng.random() < 0.3:
        return dt.UTC
    offset = dt.timedelta(seconds=rng.choice([3600, 19800, -28800, -1800, 86340, 7200, 561]))
    return dt.timezone(offset, 'CET') if rng.random() < 0.15 else dt.timezone(offset)


def make_modern_datetime(rng):
    """In years on which time zone databases agree; some fall in an hour that repeats or is skipped."""
    if rng.random() < 0.25:
        return dt.datetime(2021, *rng.choice([(10, 31, 2), (3, 28, 2), (11, 7, 1), (3, 14, 2)]), 30)
    return dt.datetime.combine(dt.date(1990, 1, 1) + dt.timedelta(rng.randrange(11_000)), make_time(rng))


def make_zoneinfo_datetime(rng):
    zone = zoneinfo.ZoneInfo(rng.choice(ZONES))
    return make_modern_datetime(rng).replace(tzinfo=zone, fold=int(rng.random() < 0.2))


def make_timedelta(rng):
    if rng.random() < 0.15:
        return rng.choice([dt.timedelta(0), dt.timedelta.max, dt.timedelta.min, dt.timedelta.resolution])
    days = rng.choice([0, 0, 1, -1, rng.randrange(-(10**6), 10**6)])
    return dt.timedelta(days, rng.randrange(86_400), rng.choice([0, 500_000, rng.randrange(10**6)]))


def make_cell(rng, dtype):
    kind = np.dtype(dtype).kind
    if kind == 'b':
        return rng.random() < 0.5
    if kind in 'iu':
        limits = np.iinfo(dtype)
        return rng.choice([limits.min, limits.max, rng.randrange(100), rng.randrange(100)])
    real = round(rng.uniform(-100, 100), rng.randrange(4))
    return complex(real, rng.randrange(-8, 8) / 4) if kind == 'c' else real


def make_array(rng, dtype, shapes=SHAPES):
    shape = rng.choice(shapes)
    return np.array([make_cell(rng, dtype) for _ in range(math.prod(shape))], dtype).reshape(shape)


def make_npscalar(rng, dtype):
    return np.dtype(dtype).type(make_cell(rng, dtype))


def make_objectid(rng):
    return bson.ObjectId(rng.randbytes(12))


def make_pattern(rng):
    return rng.choice(['a+', '^\\d{2}$', '[/"]', 'é|x'])


# Kinds that can be set members and dict keys.
HASHABLE = {
    'none': lambda rng: None,
    'bool': lambda rng: rng.random() < 0.5,
    'int': make_int,
    'float': make_float,
    'str': make_str,
    'surrogate': lambda rng: rng.choice(['\ud800', 'a\udfffb', '\udc00 \ud83d']),
    'infinity': lambda rng: rng.choice([math.inf, -math.inf]),
    'bytes': make_bytes,
    'utf8-bytes': lambda rng: make_str(rng).encode(),
    'decimal': make_decimal,
    'fraction': lambda rng: Fraction(make_int(rng), make_int(rng) or 1),
    'complex': lambda rng: complex(make_float(rng), rng.choice([0.0, make_float(rng)])),
    'uuid': lambda rng: uuid.UUID(int=rng.getrandbits(128)),
    'path': lambda rng: pathlib.PosixPath(rng.choice(['a/b.txt', '/', '/usr/é x', '.', '../up'])),
    'date': make_date,
    'time': make_time,
    'time-offset': lambda rng: make_time(rng).replace(tzinfo=make_offset(rng)),
    'datetime': make_datetime,
    'datetime-offset': lambda rng: make_datetime(rng).replace(tzinfo=make_offset(rng)),
    'datetime-zoneinfo': make_zoneinfo_datetime,
    'datetime-pytz': lambda rng: pytz.timezone(rng.choice(ZONES)).localize(make_modern_datetime(rng)),
    'timedelta': make_timedelta,
    'enum': lambda rng: rng.choice(list(Color)),
    'value-enum': lambda rng: rng.choice([*Level, *Tone]),
    'mixin-enum': lambda rng: rng.choice([*Role, *Rank, *Ratio]),
    'flag': lambda rng: rng.choice([*Access, *Mode, Access(0), Access(3), Mode.FAST | Mode.SAFE]),
    'objectid': make_objectid,
}

# NaN hashes by address, so a set that held one would iterate differently in each run.
LEAVES = HASHABLE | {
    'nan': lambda rng: math.nan,
    'decimal-special': lambda rng: Decimal(rng.choice(['NaN', 'Infinity', '-Infinity', 'sNaN', '-NaN7'])),
    'bytearray': lambda rng: bytearray(make_bytes(rng)),
    'range': lambda rng: range(rng.randrange(-3, 4), rng.randrange(-6, 9), rng.choice([1, 2, -3])),
    'regex': lambda rng: re.compile(make_pattern(rng), rng.choice([0, re.I, re.M | re.S, re.X, re.A])),
    'ndarray': lambda rng: make_array(rng, rng.choice(DTYPES)),
    'ndarray-long': lambda rng: make_array(rng, rng.choice(DTYPES), [(40,), (5, 30)]),
    'ndarray-float64': lambda rng: make_array(rng, 'float64', SHAPES[1:]),
    'npscalar': lambda rng: make_npscalar(rng, rng.choice(DTYPES)),
    'npscalar-float64': lambda rng: make_npscalar(rng, 'float64'),
    'int64': lambda rng: bson.Int64(rng.choice([5, -(2**63), 2**40])),
    'decimal128': lambda rng: bson.Decimal128(make_decimal(rng)),
    'binary': lambda rng: bson.Binary(rng.randbytes(16), rng.choice([0, 3, 4, 128])),
    'bson-regex': lambda rng: bson.Regex(make_pattern(rng), rng.choice(['', 'i', 'msx', 'u'])),
    'timestamp': lambda rng: bson.Timestamp(rng.getrandbits(32), rng.randrange(9)),
    'bound': lambda rng: rng.choice([bson.MinKey(), bson.MaxKey()]),
    'code': lambda rng: bson.Code(make_str(rng), rng.choice([None, {}, {'x': 1}])),
    'dbref': lambda rng: bson.DBRef('parts', rng.choice([7, make_objectid(rng)]), rng.choice([None, 'shop'])),
}
