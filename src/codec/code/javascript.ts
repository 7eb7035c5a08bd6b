import { nativeLeaf } from '../native/leaves.ts';
import { DateTime } from '../native/times.ts';
import { pythonRepr } from '../syntax/python/print.ts';
import { roundingOf, shortest } from '../value/repr/floats.ts';
import { SUMMARY_ABOVE } from '../value/repr/arrays.ts';
import { TYPED_ARRAYS } from '../value/arrays.ts';
import { list } from '../value/build.ts';
import { dashedUuid } from '../value/bytes.ts';
import { isoDate, isoTime } from '../value/iso.ts';
import { fieldsOf, repeatedKeys } from '../value/members.ts';
import type {
  ArrayValue,
  Container,
  CustomType,
  DateTimeValue,
  DictValue,
  NumericCells,
  Value,
} from '../value/model.ts';
import { isSafeIntegerText } from '../value/numbers.ts';
import { stringRepr } from '../value/strings.ts';
import { typeName } from '../value/type-names.ts';
import { childrenOf } from './sharing.ts';
import { isArrayIndexOrderKept, numberCode, objectCode, stringCode } from './javascript-literals.ts';
import { around, call, group, layOut, type Code } from './layout.ts';
import { JAVASCRIPT_KEYWORDS, Names } from './names.ts';
import { declaredTypeOf, type Language, type Scope } from './statements.ts';

/** This project's library, whose small classes hold what JavaScript lacks. */
export const LIBRARY = 'roundtrip-playground';

/** Containers that only the library's `Foreign` can hold, and that `read` rebuilds from their repr. */
const FOREIGN_CONTAINERS = new Set([
  'deque',
  'range',
  'slice',
  'money',
  'timestamp',
  'minkey',
  'maxkey',
  'dbref',
  'code',
]);

function isObject({ subtype, keys }: DictValue): boolean {
  return subtype !== 'Map' && keys.every((key) => key.kind === 'str');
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

function cellsCode(cells: NumericCells, dtype: string): Code {
  const round = roundingOf(dtype);
  const words = Array.from<number | bigint, string>(cells, (cell) =>
    typeof cell === 'bigint' ? `${cell}n` : numberCode(shortest(cell, round)),
  );
  return group('[', words, ']');
}

export class JavaScript implements Language {
  readonly #scope: Scope;
  readonly #imported = new Map<string, string>();

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  children(value: Value): Value[] {
    return 'items' in value && !FOREIGN_CONTAINERS.has(value.kind) ? childrenOf(value) : [];
  }

  isFillable(value: Value): boolean {
    return ['list', 'dict', 'set', 'record', 'custom', 'error'].includes(value.kind);
  }

  empty(value: Value): Code {
    const type = declaredTypeOf(value, this.#scope);
    if (type) return `Object.create(${type.name}.prototype)`;
    if (value.kind === 'error') return 'new Error()';
    if (value.kind === 'record' || value.kind === 'custom') return this.#instance(value, '{}');
    if (value.kind === 'dict') return isObject(value) ? '{}' : 'new Map()';
    return this.expression(value, []);
  }

  fill(variable: string, value: Value, parts: Code[]): Code[] {
    if (value.kind === 'set') return [group('for (const item of [', parts, `]) ${variable}.add(item);`)];
    if (value.kind === 'dict' && !isObject(value))
      return [group('for (const [key, item] of [', pairsOf(value, parts), `]) ${variable}.set(key, item);`)];
    if (!('items' in value)) return [];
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
    return [...this.#scope.types.values()].map(classSource);
  }

  imports(): string[] {
    const names = [...this.#imported].map(([name, local]) => (name === local ? name : `${name} as ${local}`));
    return names.length > 0 ? [layOut(group('import { ', names.sort(), ` } from '${LIBRARY}';`), '  ')] : [];
  }

  expression(value: Value, parts: Code[]): Code {
    if ('items' in value) return this.#container(value, parts);
    switch (value.kind) {
      case 'null':
      case 'undefined':
        return value.kind;
      case 'bool':
        return String(value.value);
      case 'int':
        return value.subtype === 'bigint' || !isSafeIntegerText(value.text) ? `${value.text}n` : value.text;
      case 'float':
        if (Number.isInteger(Number(value.text)))
          this.#scope.notes.add('JavaScript does not tell 1.0 from 1.');
        return numberCode(Number(value.text));
      case 'str':
        return stringCode(value.value);
      case 'bytes':
        return around('new Uint8Array(', cellsCode(value.data, 'uint8'), ')');
      case 'url':
        return `new URL(${stringCode(value.text)})`;
      case 'regex':
        return value.dialect === 'javascript'
          ? call('new RegExp', [value.pattern, value.flags].map(stringCode))
          : this.#foreign(value);
      case 'decimal':
      case 'objectid':
        return this.#new(typeName(value), stringCode(value.text));
      case 'uuid':
        return this.#new('UUID', stringCode(dashedUuid(value.text)));
      case 'fraction':
        return this.#new('Fraction', `${value.numerator}n, ${value.denominator}n`);
      case 'complex':
        return this.#new('Complex', `${numberCode(value.real)}, ${numberCode(value.imag)}`);
      case 'date':
        return this.#new('PlainDate', stringCode(isoDate(value)));
      case 'time':
        return this.#new('Time', stringCode(isoTime(value)));
      case 'datetime':
        return this.#datetime(value);
      case 'timedelta': {
        const amounts = (['days', 'seconds', 'microseconds'] as const).filter((unit) => value[unit] !== 0);
        return this.#new(
          'TimeDelta',
          objectCode(
            amounts,
            amounts.map((unit) => String(value[unit])),
          ),
        );
      }
      case 'ndarray':
      case 'npscalar':
        return this.#array(value);
      case 'months':
      case 'opaque':
        this.#scope.notes.add('Text stands in for an object that cannot be rebuilt.');
        return stringCode(value.text);
      default:
        return this.#foreign(value);
    }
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
    if (TYPED_ARRAYS.has(typedArray)) return around(`new ${typedArray}(`, cellsCode(cells, dtype), ')');
    return this.#new(
      'NDArray',
      around(`${stringCode(dtype)}, [${shape.join(', ')}], `, cellsCode(cells, dtype)),
    );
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
    return objectCode(names, parts.slice(names.length));
  }

  #container(value: Container, parts: Code[]): Code {
    if (FOREIGN_CONTAINERS.has(value.kind)) return this.#foreign(value);
    const type = declaredTypeOf(value, this.#scope);
    if (type) return call(`new ${type.name}`, parts);
    switch (value.kind) {
      case 'list':
        return group('[', parts, ']');
      case 'dict':
        return this.#dict(value, parts);
      case 'set':
        return group('new Set([', parts, '])');
      case 'tuple':
      case 'frozenset':
        return this.#new(value.kind === 'tuple' ? 'Tuple' : 'FrozenSet', group('[', parts, ']'));
      case 'namedtuple':
        return this.#new(
          'NamedTuple',
          around(`${stringCode(value.name)}, `, objectCode(fieldNames(value), parts)),
        );
      case 'record':
      case 'custom':
        return this.#instance(
          value,
          value.kind === 'record' && value.storage === 'payload'
            ? parts[0]
            : objectCode(fieldNames(value), parts),
        );
      case 'error': {
        const error = call('new Error', [
          parts[1],
          ...(parts[2] === 'null' ? [] : [objectCode(['cause'], [parts[2]])]),
        ]);
        return parts[0] === "'Error'"
          ? error
          : call('Object.assign', [error, objectCode(['name'], [parts[0]])]);
      }
      default:
        this.#scope.notes.add('A plain object stands in for a type that JavaScript lacks.');
        return objectCode(fieldNames(value), parts);
    }
  }
}

function keyNames({ keys }: DictValue): string[] {
  return keys.flatMap((key) => (key.kind === 'str' ? [key.value] : []));
}
