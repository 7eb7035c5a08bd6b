// The words that stay wherever they are code. Any other is masked unless the value has it as a key or a class.

import { CLASSES } from '../value/classes/rows.ts';
import { ianaName } from '../value/zone-names.ts';

const words = (text: string): string[] => text.trim().split(/\s+/);

/** These stay in any syntax, and in text that was not understood. */
export const CONSTANTS: ReadonlySet<string> = new Set(
  words(
    `true false null True False None TRUE FALSE NULL Null nil undefined NaN nan NAN Infinity inf Inf INF`,
  ),
);

/** What languages print around an object's own text. */
export const PRINTED_WORDS: ReadonlySet<string> = new Set(
  words(`object at function lambda class module from built in method bound of generator locals genexpr memory
  anonymous Function AsyncFunction Object Array Symbol Getter Setter Circular ref pending rejected items unknown
  empty item more rows columns dtype Name Length array struct Instance Optional Date DateTime Set new __set_state
  __main__ Error TypeError RangeError SyntaxError ReferenceError cause FILTERED php return Invalid locked
  unlocked NA`),
);

export const CONFIG_WORDS: ReadonlySet<string> = new Set(
  words(`import jsn jsn_vars jsn_inherit linux mac windows script_dir PROMPT PASSWORD`),
);

const BSON = `BSONRegExp BSONSymbol BinData Binary Code DBRef DatetimeMS Decimal128 Double HexData ISODate Int32 Int64
  Long MD5 MaxKey MinKey NumberDecimal NumberInt NumberLong ObjectID ObjectId Regex SON Timestamp UUID bson
  createFromBase64 createFromHexString db find findOne aggregate pretty t i`;

const PYTHON = `and as assert async await break class continue def del elif else except finally for from global if import
  in is lambda nonlocal not or pass raise return try while with yield self cls In Out _ Ellipsis NotImplemented
  abs all any ascii bin bool bytearray bytes chr complex dict divmod enumerate filter float format frozenset getattr hasattr
  hex int isinstance iter len list map max memoryview min next object oct open ord pow print property range repr reversed
  round set setattr slice sorted staticmethod classmethod str sum super tuple type vars zip dict_items dict_keys
  dict_values odict_items odict_keys odict_values mappingproxy namespace Exception
  add append appendleft capitalize center clear copy count decode deepcopy difference discard encode endswith extend
  extendleft fromhex fromkeys get index insert intersection isdigit items join keys ljust lower lstrip most_common
  partition pop popitem popleft remove removeprefix removesuffix replace reverse rjust rotate rsplit rstrip setdefault sort
  split splitlines startswith strip title to_bytes union update upper values zfill key real imag numerator denominator
  __dict__ __class__ __name__ __init__ __post_init__ __new__ __repr__ __str__ __eq__ __hash__ __iter__ __len__ __bool__
  __slots__ __main__ __future__ __json__ __getstate__ __setstate__ __reduce__ annotations _asdict _fields _make _replace
  builtins collections abc Counter ChainMap OrderedDict defaultdict deque namedtuple maxlen defaults
  dataclasses dataclass field fields asdict astuple default default_factory frozen slots init kw_only InitVar KW_ONLY
  typing Any ClassVar Dict List Literal NamedTuple Optional Set Tuple TypedDict Union types SimpleNamespace MappingProxyType
  enum Enum Flag IntEnum IntFlag StrEnum auto name value unique
  datetime dt date time timedelta timezone tzinfo tz utc UTC now utcnow today combine astimezone fromisoformat
  fromordinal fromtimestamp utcfromtimestamp isoformat strftime strptime timestamp total_seconds weekday timespec sep fold
  year month day hour minute second microsecond years months weeks days hours minutes seconds milliseconds microseconds
  zoneinfo ZoneInfo pytz localize dateutil gettz tzfile tzlocal tzoffset tzutc TzInfo FixedOffset offset psycopg2
  decimal Decimal quantize normalize rounding ROUND_DOWN ROUND_HALF_EVEN ROUND_HALF_UP ROUND_UP fractions Fraction
  uuid uuid1 uuid4 pathlib Path PosixPath PurePath PurePosixPath PureWindowsPath WindowsPath moneyed Money Currency
  re compile ASCII DOTALL IGNORECASE MULTILINE UNICODE VERBOSE I M S X flags math pi e sqrt floor ceil random randint
  os sys string base64 b64decode b64encode ipaddress ip_address ip_network io BytesIO StringIO itertools functools
  json dump dumps loads indent sort_keys ensure_ascii allow_nan separators encoding errors jsonpickle jsonplus orjson pprint
  pydantic BaseModel ConfigDict Config Field alias by_alias exclude exclude_none mode model_config model_dump
  model_dump_json model_validate serialization_alias use_enum_values
  np numpy array asarray ndarray arange linspace zeros ones full eye reshape astype tolist tobytes transpose T mean item
  dtype shape order axis bool_ str_ bytes_ object_ True_ False_ datetime64 timedelta64 longdouble masked_array
  pd pandas DataFrame Series Timedelta NA NaT to_datetime to_dict to_numpy to_timedelta columns data orient freq unit
  flatten iloc loc parent stem suffix torch tensor PydanticUndefined j`;

const JAVASCRIPT = `abstract as async await break case catch class const constructor continue declare default delete do else
  enum export exports extends finally for from function get if implements import in instanceof interface let module new of
  private protected public readonly require return satisfies set static super switch this throw try type typeof var void
  while yield any bigint boolean never number object string symbol unknown Record
  AggregateError Array ArrayBuffer BigInt Blob Boolean Buffer DataView Date Error EvalError FormData Headers JSON Map Math
  Number Object Promise RangeError ReferenceError RegExp Set String Symbol SyntaxError TextEncoder TypeError URIError URL
  URLSearchParams UTC WeakMap WeakRef WeakSet Temporal Duration Instant PlainDate PlainDateTime PlainTime ZonedDateTime
  Int8Array Int16Array Int32Array Uint8Array Uint8ClampedArray Uint16Array Uint32Array Float32Array Float64Array
  BigInt64Array BigUint64Array Uint8Contents MAX_SAFE_INTEGER MIN_SAFE_INTEGER MAX_VALUE EPSILON PI POSITIVE_INFINITY
  NEGATIVE_INFINITY __proto__ abs add alloc append assign at buffer byteLength byteOffset cause ceil clear concat
  configurable console create crypto defineProperties defineProperty dir encode entries enumerable every fill filter find
  findIndex flat flatMap floor forEach freeze fromEntries getTime has hash host hostname href includes indexOf inspect
  isArray iterator join keys length log map max message min name now origin padEnd padStart parse parseFloat parseInt
  password pathname pop port pow protocol prototype push random randomUUID reduce repeat replace replaceAll resolve
  reverse round seal search searchParams setPrototypeOf shift size slice some sort splice split stack stringify
  structuredClone subarray toFixed toISOString toJSON toLowerCase toString toStringTag toUpperCase trim unshift username
  util value valueOf values writable Invalid Circular Function Getter Setter anonymous n`;

const NUMPY_TYPES = ['int', 'uint', 'float', 'complex'].flatMap((name) =>
  [8, 16, 32, 64, 128].map((bits) => name + bits),
);
const CLASS_WORDS = CLASSES.flatMap(({ module, name }) => `${module}.${name}`.split('.'));

export const PYTHON_WORDS: ReadonlySet<string> = new Set([
  ...words(`${PYTHON} ${BSON}`),
  ...PRINTED_WORDS,
  ...NUMPY_TYPES,
  ...CLASS_WORDS,
]);
export const JAVASCRIPT_WORDS: ReadonlySet<string> = new Set(words(`${JAVASCRIPT} ${BSON}`));

/** YAML 1.1 takes these for booleans. */
const YES_AND_NO = /^(?:y|n|yes|no|on|off)$/i;

export function isInVocabulary(word: string): boolean {
  return (
    [CONSTANTS, PRINTED_WORDS, CONFIG_WORDS, PYTHON_WORDS, JAVASCRIPT_WORDS].some((set) => set.has(word)) ||
    YES_AND_NO.test(word)
  );
}

const DTYPE =
  /^(?:(?:u?int|float|complex)(?:8|16|32|64|128)|[<>|=][biufcUSMmO]\d{0,3}|[iufc][1248]|(?:datetime64|timedelta64|[<>][Mm]8)(?:\[\w{1,2}(?:, UTC)?\])?|bool|object|category|str|string)$/;
const SETTINGS: ReadonlySet<string> = new Set(
  words(`NaN sNaN nan NaT Infinity -Infinity inf -inf UTC utc utf-8 utf8 ascii latin-1 latin1 base64 hex big little
  json python records list __main__ seconds milliseconds generic`),
);

/** Whether a string that is no value is one that says how to make a value: a dtype, a zone, a character set. */
export function isSetting(text: string): boolean {
  if (SETTINGS.has(text) || DTYPE.test(text) || /^UTC[+-]\d\d:\d\d$/.test(text)) return true;
  const zone = /^(?:\/usr\/share\/zoneinfo\/|dateutil\/)?([A-Z]\w+\/[\w/+-]+)$/.exec(text);
  return zone !== null && ianaName(zone[1]) !== undefined;
}
