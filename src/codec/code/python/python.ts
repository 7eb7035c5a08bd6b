import { isUnhashable } from '../../syntax/python/hashing.ts';
import { pythonRepr, pythonStr } from '../../syntax/python/print.ts';
import { MAX_PYTHON_DIGITS } from '../../value/limits.ts';
import { childrenOf, dereference, repeatedKeys } from '../../value/members.ts';
import type { Container, DictValue, Referent, RegexValue, SymbolValue, Value } from '../../value/model.ts';
import { flagNames } from '../../value/repr/regex.ts';
import { bytesRepr, stringRepr } from '../../value/strings.ts';
import { typeName } from '../../value/type-names.ts';
import { around, call, group, oneLine, type Code } from '../layout.ts';
import type { Forms, Language, Scope } from '../statements.ts';
import { arrayCode, complexCode, floatCode, objectCells } from './arrays.ts';
import { PythonClasses, type Spelling } from './classes.ts';
import { PythonImports } from './imports.ts';
import { instanceCode } from './instances.ts';
import { clockCode, zoneCode } from './times.ts';

const SERIES_KEYWORDS = ['name', 'dtype', 'index', 'data'];
const AS_TEXT = 'Text stands in for an object that cannot be rebuilt.';
const BUILTIN_TYPE =
  /^(?:builtins|__builtin__)\.(bool|bytes|complex|dict|float|frozenset|int|list|object|set|str|tuple)$/;

/** CPython refuses a long decimal literal, but not a hexadecimal one. */
function integerCode(text: string): string {
  if (text.length <= MAX_PYTHON_DIGITS) return text;
  return `${text.startsWith('-') ? '-' : ''}0x${BigInt(text.replace('-', '')).toString(16)}`;
}

function withKeywords({ name, fields }: Spelling, parts: Code[]): Code {
  return call(
    name,
    parts.map((part, index) => around(`${fields[index]}=`, part)),
  );
}

function tupleCode(parts: Code[]): Code {
  return group('(', parts, parts.length === 1 ? ',)' : ')');
}

export class Python implements Language {
  readonly #scope: Scope;
  readonly #imports: PythonImports;
  readonly #classes: PythonClasses;

  readonly #forms: Forms = {
    null: pythonRepr,
    undefined: () => this.#standIn('None', 'None stands in for undefined.'),
    bool: pythonRepr,
    int: ({ text, subtype }) =>
      subtype === 'Int64' ? `${this.#imports.use('bson', 'Int64')}(${integerCode(text)})` : integerCode(text),
    float: ({ text }) => floatCode(Number(text)),
    decimal: (value) => this.#fromText('decimal', value),
    decimal128: (value) => this.#fromText('bson', value),
    fraction: ({ numerator, denominator }) =>
      call(this.#imports.use('fractions', 'Fraction'), [numerator, denominator].map(String).map(integerCode)),
    complex: ({ real, imag }) => complexCode(real, imag),
    ndarray: (value, parts) => arrayCode(value, parts, this.#imports),
    npscalar: (value, parts) => arrayCode(value, parts, this.#imports),
    str: pythonRepr,
    bytes: pythonRepr,
    bytearray: pythonRepr,
    binary: ({ data, subtype }) => call(this.#imports.use('bson', 'Binary'), [bytesRepr(data), `${subtype}`]),
    uuid: (value) => this.#fromText('uuid', value),
    objectid: (value) => this.#fromText('bson', value),
    url: ({ text }) => this.#standIn(stringRepr(text), AS_TEXT),
    currency: (value) => this.#fromText('moneyed', value, 'get_currency'),
    path: (value) => {
      // A concrete class can be made only on its own system.
      const className = value.className.replace(/^Posix/, '').replace(/^Windows/, 'PureWindows');
      return this.#fromText('pathlib', value, className);
    },
    regex: (value) => this.#regex(value),
    date: (value) => pythonRepr(value).replace('datetime', this.#imports.use('datetime')),
    time: (value) => clockCode(value, this.#imports, this.#scope),
    datetime: (value) => clockCode(value, this.#imports, this.#scope),
    timedelta: (value) => pythonRepr(value).replace('datetime', this.#imports.use('datetime')),
    months: ({ text }) => this.#standIn(integerCode(text), 'A number stands in for a duration in months.'),
    tzinfo: ({ zone }) => zoneCode(zone, this.#imports, this.#scope),
    list: (_, parts) => group('[', parts, ']'),
    dict: (value, parts) => this.#dict(value, parts),
    tuple: (_, parts) => tupleCode(parts),
    set: (value, parts) => this.#set(value, parts),
    frozenset: (value, parts) => this.#set(value, parts),
    deque: ({ maxlen }, parts) => {
      const close = maxlen === undefined ? '])' : `], maxlen=${maxlen})`;
      return group(`${this.#imports.use('collections', 'deque')}([`, parts, close);
    },
    namedtuple: (value, parts) => withKeywords(this.#classes.namedtuple(value), parts),
    record: (value, parts) => withKeywords(this.#classes.instance(value), parts),
    instance: (value, parts) =>
      instanceCode(value, parts, this.#imports) ?? this.#standIn(stringRepr(pythonRepr(value)), AS_TEXT),
    custom: (value, parts) => withKeywords(this.#classes.instance(value), parts),
    enum: (value) => this.#classes.enumMember(value),
    symbol: (value) => this.#symbol(value),
    builtin: ({ text }) => this.#standIn(stringRepr(text), AS_TEXT),
    boxed: (_, [primitive]) => this.#standIn(primitive, 'A primitive stands in for its JavaScript wrapper.'),
    opaque: ({ text }) => this.#standIn(stringRepr(text), AS_TEXT),
    range: (_, parts) => call('range', parts),
    slice: (_, parts) => call('slice', parts),
    money: ({ items }, [amount]) =>
      call(this.#imports.use('moneyed', 'Money'), [amount, stringRepr(pythonStr(items[1]))]),
    timestamp: (value, parts) => this.#bson(value, parts),
    minkey: (value, parts) => this.#bson(value, parts),
    maxkey: (value, parts) => this.#bson(value, parts),
    dbref: (value, parts) => this.#bson(value, parts, 2),
    code: (value, parts) => this.#bson(value, parts),
    error: (_, [, message]) =>
      this.#standIn(call('Exception', [message]), 'An Exception stands in for a JavaScript Error.'),
    interval: (_, parts) => tupleCode(parts),
    dataframe: (_, [index, columns, dtypes]) => {
      const frame = call(`${this.#imports.use('pandas')}.DataFrame`, [columns, around('index=', index)]);
      return around('', frame, `.astype(${oneLine(dtypes)})`);
    },
    series: (_, parts) =>
      withKeywords({ name: `${this.#imports.use('pandas')}.Series`, fields: SERIES_KEYWORDS }, parts),
  };

  constructor(scope: Scope) {
    this.#scope = scope;
    this.#imports = new PythonImports(scope);
    this.#classes = new PythonClasses(scope, this.#imports);
  }

  children(value: Value): Value[] {
    if (value.kind === 'money') return value.items.slice(0, 1);
    return 'cells' in value ? objectCells(value) : 'items' in value ? childrenOf(value) : [];
  }

  isFillable(value: Value): boolean {
    if (value.kind === 'dict') return this.#areHashable(value.keys);
    return ['list', 'deque', 'record', 'custom'].includes(value.kind);
  }

  empty(value: Referent): Code {
    if (value.kind === 'record' && value.sort === 'model')
      return `${this.#classes.instance(value).name}.model_construct()`;
    if (value.kind === 'record' || value.kind === 'custom')
      return `object.__new__(${this.#classes.instance(value).name})`;
    return this.expression(value.kind === 'dict' ? { ...value, keys: [], items: [] } : value, []);
  }

  fill(variable: string, value: Value, parts: Code[]): Code[] {
    if (value.kind === 'record' || value.kind === 'custom')
      return this.#classes
        .instance(value)
        .fields.map((field, index) => around(`${variable}.${field} = `, parts[index]));
    if (value.kind !== 'dict') return [group(`${variable}.extend([`, parts, '])')];
    const count = value.keys.length;
    return value.keys.map((_, index) =>
      around(`${variable}[${oneLine(parts[index])}] = `, parts[count + index]),
    );
  }

  assign(variable: string, code: Code): Code {
    return around(`${variable} = `, code);
  }

  definitions(): string[] {
    return this.#classes.definitions();
  }

  imports(): string[] {
    return this.#imports.lines();
  }

  expression(value: Referent, parts: Code[]): Code {
    return this.#forms[value.kind](value as never, parts);
  }

  #fromText(module: string, value: Value, name = typeName(value)): Code {
    return `${this.#imports.use(module, name)}(${stringRepr(pythonStr(value))})`;
  }

  /** Leaves out the last arguments that are None, unless they are `required`. */
  #bson(value: Value, parts: Code[], required = 0): Code {
    const given = parts.findLastIndex((part) => part !== 'None') + 1;
    return call(this.#imports.use('bson', typeName(value)), parts.slice(0, Math.max(given, required)));
  }

  #standIn(code: Code, note: string): Code {
    this.#scope.notes.add(note);
    return code;
  }

  #regex({ pattern, flags, dialect }: RegexValue): Code {
    if (dialect === 'bson') return call(this.#imports.use('bson', 'Regex'), [pattern, flags].map(stringRepr));
    const re = this.#imports.use('re');
    const names = flagNames(flags).replaceAll('re.', `${re}.`);
    return call(`${re}.compile`, [stringRepr(pattern), ...(names ? [names] : [])]);
  }

  #symbol(value: SymbolValue): Code {
    if (value.role === 'type')
      return BUILTIN_TYPE.exec(`${value.module}.${value.name}`)?.[1] ?? this.#classes.type(value);
    const note = 'Text stands in for a function or a module, so that nothing from the input is imported.';
    return this.#standIn(stringRepr(pythonRepr(value)), note);
  }

  /** Whether Python can hash all of these. The classes of instances among them are made hashable. */
  #areHashable(values: Value[]): boolean {
    const pending = new Set(values.map(dereference));
    for (const value of pending) {
      if (isUnhashable(value)) return false;
      if (value.kind === 'record' || value.kind === 'custom')
        this.#classes.hashed.add(this.#classes.instance(value).name);
      else if ('items' in value) for (const item of value.items) pending.add(dereference(item));
    }
    return true;
  }

  #dict(value: DictValue, parts: Code[]): Code {
    const { keys, subtype, factory } = value;
    if (!this.#areHashable(keys)) {
      const pairs = keys.map((_, index) => tupleCode([parts[index], parts[keys.length + index]]));
      return this.#standIn(
        group('[', pairs, ']'),
        'A list of pairs stands in for a map whose keys Python cannot hash.',
      );
    }
    if (repeatedKeys(keys).length > 0)
      this.#scope.notes.add('Of repeated keys, Python keeps the last value.');
    const members = keys.map((_, index) => around(`${oneLine(parts[index])}: `, parts[keys.length + index]));
    const literal = group('{', members, '}');
    if (subtype !== 'OrderedDict' && subtype !== 'Counter' && subtype !== 'defaultdict') return literal;
    const name = this.#imports.use('collections', subtype);
    if (subtype !== 'defaultdict') return around(`${name}(`, literal, ')');
    const builtin = BUILTIN_TYPE.exec(factory ?? '')?.[1];
    if (factory && !builtin) this.#scope.notes.add("A defaultdict's factory is left out.");
    return around(`${name}(${builtin ?? 'None'}, `, literal, ')');
  }

  #set(value: Container, parts: Code[]): Code {
    if (parts.length === 0) return `${value.kind}()`;
    if (!this.#areHashable(value.items))
      return this.#standIn(
        group('[', parts, ']'),
        'A list stands in for a set whose members Python cannot hash.',
      );
    return value.kind === 'set' ? group('{', parts, '}') : group('frozenset({', parts, '})');
  }
}
