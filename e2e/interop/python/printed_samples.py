"""Values of well-known classes, as the source that makes each. Every sample runs after its group's setup."""

STANDARD = """
import argparse, array, collections, dataclasses, datetime, decimal, difflib, enum, functools, http, io
import ipaddress, itertools, json, os, pathlib, re, signal, socket, subprocess, sys, threading, time, types
import platform, shutil, uuid
from urllib import parse
@dataclasses.dataclass
class Pupil:
    id: int
    name: str
class Bare:
    def __init__(self): self.a = 1
class Level(enum.IntEnum):
    LOW = 1
class Tone(enum.StrEnum):
    WARM = 'warm'
class Colour(enum.Enum):
    RED = 1
class AppError(Exception): pass
"""

SUBCLASSES = """
import collections, datetime, decimal, pathlib, uuid
class Bag(dict): pass
class Queue(list): pass
class Pair(tuple): pass
class Word(str): pass
class Count(int): pass
class Share(float): pass
class Blob(bytes): pass
class Buffer(bytearray): pass
class Tags(set): pass
class Frozen(frozenset): pass
class Ring(collections.deque): pass
class Ordered(collections.OrderedDict): pass
class Tally(collections.Counter): pass
class Groups(collections.defaultdict): pass
class Day(datetime.date): pass
class Moment(datetime.datetime): pass
class Wait(datetime.timedelta): pass
class Token(uuid.UUID): pass
"""

# There is no database: a QuerySet is handed the rows that it would have fetched.
DJANGO = """
import django
from django.conf import settings
settings.configure(INSTALLED_APPS=['django.contrib.auth', 'django.contrib.contenttypes'])
django.setup()
from django.contrib.auth.models import Group
from django.core.exceptions import ValidationError
from django.http import QueryDict
from django.utils.datastructures import MultiValueDict
from django.utils.safestring import mark_safe
from django.utils.translation import gettext_lazy
def fetched(query, rows):
    query._result_cache = list(rows)
    return query
"""

PYDANTIC = """
import datetime, pydantic, pydantic_core
class Member(pydantic.BaseModel):
    id: int
"""

SQLALCHEMY = """
from sqlalchemy.engine.result import IteratorResult, SimpleResultMetaData
query = lambda: IteratorResult(SimpleResultMetaData(['a', 'b']), iter([(1, 'x')]))
"""

# What the page's control would be set to for the classes that the setups define.
CLASSES = {
    'Pupil': 'dataclass',
    'Member': 'model',
    'Level': 'value-enum',
    'Tone': 'value-enum',
    'Colour': 'enum',
}

GROUPS = {
    STANDARD: r"""
        {'a': 1}.keys()
        {'a': (1, 2)}.values()
        {'a': 1}.items()
        {}.values()
        collections.OrderedDict(a=1).items()
        types.SimpleNamespace(a=[1], b=types.SimpleNamespace())
        argparse.Namespace(verbose=True, files=['a'])
        types.MappingProxyType({'a': 1})
        collections.ChainMap({'a': 1, 'c': 2}, {'b': 3, 'a': 4})
        collections.ChainMap({'a': 1}).keys()
        collections.UserDict(a=1).items()
        array.array('i', [1, 2])
        array.array('d')
        array.array('u', 'ab')
        ipaddress.ip_address('192.168.0.1')
        ipaddress.ip_address('2001:db8:0:0:1:0:0:1')
        ipaddress.ip_address('fe80::1%eth0')
        ipaddress.ip_address('::')
        ipaddress.ip_network('10.0.0.0/30')
        ipaddress.ip_network('2001:db8::/126')
        ipaddress.ip_interface('10.0.0.1/24')
        pathlib.PosixPath('/tmp/a')
        pathlib.PureWindowsPath('C:/a')
        re.compile(b'a')
        re.match('a', 'ab')
        re.I
        re.I | re.M
        KeyError('id')
        ValueError()
        ValueError('bad value')
        Exception('a', 2)
        RuntimeError(KeyError('a'))
        ZeroDivisionError('division by zero')
        TimeoutError('timed out')
        ConnectionRefusedError(111, 'Connection refused')
        FileNotFoundError(2, 'No such file or directory', 'a.txt')
        UnicodeDecodeError('utf-8', b'\xff', 0, 1, 'invalid start byte')
        json.JSONDecodeError('Expecting value', 'x', 0)
        AppError('no')
        UnicodeEncodeError('ascii', 'é', 0, 1, 'ordinal not in range(128)')
        ExceptionGroup('both', [ValueError(1)])
        platform.uname_result('Linux', 'host', '6.1', '#1', 'x86_64')
        subprocess.CompletedProcess(['ls'], 0, b'a')
        parse.urlsplit('http://a/b?c')
        parse.urldefrag('http://a#b')
        decimal.Decimal('1.5').as_tuple()
        difflib.Match(0, 1, 2)
        time.gmtime(0)
        os.stat_result(range(10))
        os.terminal_size((80, 24))
        sys.version_info
        datetime.date(2024, 1, 1).isocalendar()
        (n for n in [1])
        map(str, [1])
        zip([1], [2])
        iter([1])
        itertools.chain([1])
        memoryview(b'a')
        io.StringIO('a')
        object()
        Bare()
        threading.Lock()
        lambda: 0
        json.dumps
        len
        int
        ...
        NotImplemented
        functools.partial(int, base=2)
        http.HTTPStatus.NOT_FOUND
        http.HTTPMethod.GET
        signal.SIGINT
        socket.AF_INET
        uuid.SafeUUID.unknown
        Level.LOW
        Tone.WARM
        Colour.RED
        {Level.LOW: 1, Tone.WARM: 2}
        Pupil(3, 'Bo')
        slice(1, 5)
        frozenset([1])
        collections.Counter('aab')
        collections.defaultdict(lambda: 0, a=1)
        shutil.disk_usage('.')._replace(total=3, used=2, free=1)
    """,
    SUBCLASSES: """
        Bag(a=1)
        Queue([1])
        Pair([1, 2])
        Word('a')
        Count(3)
        Share(0.5)
        Blob(b'a')
        Buffer(b'a')
        Tags([1])
        Tags()
        Frozen([1])
        Ring([1], 3)
        Ordered(a=1)
        Tally('aab')
        Groups(list, a=[1])
        Day(2024, 5, 17)
        Moment(2024, 5, 17, 9, 30)
        Wait(days=2, seconds=3)
        Token(int=5)
        collections.UserDict(a=1)
        collections.UserList([1])
        collections.UserString('a')
    """,
    DJANGO: """
        QueryDict('a=1&a=2&b=3')
        QueryDict()
        MultiValueDict({'a': [1, 2], 'b': []})
        fetched(Group.objects.values('id', 'name'), [{'id': 1, 'name': 'g0'}, {'id': 2, 'name': 'g1'}])
        fetched(Group.objects.values_list('id', flat=True), [1, 2])
        fetched(Group.objects.values_list('id', flat=True), range(1, 26))
        fetched(Group.objects.all(), [Group(1, 'g0')])
        fetched(Group.objects.all(), [])
        Group(1, 'g0')
        mark_safe('<b>a</b>')
        gettext_lazy('Nothing here')
        ValidationError('Too long.')
        ValidationError({'name': ['Too long.']})
    """,
    'from rest_framework.exceptions import ErrorDetail': """
        ErrorDetail('This field is required.', code='required')
    """,
    'from werkzeug.datastructures import *; from markupsafe import Markup': """
        MultiDict([('a', '1'), ('b', '2'), ('a', '3')])
        ImmutableMultiDict([('a', '1')])
        ImmutableMultiDict()
        CombinedMultiDict([MultiDict([('a', 1)]), MultiDict([('b', 2)])])
        ImmutableDict(a=1)
        ImmutableList([1])
        Headers([('Accept', 'a'), ('Host', 'b'), ('Accept', 'c')])
        EnvironHeaders({'HTTP_HOST': 'a'})
        HeaderSet(['a', 'b'])
        MIMEAccept([('text/html', 1), ('*/*', 0.8)])
        FileStorage(filename='a.txt')
        Markup('<b>a</b>')
    """,
    'import requests, urllib3': """
        urllib3.util.parse_url('https://example.com/a')
        requests.Response()
        requests.structures.CaseInsensitiveDict(Accept='a')
        requests.HTTPError('404 Client Error')
    """,
    PYDANTIC: """
        Member(id=1)
        pydantic.HttpUrl('https://example.com')
        pydantic.AnyUrl('ftp://example.com/a')
        pydantic.PostgresDsn('postgres://u@h/db')
        pydantic_core.Url('https://example.com')
        pydantic.SecretStr('a')
        pydantic.SecretBytes(b'a')
        pydantic.NameEmail('Ann', 'ann@example.com')
        pydantic_core.TzInfo(3600)
        pydantic_core.TzInfo(0)
        pydantic_core.PydanticUndefined
        datetime.datetime(2024, 5, 17, 9, 30, 15, 1, pydantic_core.TzInfo(7200))
    """,
    'import numpy as np, pandas as pd': """
        pd.Timestamp('2024-05-17')
        pd.Timestamp('2024-05-17 09:30:15.123456', tz='UTC')
        pd.Timestamp('2024-05-17 09:30:15.123456789')
        pd.Timestamp('2024-05-17 09:30:15+02:00')
        pd.Timestamp('2024-01-17 09:30:15', tz='America/New_York')
        pd.Timedelta('1 days 02:00:00.5')
        pd.Timedelta(minutes=-90)
        pd.NaT
        [pd.NaT, pd.NaT]
        pd.NA
        pd.Period('2024Q1')
        pd.Period('2024-05-17')
        pd.Period('2024-05-17', 'W')
        pd.Interval(0, 1.5)
        pd.Interval(0, 1, closed='both')
        pd.Index([1, 2])
        pd.Index(['a', 'b'], name='x')
        pd.Index(range(0, 4000, 2)).astype('float64')
        pd.RangeIndex(3)
        pd.date_range('2024-01-01', periods=2)
        pd.MultiIndex.from_tuples([(1, 'a')], names=['n', 's'])
        pd.CategoricalIndex(['a'])
        pd.offsets.Day(2)
        np.dtype('int64')
        np.dtype('O')
        np.datetime64('NaT')
        np.str_('a')
        pd.Series([1, 2])
        pd.Series(['a', 'b'], name='s').value_counts()
        pd.array([1, None])
        pd.Categorical(['a'])
        next(pd.DataFrame({'a': [1]}).itertuples())
        np.dtype([('a', 'i8')])
        np.array([(1, 2.5)], dtype=[('a', 'i4'), ('b', 'f8')])
        np.matrix([[1, 2]])
        np.ma.array([1, 2], mask=[0, 1])
        pd.IntervalIndex.from_breaks([0, 1, 2])
        pd.Interval(pd.Timestamp('2024-01-01'), pd.Timestamp('2024-01-02'))
        pd.CategoricalDtype(['a'])
        pd.Int64Dtype()
        pd.DateOffset(months=1)
        pd.to_timedelta(['1h'])
        pd.period_range('2024', periods=2, freq='M')
        np.dtype('M8[ns]')
        np.arange(2000)
        np.arange(10000.0).reshape(100, 100)
        np.zeros((2, 1000), dtype='int8')
    """,
    'from dateutil.relativedelta import *; from dateutil import tz': """
        relativedelta(months=1, day=31)
        relativedelta(years=-1, hours=36, weekday=MO(1))
        relativedelta()
        relativedelta(days=1.5)
        FR(-1)
        tz.gettz('Europe/Paris')
        tz.tzlocal()
        tz.tzutc()
        tz.tzoffset(None, 0)
        tz.tzoffset('CET', 3600)
    """,
    'import bson; from pymongo import results': """
        bson.SON([('b', 1), ('a', bson.SON(c=[1]))])
        bson.SON()
        bson.Int64(5)
        bson.DatetimeMS(5)
        bson.DatetimeMS(-5)
        results.InsertOneResult(1, True)
        results.UpdateResult({'n': 1}, True)
    """,
    'import io; from boto3.dynamodb.types import Binary; from botocore.response import StreamingBody': """
        Binary(b'ab')
        StreamingBody(io.BytesIO(b'a'), 1)
    """,
    SQLALCHEMY: """
        query()
        query().keys()
        query().first()
        query().mappings().first()
    """,
    'from psycopg.types import json, multirange; from psycopg.types.range import *; import datetime': """
        Range(1, 5)
        Range(empty=True)
        Int4Range(None, 5, '(]')
        DateRange(datetime.date(2024, 1, 1), None)
        multirange.Multirange([Range(1, 5)])
        json.Jsonb({'a': 1})
        json.Json({'a': 'x' * 80})
    """,
    'from psycopg2.extras import *': """
        RealDictRow([('id', 1), ('tags', ['a'])])
        NumericRange(1, 5)
        DateTimeTZRange(empty=True)
        Inet('10.0.0.1')
    """,
    'import torch': """
        torch.tensor(0.25)
        torch.tensor([[1.5, 2], [3, 4]], requires_grad=True)
        torch.ones(2, requires_grad=True) * 2
        torch.tensor([1, 2], dtype=torch.int32)
        torch.tensor([])
        torch.zeros(2000)
        torch.Size([2, 3])
        torch.Size([5])
        torch.nn.Parameter(torch.ones(1))
        torch.device('cuda:0')
        torch.device('cpu')
        torch.float32
        torch.tensor([1.0, 2]).max(0)
    """,
}
