/**
 * The one value model that every stage shares. JSON's kinds are a subset of it.
 *
 * Nodes are immutable once their stage returns, so a stage that changes nothing shares them. A node that
 * appears in two places is merely equal data; only a `ref` says that two places hold one object.
 */

/** UTF-16 offsets into the document's sources. Both are -1 for a node that no text spells out. */
export interface Span {
  start: number;
  end: number;
}

export interface Node<K extends string> extends Span {
  kind: K;
  /** A fixed value in place of one that differs at each run, such as `datetime.now()`, or made from one. */
  standIn?: true;
  /** What this value takes for granted, such as the zone of a local time, as a whole sentence. */
  guess?: string;
}

/** Every container keeps its children in `items`, so a walk needs no knowledge of kinds. */
export interface Parent<K extends string> extends Node<K> {
  items: Value[];
}

export interface BoolValue extends Node<'bool'> {
  value: boolean;
}

export interface IntValue extends Node<'int'> {
  /** A JSON integer of any length. */
  text: string;
  subtype?: 'Int64' | 'bigint';
}

export interface FloatValue extends Node<'float'> {
  /** A JSON number as it was spelled, or `NaN`, `Infinity` or `-Infinity`. */
  text: string;
}

export interface StrValue extends Node<'str'> {
  value: string;
}

export interface DictValue extends Parent<'dict'> {
  /**
   * One key per item, in order, duplicates included. Objects of one shape may share this array and its
   * nodes, which then have no span: point at the member's value instead.
   */
  keys: Value[];
  subtype?: 'OrderedDict' | 'defaultdict' | 'Counter' | 'Map' | 'null-prototype' | 'GeoJSON';
  /** A defaultdict's factory, such as `builtins.list`. One that is no class is its repr, which starts with `<`. */
  factory?: string;
}

export interface DequeValue extends Parent<'deque'> {
  maxlen?: number;
}

export const MAIN = '__main__';

/** A class is only ever a name. The module is absent when the text did not give one. */
export interface ClassName {
  module?: string;
  name: string;
}

/** What `Name(a=1)` or `<Name.A: 1>` can be. `model` is pydantic's; `value-enum` is an IntEnum or a StrEnum. */
export type ClassReading = 'dataclass' | 'model' | 'object' | 'namedtuple' | 'enum' | 'value-enum';

interface Assumable {
  /** Every reading that the text allows, when neither it nor the user has said which is right. */
  assumed?: readonly ClassReading[];
}

/** A namedtuple or an instance. A namedtuple whose field names were not stored has none. */
export interface FieldsValue<K extends string> extends Parent<K>, ClassName, Assumable {
  fields: string[];
}

export interface RecordValue extends FieldsValue<'record'> {
  /** Absent for a plain object. */
  sort?: 'dataclass' | 'model';
  /** The class has no `__repr__`, so its `str()` holds an address. */
  printsAddress?: true;
  /** What the class's own `__repr__` and `__str__` give. Null for a `__str__` that could not be worked out. */
  prints?: { repr?: string; str?: string | null };
  /** It came out of a jsonweb payload, so its class has that library's decorators. */
  isRegistered?: true;
  /** A call that is not known, such as `Wrapper('a')`. The items are its arguments, and not its state. */
  unknown?: true;
  /**
   * Where the fields live when they are not ordinary attributes. With `payload` there is one field, `value`,
   * holding whatever the class's own hook wrote; with `arguments` the fields are numbered.
   */
  storage?: 'slots' | 'state' | 'payload' | 'arguments';
  /** Set for an instance of a JavaScript class that no library has been told of. */
  javascript?: {
    /** The fields that are not own enumerable properties, such as an Error's message. */
    hidden?: string[];
    isError?: true;
    mayHaveToJson?: true;
    /** What its `toJSON` method gives. It is opaque when the method could not be folded. */
    toJson?: Value;
  };
}

/**
 * An instance of a class that has a row in `classes/rows.ts`. The items are what its repr shows, and the row
 * works out all else from them: ask `classes/questions.ts`.
 */
export interface InstanceValue extends Parent<'instance'> {
  module: string;
  name: string;
  /** Empty when the items have no names. */
  fields: string[];
  /** The repr as it was read, for a class that lays it out in a way of its own. */
  printed?: string;
}

/** A type that the user declared, which libraries write through a hook. */
export interface CustomType {
  name: string;
  fields: string[];
  /** What compat encodings write: an object, an array, one field's value, or text such as `{x}:{y}`. */
  compat:
    { form: 'object' | 'array' } | { form: 'field'; field: string } | { form: 'text'; template: string };
}

export interface CustomValue extends Parent<'custom'> {
  type: CustomType;
}

/** Payloads store the member's name, its value or both. */
export interface EnumValue extends Node<'enum'>, ClassName, Assumable {
  member?: string;
  value?: Value;
  /**
   * Set when the member is also an int, a float or a str. `str()` gives the value of an `IntEnum`, a `StrEnum`
   * or an `IntFlag` (`repr-enum`), and `Name.MEMBER` for `class Name(str, Enum)` (`mixin`).
   */
  valued?: 'repr-enum' | 'mixin';
  /** Set when its class is known to be a `Flag`, which a single member's repr does not show. */
  flag?: true;
}

export interface BytesValue<K extends string = 'bytes'> extends Node<K> {
  data: Uint8Array;
}

export type BufferClass = 'Buffer' | 'ArrayBuffer' | 'DataView';

export interface BinaryValue extends BytesValue<'binary'> {
  subtype: number;
}

/** A value that one canonical string describes. */
export interface TextValue<K extends string> extends Node<K> {
  text: string;
}

export interface PathValue extends TextValue<'path'> {
  className: 'PosixPath' | 'WindowsPath' | 'PurePosixPath' | 'PureWindowsPath';
}

export interface FractionValue extends Node<'fraction'> {
  numerator: bigint;
  denominator: bigint;
}

export interface ComplexValue extends Node<'complex'> {
  real: number;
  imag: number;
}

export interface RegexValue extends Node<'regex'> {
  pattern: string;
  /** Letters in alphabetical order. A Python text pattern's implied `u` is left out. */
  flags: string;
  dialect: 'python' | 'bson' | 'javascript';
}

/** `zoneinfo`, `pytz` or `dateutil` for a named zone; `datetime` is the standard fixed offset. */
export type ZoneLibrary = 'datetime' | 'zoneinfo' | 'pytz' | 'dateutil' | 'bson' | 'pydantic';

export type Zone =
  /** `isTzoffset` tells dateutil's `tzoffset(None, 0)` from its `tzutc()`. */
  | { kind: 'offset'; library: ZoneLibrary; seconds: number; label?: string; isTzoffset?: true }
  /** A pytz zone is pinned to one offset, which `seconds`, `dstSeconds` and `label` then give. */
  | {
      kind: 'named';
      library: ZoneLibrary;
      key: string;
      seconds?: number;
      dstSeconds?: number;
      label?: string;
    }
  /** dateutil's `tzlocal()`: the offset is whatever the writing machine had. */
  | { kind: 'local' };

export interface CalendarDate {
  year: number;
  month: number;
  day: number;
}

export interface Clock {
  hour: number;
  minute: number;
  second: number;
  microsecond: number;
  fold?: 1;
  zone?: Zone;
}

export type Moment = CalendarDate & Clock;

/** Normalised as in Python: only `days` can be negative. */
export interface Duration {
  days: number;
  seconds: number;
  microseconds: number;
}

export type DateValue = Node<'date'> & CalendarDate;
export type TimeValue = Node<'time'> & Clock;
export type DateTimeValue = Node<'datetime'> & Moment;
export type TimeDeltaValue = Node<'timedelta'> & Duration;

export type NumericCells =
  | Int8Array
  | Uint8Array
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array
  | Float32Array
  | Float64Array;

/** A numpy array, or a numpy scalar (one cell, no dimensions). Walks treat it as a leaf. */
export interface ArrayValue<K extends string = 'ndarray' | 'npscalar'> extends Node<K> {
  /** As numpy's `str(dtype)` spells it in native byte order: `float64`, `<U2`, `datetime64[D]`, `object`. */
  dtype: string;
  shape: number[];
  /** In C order whatever the memory layout. Complex cells take two slots; other dtypes hold values. */
  cells: NumericCells | Value[];
  fortran?: boolean;
  /** The JavaScript class, when this is a typed array. */
  typedArray?: string;
}

export interface SymbolValue extends Node<'symbol'>, ClassName {
  role: 'type' | 'function' | 'module';
  /** What an object's own `toJSON` method gives, where its source tells. */
  returns?: Value;
  /** The repr as it was read, which has a function's address or a module's file. */
  printed?: string;
}

/** Something printed without its contents, such as `<Foo object at 0x7f>` or an array cut short by `...`. */
export interface OpaqueValue extends TextValue<'opaque'> {
  name: string;
  /** A value of the same type, when that much is known. A library that refuses it refuses this too. */
  specimen?: Value;
  /** Its `str()`, when the text tells. */
  str?: string;
  /** What `str` takes for granted, as a clause. */
  strAssumes?: string;
  /** A sentence that says what to print in order to see it. */
  advice?: string;
}

/**
 * A value of JavaScript's that Python lacks and one string describes: a Symbol, URLSearchParams, a Temporal
 * value, or a Date that no datetime can hold.
 */
export interface BuiltinValue extends TextValue<'builtin'> {
  name: string;
  /** What superjson knows a registered symbol by. */
  identifier?: string;
}

/** A second mention of one object. The target lies elsewhere in the tree, above it in a cycle. */
export interface RefValue extends Node<'ref'> {
  target: Value;
}

/** Built-in types that are a fixed list of values, with the name of each. Absent ones are null. */
export const STRUCT_FIELDS = {
  range: ['start', 'stop', 'step'],
  slice: ['start', 'stop', 'step'],
  money: ['amount', 'currency'],
  timestamp: ['time', 'inc'],
  minkey: [],
  maxkey: [],
  dbref: ['collection', 'id', 'database', 'extra'],
  code: ['code', 'scope'],
  error: ['name', 'message', 'cause'],
  /** A JavaScript primitive in its wrapper, such as `new Number(1)`. */
  boxed: ['value'],
  /** A FEEL range; `opening` and `closing` are its brackets. */
  interval: ['opening', 'low', 'high', 'closing'],
  /** `index` is a list; `columns` and `dtypes` are dicts by column name, of lists and of strings. */
  dataframe: ['index', 'columns', 'dtypes'],
  series: ['name', 'dtype', 'index', 'data'],
} as const;

export type StructKind = keyof typeof STRUCT_FIELDS;
export type ListValue = Parent<'list'>;

export interface Kinds {
  null: Node<'null'>;
  bool: BoolValue;
  int: IntValue;
  float: FloatValue;
  str: StrValue;
  list: ListValue;
  dict: DictValue;
  /** A `hole` is an empty slot of an array. */
  undefined: Node<'undefined'> & { hole?: true };
  tuple: Parent<'tuple'>;
  set: Parent<'set'>;
  frozenset: Parent<'frozenset'>;
  deque: DequeValue;
  namedtuple: FieldsValue<'namedtuple'>;
  record: RecordValue;
  instance: InstanceValue;
  custom: CustomValue;
  enum: EnumValue;
  bytes: BytesValue & { className?: BufferClass };
  bytearray: BytesValue<'bytearray'>;
  binary: BinaryValue;
  /** As Python's `str()` spells it. */
  decimal: TextValue<'decimal'>;
  decimal128: TextValue<'decimal128'>;
  fraction: FractionValue;
  complex: ComplexValue;
  /** 32 lower-case hex digits. */
  uuid: TextValue<'uuid'>;
  /** 24 lower-case hex digits. */
  objectid: TextValue<'objectid'>;
  url: TextValue<'url'>;
  currency: TextValue<'currency'>;
  /** A FEEL duration in years and months, as a whole number of months. */
  months: TextValue<'months'>;
  path: PathValue;
  regex: RegexValue;
  date: DateValue;
  time: TimeValue;
  datetime: DateTimeValue;
  timedelta: TimeDeltaValue;
  tzinfo: Node<'tzinfo'> & { zone: Zone };
  ndarray: ArrayValue<'ndarray'>;
  npscalar: ArrayValue<'npscalar'>;
  symbol: SymbolValue;
  builtin: BuiltinValue;
  /** Without `className` its class is Error itself, whatever its name. */
  error: Parent<'error'> & { className?: string };
  opaque: OpaqueValue;
  ref: RefValue;
}

type KindMap = Kinds & { [K in Exclude<StructKind, keyof Kinds>]: Parent<K> };

export type Kind = keyof KindMap;
export type ValueOf<K extends Kind> = KindMap[K];
export type Value = KindMap[Kind];
export type Container = Extract<Value, { items: Value[] }>;
/** A value itself, and not a second mention of it. */
export type Referent = Exclude<Value, RefValue>;
export type Leaf = Exclude<Referent, Container>;
export type NumberValue = IntValue | FloatValue;
export type JsonScalar = ValueOf<'null' | 'bool' | 'int' | 'float' | 'str'>;
