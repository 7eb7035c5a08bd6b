"""The forms that generated programs are made of. `<sort>` is a hole for an expression of that sort."""

# By the name that shows a program needs it. A definition may need those above it.
PRELUDES = {
    'math': 'import math',
    'copy': 'import copy',
    'np': 'import numpy as np',
    'dt': 'import datetime as dt',
    'Decimal': 'from decimal import Decimal',
    'Fraction': 'from fractions import Fraction',
    'Path': 'from pathlib import Path',
    'uuid': 'import uuid',
    'ZoneInfo': 'from zoneinfo import ZoneInfo',
    'collections': 'import collections',
    'enum': 'import enum',
    'dataclass': 'from dataclasses import asdict, dataclass, field',
    'NamedTuple': 'from typing import NamedTuple',
    'BaseModel': 'from pydantic import BaseModel',
    'Order': (
        '@dataclass\nclass Order:\n    id: int\n    note: object = None\n'
        '    tags: list = field(default_factory=list)'
    ),
    'Spot': '@dataclass(frozen=True, slots=True)\nclass Spot:\n    x: float\n    y: float = 0',
    'Span': 'class Span(NamedTuple):\n    low: int\n    high: object = 9',
    'Pair': "Pair = collections.namedtuple('Pair', ['left', 'right'])",
    'User': "class User(BaseModel):\n    id: int\n    score: float = 0\n    name: str = 'x'",
    'Node': (
        'class Node:\n    def __init__(self, data, size=1):\n        self.data = data\n'
        '        self._size = size * 2'
    ),
    'Slim': "class Slim:\n    __slots__ = ('a',)\n    def __init__(self, a):\n        self.a = a",
    'Named': (
        'class Named:\n    def __init__(self, name):\n        self.name = name\n'
        "    def __str__(self):\n        return f'<{self.name}>'"
    ),
    'Bag': 'class Bag(dict):\n    pass',
    'Word': 'class Word(str):\n    pass',
    'Suit': 'class Suit(enum.Enum):\n    CLUB = enum.auto()\n    HEART = enum.auto()',
    'Grade': 'class Grade(enum.IntEnum):\n    LOW = 5\n    HIGH = enum.auto()',
    'Shade': 'class Shade(enum.StrEnum):\n    DARK = enum.auto()',
    'Kind': "class Kind(str, enum.Enum):\n    BIG = 'b'",
    'Right': 'class Right(enum.Flag):\n    READ = enum.auto()\n    WRITE = enum.auto()',
    'Bit': 'class Bit(enum.IntFlag):\n    A = 1\n    B = 4',
    'twice': 'def twice(item, times=2):\n    return [item] * times',
}

# For each sort, its literals and then its forms with holes. ` ;; ` separates those on one line.
EXPRESSIONS = {
    'small': ('0 ;; 1 ;; 2 ;; 3 ;; 5', ''),
    'index': ('0 ;; 1 ;; -1 ;; -2 ;; 3', ''),
    'int': (
        '0 ;; 1 ;; 7 ;; -3 ;; 255 ;; 1_000 ;; 0x1f ;; 9007199254740993',
        """(<int> + <int>) ;; (<int> * <int>) ;; (<int> // 7) ;; (<int> % -4) ;; (<int> ** <small>) ;; -<int>
        (<int> << <small>) ;; (<int> & <int>) ;; ~<int> ;; len(<list>) ;; len(<str>) ;; sum(<ints>)
        abs(<int>)
        int(<float>) ;; round(<float>) ;; round(<int>, -1) ;; math.floor(<float>) ;; max(<int>, <int>)
        <date>.weekday() ;; <delta>.days ;; <str>.find('a') ;; <str>.count('a') ;; (<bool> + <int>)""",
    ),
    'float': (
        '0.1 ;; 2.5 ;; -0.0 ;; 1e16 ;; 2.675 ;; -7.5 ;; 1e-7 ;; 3.',
        """(<float> + <float>) ;; (<float> * <int>) ;; (<int> / 3) ;; (<float> // 2) ;; (<float> % 0.3)
        round(<float>, <small>) ;; float(<int>) ;; float(<decimal>) ;; <delta>.total_seconds() ;; math.pi
        math.sqrt(abs(<float>)) ;; sum([<float>, <float>, <int>]) ;; min(<float>, <int>) ;; float('inf')""",
    ),
    'bool': (
        'True ;; False',
        """(<int> < <float>) ;; (<any> == <any>) ;; (not <list>) ;; (<str> in <dict>) ;; (<int> in <set>)
        bool(<any>) ;; <str>.startswith('a') ;; <str>.isdigit() ;; isinstance(<any>, int) ;; any(<ints>)
        (<date> <= <date>) ;; (<any> is None) ;; (0 < <int> < 9) ;; isinstance(<any>, (str, tuple))""",
    ),
    'str': (
        r"""'a' ;; "it's" ;; '' ;; ' Ab c ' ;; 'é😀ß' ;; 'a,b,,c' ;; '12' ;; 'x\ny' ;; r'\d'""",
        """(<str> + <str>) ;; (<str> * <small>) ;; <str>.upper() ;; <str>.title() ;; <str>.strip()
        <str>[::-1]
        <str>[<index>:] ;; <str>.replace('a', <str>) ;; <str>.zfill(5) ;; '-'.join(<strs>) ;; str(<any>)
        repr(<any>) ;; ('%s and %5.1f' % (<any>, <float>)) ;; '{:>8,} {!r}'.format(<int>, <str>) ;; hex(<int>)
        '{}'.format(<any>) ;; format(<float>, '.2f') ;; format(<float>, 'g') ;; format(<float>, '.1%')
        f'{1 + 1:03d} {2.5!r}' ;; <datetime>.isoformat() ;; <date>.strftime('%a %d %b %Y, day %j')
        <bytes>.hex() ;; <member>.name ;; type(<any>).__name__ ;; <str>.center(6, '*')""",
    ),
    'bytes': (r"b'ab' ;; b'\xff\x00'", '<str>.encode() ;; (<bytes> + <bytes>) ;; bytes(<small>)'),
    'decimal': (
        "Decimal('1.10') ;; Decimal(3) ;; Decimal('-0.005') ;; Decimal('1E+3')",
        """(<decimal> + <decimal>) ;; (<decimal> * <int>) ;; (<decimal> / 3) ;; Decimal(<float>) ;; -<decimal>
        round(<decimal>, 2) ;; <decimal>.quantize(Decimal('0.01')) ;; Decimal(str(<float>))""",
    ),
    'date': (
        "dt.date(2024, 2, 29) ;; dt.date.fromisoformat('1999-12-31')",
        '(<date> + <delta>) ;; <datetime>.date() ;; <date>.replace(day=1)',
    ),
    'datetime': (
        """dt.datetime(2024, 3, 30, 12) ;; dt.datetime(2021, 1, 2, 3, 4, 5, 6000, tzinfo=dt.timezone.utc)
        dt.datetime.fromisoformat('2030-01-02T03:04:05+05:30')
        dt.datetime.strptime('5/17/24', '%m/%d/%y')""",
        """(<datetime> - <delta>) ;; <datetime>.replace(microsecond=0)
        dt.datetime.combine(<date>, dt.time(9))
        <datetime>.replace(tzinfo=ZoneInfo('Europe/Paris')) ;; dt.datetime.fromtimestamp(<small>, dt.UTC)
        <datetime>.replace(tzinfo=dt.UTC).astimezone(ZoneInfo('America/New_York'))""",
    ),
    'delta': (
        'dt.timedelta(days=1) ;; dt.timedelta(hours=-1.5) ;; dt.timedelta(weeks=2, milliseconds=1)',
        '(<delta> + <delta>) ;; (<delta> * <small>) ;; (<delta> / 7) ;; (<date> - <date>) ;; -<delta>',
    ),
    'ints': (
        '[3, 1, 2] ;; [] ;; [8, 0, 16, 8]',
        """list(range(<index>, <small>)) ;; [n * n for n in <ints> if n % 2] ;; sorted(<set>) ;; list(<set>)
        (<ints> + [<int>]) ;; sorted(<ints>, reverse=True) ;; <ints>[::-2] ;; list(<bytes>)""",
    ),
    'strs': (
        "['b', 'a'] ;; ['id']",
        """<str>.split(',') ;; <str>.split() ;; list(<str>) ;; sorted(<strs>, key=len)
        list(map(str, <ints>))""",
    ),
    'list': (
        '[] ;; [None, 1.0]',
        """[<any>, <any>] ;; (<list> * 2) ;; (<list> + <strs>) ;; [*<ints>, <any>] ;; <list>[:<index>]
        list(<dict>.items()) ;; list(zip(<strs>, <list>)) ;; list(enumerate(<list>)) ;; twice(<any>)
        <list>.copy() ;; copy.deepcopy(<list>) ;; [<any> for _ in range(2)] ;; list(reversed(<list>))""",
    ),
    'dict': (
        "{} ;; {'a': 1} ;; {1: 'a', True: 'b', 1.0: 'c'}",
        """{'k': <any>, <str>: <any>} ;; dict(a=<any>) ;; dict(zip(<strs>, <list>)) ;; {**<dict>, 'a': <any>}
        (<dict> | <dict>) ;; {n: str(n) for n in <ints>} ;; dict.fromkeys(<strs>, <list>) ;; {<key>: <any>}
        collections.OrderedDict(<dict>) ;; collections.Counter(<str>) ;; collections.defaultdict(list, <dict>)
        asdict(Order(<int>, <any>)) ;; vars(Node(<any>)) ;; Pair(<any>, 1)._asdict() ;; copy.copy(<dict>)
        User(id=<int>).model_dump()""",
    ),
    'set': (
        '{3, 1} ;; set() ;; {8, 0, 16}',
        'set(<ints>) ;; (<set> | <set>) ;; (<set> - {1}) ;; {n % 9 for n in <ints>} ;; frozenset(<ints>)',
    ),
    'array': (
        """np.arange(6) ;; np.zeros((2, 2)) ;; np.array([1.5, 2]) ;; np.linspace(0, 1, 4)
        np.ones(2, dtype=bool)""",
        """(<array> * <small>) ;; (<array> / 3) ;; <array>.reshape(2, -1) ;; <array>.astype('float32')
        <array>.T
        <array>.astype(np.uint8) ;; <array>[::2] ;; (<array> > 1) ;; np.array(<ints>)""",
    ),
    'member': ('Suit.HEART ;; Suit(1) ;; Grade.HIGH ;; Shade.DARK ;; Kind.BIG ;; Right.READ ;; Bit.B', ''),
    'object': (
        "Spot(1.5) ;; Span(1) ;; User(id='7', score=1) ;; (Right.READ | Right.WRITE) ;; (Bit.A | Bit.B)",
        """Order(<int>, <any>) ;; Order(id=<int>, tags=<list>) ;; Span(<int>, <any>)
        Pair(<any>, right=<any>)
        User(id=<int>, name=<str>) ;; Node(<any>) ;; Slim(<any>) ;; Named(<str>) ;; Bag(a=<any>)
        Word(<str>)""",
    ),
    'key': (
        'None',
        '<int> ;; <float> ;; <str> ;; <bool> ;; <member> ;; <date> ;; (<int>, <str>) ;; <decimal>',
    ),
    'any': (
        "None ;; 1 ;; 'a' ;; uuid.UUID(int=5) ;; complex(1, 2)",
        """<int> ;; <float> ;; <bool> ;; <str> ;; <str> ;; <bytes> ;; <decimal> ;; <date> ;; <datetime>
        <delta>
        <ints> ;; <strs> ;; <list> ;; <list> ;; <dict> ;; <dict> ;; <set> ;; <member> ;; <object> ;; <object>
        <array> ;; <array>.tolist() ;; <array>.sum() ;; <array>.mean() ;; <member>.value ;; (<any>, <any>)
        (<any> if <bool> else <any>) ;; (<list> or <any>) ;; <dict>.get(<str>, <any>) ;; <dict>.keys()
        divmod(<int>, 3) ;; (Fraction(<int>, 6) + 1) ;; (Path('/tmp') / <str>) ;; range(<small>)
        set(<strs>)
        collections.deque(<list>, maxlen=2) ;; <datetime>.time() ;; tuple(<list>)""",
    ),
}

# Every program has `items`, a list, and `data`, a dict. Later expressions mention them, which makes sharing.
STATEMENTS = [
    'items.append(<any>)',
    'items.extend(<list>)',
    'items.insert(<index>, <any>)',
    'items += <ints>',
    'items = items + [<any>]',
    'items[:1] = <list>',
    'items.reverse()',
    'data[<str>] = <any>',
    'data[<key>] = <any>',
    'data.update(<dict>)',
    "data.setdefault('a', <any>)",
    "data.pop('a', None)",
    "data['one'], data['two'] = <any>, <any>",
    'for n in <ints>:\n    items.append({"n": n, "v": <any>})',
    'for key, item in list(data.items()):\n    data[str(key)] = [item]',
    'if <bool>:\n    data["yes"] = <any>\nelse:\n    items.append(<any>)',
    'node = Node(<any>)\nnode.next = <any>\nitems.append(node)',
    'order = Order(<int>)\norder.tags.append(<any>)\ndata["order"] = order',
    'seen = set()\nseen.add(<int>)\nseen.update(<ints>)\ndata["seen"] = seen',
    'one = <any>\nitems.append(one)\ndata["again"] = one',
    'grid = <array>\nview = grid[:1]\nview[0] = 1\ndata["grid"] = grid',
]
VARIABLES = {'list': 'items', 'dict': 'data'}
