import { FOREIGN_KINDS, nativeLeaf } from '../../native/leaves.ts';
import { DateTime } from '../../native/times.ts';
import { pythonRepr } from '../../syntax/python/print.ts';
import { TYPED_ARRAYS } from '../../value/arrays.ts';
import { list } from '../../value/build.ts';
import { dashedUuid } from '../../value/bytes.ts';
import { isoDate, isoTime } from '../../value/iso.ts';
import { ERROR_CLASSES, isSymbol } from '../../value/javascript.ts';
import { childrenOf, dereference, fieldsOf, repeatedKeys } from '../../value/members.ts';
import type {
  ArrayValue,
  Container,
  CustomType,
  DateTimeValue,
  DictValue,
  RecordValue,
  Referent,
  Value,
} from '../../value/model.ts';
import { isSafeIntegerText } from '../../value/numbers.ts';
import { SUMMARY_ABOVE } from '../../value/repr/arrays.ts';
import { stringRepr } from '../../value/strings.ts';
import { typeName } from '../../value/type-names.ts';
import { around, call, group, layOut, type Code } from '../layout.ts';
import { asIdentifier, JAVASCRIPT_KEYWORDS, Names } from '../names.ts';
import { declaredTypeOf, type Forms, type Language, type Scope } from '../statements.ts';
import {
  arrayCode,
  builtinCode,
  bytesCode,
  cellsCode,
  errorCode,
  functionCode,
  propertiesCode,
  typedArrayCode,
} from './builtins.ts';
import { isArrayIndexOrderKept, numberCode, objectCode, stringCode } from './literals.ts';

/** This project's library, whose small classes hold what JavaScript lacks. */
export const LIBRARY = 'roundtrip-playground';

function isObject({ subtype, keys }: DictValue): boolean {
  return subtype !== 'Map' && keys.every((key) => key.kind === 'str' || isSymbol(dereference(key)));
}

function pairsOf({ keys }: DictValue, parts: Code[]): Code[] {
  return keys.map((_, index) => group('[', [parts[index], parts[keys.length + index]], ']'));
}

function fieldNames(value: Container): readonly string[] {
  return fieldsOf(value) ?? value.items.map((_, index) => String(index));
}

function classSource({ name, fields }: CustomType): string {
  const names = new Names((word) => JAVASCRIPT_KEYWORDS.has(word));
  const parameters = fields.map((field) => names.claim(field));
  const opening = layOut(around('', call('constructor', parameters), ' {'), '  ', '  ');
  const body = fields.map((field, index) => `    this.${field} = ${parameters[index]};`);
  return [`class ${name} {`, `  ${opening}`, ...body, '  }', '}'].join('\n');
}

export class JavaScript implements Language {
  readonly #scope: Scope;
  readonly #buffers = new Set<ArrayBufferLike>();
  readonly #imported = new Map<string, string>();
  /** The definitions of the classes that are known only by name, with the name that each has here. */
  readonly #classes = new Map<string, { local: string; source: string }>();

  /** The code for a `foreign` kind has the library's `read` rebuild it from its repr. */
  readonly #forms: Forms<'foreign'> = {
    ...FOREIGN_KINDS,
    null: () => 'null',
    undefined: () => 'undefined',
    bool: ({ value }) => String(value),
    int: ({ text, subtype }) => (subtype === 'bigint' || !isSafeIntegerText(text) ? `${text}n` : text),
    float: ({ text }) => {
      if (Number.isInteger(Number(text))) this.#scope.notes.add('JavaScript does not tell 1.0 from 1.');
      return numberCode(Number(text));
    },
    decimal: ({ text }) => this.#new('Decimal', stringCode(text)),
    fraction: ({ numerator, denominator }) => this.#new('Fraction', `${numerator}n, ${denominator}n`),
    complex: ({ real, imag }) => this.#new('Complex', `${numberCode(real)}, ${numberCode(imag)}`),
    ndarray: (value) => this.#array(value),
    npscalar: (value) => this.#array(value),
    str: ({ value }) => stringCode(value),
    bytes: (value) => {
      if (value.className === 'ArrayBuffer' || value.className === 'DataView') this.#meetBuffer(value.data);
      return bytesCode(value);
    },
    builtin: builtinCode,
    boxed: (_, parts) => call('Object', parts),
    symbol: (value) => (value.module || value.role === 'module' ? this.#foreign(value) : functionCode(value)),
    uuid: ({ text }) => this.#new('UUID', stringCode(dashedUuid(text))),
    objectid: ({ text }) => this.#new('ObjectId', stringCode(text)),
    url: ({ text }) => `new URL(${stringCode(text)})`,
    regex: (value) =>
      value.dialect === 'javascript'
        ? call('new RegExp', [value.pattern, value.flags].map(stringCode))
        : this.#foreign(value),
    date: (value) => this.#new('PlainDate', stringCode(isoDate(value))),
    time: (value) => this.#new('Time', stringCode(isoTime(value))),
    datetime: (value) => this.#datetime(value),
    timedelta: (value) => {
      const units = (['days', 'seconds', 'microseconds'] as const).filter((unit) => value[unit] !== 0);
      const amounts = units.map((unit) => String(value[unit]));
      return this.#new('TimeDelta', objectCode(units, amounts));
    },
    months: ({ text }) => this.#asText(text),
    list: ({ items }, parts) => arrayCode(items, parts),
    dict: (value, parts) => this.#dict(value, parts),
    tuple: (_, parts) => this.#new('Tuple', group('[', parts, ']')),
    set: (_, parts) => group('new Set([', parts, '])'),
    frozenset: (_, parts) => this.#new('FrozenSet', group('[', parts, ']')),
    namedtuple: (value, parts) =>
      this.#new('NamedTuple', around(`${stringCode(value.name)}, `, objectCode(fieldNames(value), parts))),
    record: (value, parts) =>
      value.javascript
        ? this.#ownInstance(value, parts)
        : this.#instance(
            value,
            value.storage === 'payload' ? parts[0] : objectCode(fieldNames(value), parts),
          ),
    custom: (value, parts) => this.#instance(value, objectCode(fieldNames(value), parts)),
    opaque: ({ text }) => this.#asText(text),
    error: errorCode,
    interval: (value, parts) => this.#asObject(value, parts),
    dataframe: (value, parts) => this.#asObject(value, parts),
    series: (value, parts) => this.#asObject(value, parts),
    bytearray: 'foreign',
    deque: 'foreign',
  };

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  children(value: Referent): Value[] {
    return 'items' in value && this.#forms[value.kind] !== 'foreign' ? childrenOf(value) : [];
  }

  isFillable(value: Value): boolean {
    return ['list', 'dict', 'set', 'record', 'custom', 'error'].includes(value.kind);
  }

  empty(value: Referent): Code {
    const type = declaredTypeOf(value, this.#scope);
    if (type) return `Object.create(${type.name}.prototype)`;
    if (value.kind === 'error') return `new ${value.className ?? 'Error'}()`;
    if (value.kind === 'record' && value.javascript) return `new ${this.#classOf(value)}()`;
    if (value.kind === 'record' || value.kind === 'custom') return this.#instance(value, '{}');
    if (value.kind === 'dict')
      return isObject(value) ? this.#dict({ ...value, keys: [], items: [] }, []) : 'new Map()';
    if (value.kind === 'list')
      return value.items.some((item) => 'hole' in item) ? `new Array(${value.items.length})` : '[]';
    return this.expression(value, []);
  }

  fill(variable: string, value: Referent, parts: Code[]): Code[] {
    if (value.kind === 'set') return [group('for (const item of [', parts, `]) ${variable}.add(item);`)];
    if (value.kind === 'dict' && !isObject(value))
      return [group('for (const [key, item] of [', pairsOf(value, parts), `]) ${variable}.set(key, item);`)];
    if (!('items' in value)) return [];
    if (value.kind === 'error' || (value.kind === 'record' && value.javascript))
      return [around('', propertiesCode(variable, value, parts), ';')];
    const isInstance =
      (value.kind === 'record' || value.kind === 'custom') && !declaredTypeOf(value, this.#scope);
    const target = isInstance ? `${variable}.state` : variable;
    const content =
      value.kind === 'list' || value.kind === 'dict'
        ? this.expression(value, parts)
        : objectCode(fieldNames(value), parts);
    const names = value.kind === 'dict' ? keyNames(value) : fieldNames(value);
    // Assigning to `__proto__` would change the prototype, where defining it makes a member.
    if (names.includes('__proto__'))
      return [around(`Object.defineProperties(${target}, Object.getOwnPropertyDescriptors(`, content, '));')];
    return [around(`Object.assign(${target}, `, content, ');')];
  }

  assign(variable: string, code: Code): Code {
    return around(`const ${variable} = `, code, ';');
  }

  definitions(): string[] {
    const named = [...this.#classes.values()].map(({ source }) => source);
    return [...[...this.#scope.types.values()].map(classSource), ...named];
  }

  imports(): string[] {
    const names = [...this.#imported].map(([name, local]) => (name === local ? name : `${name} as ${local}`));
    return names.length > 0 ? [layOut(group('import { ', names.sort(), ` } from '${LIBRARY}';`), '  ')] : [];
  }

  expression(value: Referent, parts: Code[]): Code {
    const type = declaredTypeOf(value, this.#scope);
    if (type) return call(`new ${type.name}`, parts);
    const form = this.#forms[value.kind];
    return form === 'foreign' ? this.#foreign(value) : form(value as never, parts);
  }

  #meetBuffer({ buffer }: ArrayBufferView): void {
    if (this.#buffers.has(buffer)) this.#scope.notes.add('Views of one ArrayBuffer each get a copy of it.');
    this.#buffers.add(buffer);
  }

  #asText(text: string): Code {
    this.#scope.notes.add('Text stands in for an object that cannot be rebuilt.');
    return stringCode(text);
  }

  #asObject(value: Container, parts: Code[]): Code {
    this.#scope.notes.add('A plain object stands in for a type that JavaScript lacks.');
    return objectCode(fieldNames(value), parts);
  }

  #use(name: string): string {
    const local = this.#imported.get(name) ?? this.#scope.names.claim(name);
    this.#imported.set(name, local);
    this.#scope.packages.add(LIBRARY);
    return local;
  }

  #new(name: string, content: Code): Code {
    return around(`new ${this.#use(name)}(`, content, ')');
  }

  #foreign(value: Value, repr = pythonRepr(value)): Code {
    const reading = call(this.#use('read'), [stringCode(repr), "{ syntax: 'python', encoding: 'none' }"]);
    return call(`new ${this.#use('Foreign')}`, [around('', reading, '.value')]);
  }

  #datetime(value: DateTimeValue): Code {
    const native = nativeLeaf(value);
    if (native instanceof Date) return `new Date('${native.toISOString()}')`;
    return native instanceof DateTime
      ? this.#new('DateTime', stringCode(String(native)))
      : this.#foreign(value);
  }

  #array(value: ArrayValue): Code {
    const { dtype, shape, cells, typedArray = '' } = value;
    if (Array.isArray(cells)) {
      // The repr of a long array leaves cells out, so all of them are listed here.
      const isWhole = cells.length <= SUMMARY_ABOVE;
      const sizes = shape.map((size) => `${size},`).join(' ');
      return this.#foreign(
        value,
        isWhole
          ? pythonRepr(value)
          : `array(${pythonRepr(list(cells))}, dtype=${stringRepr(dtype)}, shape=(${sizes}))`,
      );
    }
    if (value.kind === 'npscalar') return this.#foreign(value, `np.${dtype}(${pythonRepr(value)})`);
    if (TYPED_ARRAYS.has(typedArray)) {
      this.#meetBuffer(cells);
      return typedArrayCode(typedArray, cells, dtype);
    }
    return this.#new(
      'NDArray',
      around(`${stringCode(dtype)}, [${shape.join(', ')}], `, cellsCode(cells, dtype)),
    );
  }

  #classOf({ name, javascript }: RecordValue): string {
    if (javascript?.isError && ERROR_CLASSES.has(name)) return name;
    const heritage = javascript?.isError ? ' extends Error' : '';
    const local =
      this.#classes.get(heritage + name)?.local ?? this.#scope.names.claim(asIdentifier(name, 'Class'));
    this.#classes.set(heritage + name, { local, source: `class ${local}${heritage} {}` });
    return local;
  }

  #ownInstance(value: RecordValue, parts: Code[]): Code {
    return propertiesCode(`new ${this.#classOf(value)}()`, value, parts);
  }

  #instance(value: Container, state: Code): Code {
    const entries =
      value.kind === 'record' ? Object.entries({ module: value.module, storage: value.storage }) : [];
    const origin = entries.flatMap(([key, text]) =>
      text === undefined ? [] : [`${key}: ${stringCode(text)}`],
    );
    const after = origin.length > 0 ? `, { ${origin.join(', ')} }` : '';
    return this.#new('Instance', around(`${stringCode(typeName(value))}, `, state, after));
  }

  #dict(value: DictValue, parts: Code[]): Code {
    if (repeatedKeys(value.keys).length > 0)
      this.#scope.notes.add('Of repeated keys, JavaScript keeps the last value.');
    if (!isObject(value)) return group('new Map([', pairsOf(value, parts), '])');
    const names = keyNames(value);
    if (!isArrayIndexOrderKept(names))
      this.#scope.notes.add('JavaScript moves keys that are whole numbers to the front.');
    const { keys, subtype } = value;
    const computed = keys.map((key, index) => (key.kind === 'str' ? key.value : { computed: parts[index] }));
    const object = objectCode(computed, parts.slice(keys.length));
    if (subtype !== 'null-prototype') return object;
    return keys.length === 0 ? 'Object.create(null)' : around('Object.setPrototypeOf(', object, ', null)');
  }
}

function keyNames({ keys }: DictValue): string[] {
  return keys.flatMap((key) => (key.kind === 'str' ? [key.value] : []));
}
