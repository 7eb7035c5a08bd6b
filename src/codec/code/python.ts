import { UNHASHABLE } from '../syntax/python/hashing.ts';
import { flagNames } from '../value/repr/regex.ts';
import { pythonRepr, pythonStr } from '../syntax/python/print.ts';
import { dereference, repeatedKeys } from '../value/members.ts';
import type { Container, DictValue, RegexValue, SymbolValue, Value } from '../value/model.ts';
import { bytesRepr, stringRepr } from '../value/strings.ts';
import { typeName } from '../value/type-names.ts';
import { childrenOf } from './sharing.ts';
import { around, call, group, oneLine, type Code } from './layout.ts';
import type { Language, Scope } from './statements.ts';
import { arrayCode, complexCode, floatCode, objectCells } from './python-arrays.ts';
import { PythonClasses, type Spelling } from './python-classes.ts';
import { PythonImports } from './python-imports.ts';
import { timeCode } from './python-times.ts';

/** Where each class that is made from its `str()` comes from. */
const TEXT_CLASS_MODULES = {
  decimal: 'decimal',
  decimal128: 'bson',
  objectid: 'bson',
  uuid: 'uuid',
} as const;

const BUILTIN_TYPE =
  /^(?:builtins|__builtin__)\.(bool|bytes|complex|dict|float|frozenset|int|list|object|set|str|tuple)$/;
/** CPython refuses a longer decimal literal, but not a hexadecimal one. */
const MAX_DECIMAL_DIGITS = 4300;

function integerCode(text: string): string {
  if (text.length <= MAX_DECIMAL_DIGITS) return text;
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

  constructor(scope: Scope) {
    this.#scope = scope;
    this.#imports = new PythonImports(scope);
    this.#classes = new PythonClasses(scope, this.#imports);
  }

  children(value: Value): Value[] {
    if (value.kind === 'money') return value.items.slice(0, 1);
    return 'cells' in value ? objectCells(value) : childrenOf(value);
  }

  isFillable(value: Value): boolean {
    if (value.kind === 'dict') return this.#areHashable(value.keys);
    return ['list', 'deque', 'record', 'custom'].includes(value.kind);
  }

  empty(value: Value): Code {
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

  expression(value: Value, parts: Code[]): Code {
    if ('items' in value) return this.#container(value, parts);
    const imports = this.#imports;
    switch (value.kind) {
      case 'int':
        return value.subtype === 'Int64'
          ? `${imports.use('bson', 'Int64')}(${integerCode(value.text)})`
          : integerCode(value.text);
      case 'float':
        return floatCode(Number(value.text));
      case 'complex':
        return complexCode(value.real, value.imag);
      case 'fraction':
        return call(
          imports.use('fractions', 'Fraction'),
          [value.numerator, value.denominator].map(String).map(integerCode),
        );
      case 'decimal':
      case 'decimal128':
      case 'objectid':
      case 'uuid':
        return `${imports.use(TEXT_CLASS_MODULES[value.kind], typeName(value))}(${stringRepr(pythonStr(value))})`;
      case 'path': {
        // A concrete class can be made only on its own system.
        const className = value.className.replace(/^Posix/, '').replace(/^Windows/, 'PureWindows');
        return `${imports.use('pathlib', className)}(${stringRepr(value.text)})`;
      }
      case 'binary':
        return call(imports.use('bson', 'Binary'), [bytesRepr(value.data), String(value.subtype)]);
      case 'currency':
        return `${imports.use('moneyed', 'get_currency')}(${stringRepr(value.text)})`;
      case 'regex':
        return this.#regex(value);
      case 'date':
      case 'time':
      case 'datetime':
      case 'timedelta':
      case 'tzinfo':
        return timeCode(value, imports, this.#scope);
      case 'ndarray':
      case 'npscalar':
        return arrayCode(value, parts, imports);
      case 'enum':
        return this.#classes.enumMember(value);
      case 'symbol':
        return this.#symbol(value);
      case 'months':
        return this.#standIn(integerCode(value.text), 'A number stands in for a duration in months.');
      case 'url':
      case 'opaque':
        return this.#standIn(stringRepr(value.text), 'Text stands in for an object that cannot be rebuilt.');
      case 'undefined':
        return this.#standIn('None', 'None stands in for undefined.');
      default:
        return pythonRepr(value);
    }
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
      if (UNHASHABLE.has(value.kind)) return false;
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

  #container(value: Container, parts: Code[]): Code {
    const imports = this.#imports;
    switch (value.kind) {
      case 'list':
        return group('[', parts, ']');
      case 'tuple':
      case 'interval':
        return tupleCode(parts);
      case 'dict':
        return this.#dict(value, parts);
      case 'set':
      case 'frozenset':
        return this.#set(value, parts);
      case 'deque':
        return group(
          `${imports.use('collections', 'deque')}([`,
          parts,
          value.maxlen === undefined ? '])' : `], maxlen=${value.maxlen})`,
        );
      case 'namedtuple':
        return withKeywords(this.#classes.namedtuple(value), parts);
      case 'record':
      case 'custom':
        return withKeywords(this.#classes.instance(value), parts);
      case 'range':
      case 'slice':
        return call(value.kind, parts);
      case 'money':
        return call(imports.use('moneyed', 'Money'), [parts[0], stringRepr(pythonStr(value.items[1]))]);
      case 'error':
        return this.#standIn(call('Exception', [parts[1]]), 'An Exception stands in for a JavaScript Error.');
      case 'series':
        return withKeywords(
          { name: `${imports.use('pandas')}.Series`, fields: ['name', 'dtype', 'index', 'data'] },
          parts,
        );
      case 'dataframe': {
        const frame = call(`${imports.use('pandas')}.DataFrame`, [parts[1], around('index=', parts[0])]);
        return around('', frame, `.astype(${oneLine(parts[2])})`);
      }
      default: {
        const given = parts.findLastIndex((part) => part !== 'None') + 1;
        return call(
          imports.use('bson', typeName(value)),
          parts.slice(0, Math.max(given, value.kind === 'dbref' ? 2 : 0)),
        );
      }
    }
  }
}
