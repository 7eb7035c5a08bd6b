import { dashedUuid } from '../../value/bytes.ts';
import { durationText, isoDate, isoDateTime, isoTime } from '../../value/iso.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import { dereference, fieldsOf } from '../../value/members.ts';
import type { Container, DictValue, SymbolValue, Value } from '../../value/model.ts';
import { complexRepr, floatRepr } from '../../value/numbers.ts';
import { bytesRepr, stringRepr } from '../../value/strings.ts';
import { typeName } from '../../value/type-names.ts';
import { runDeep, type Deep } from '../../value/walk.ts';
import { arrayRepr, arrayStr, scalarRepr } from '../../value/repr/arrays.ts';
import { clockRepr, dateArguments, durationRepr, zoneRepr, zoneStr } from '../../value/repr/times.ts';
import { regexRepr } from '../../value/repr/regex.ts';

/** `repr(value)` in CPython 3.11 with numpy 1.24. An instance prints as a dataclass does. */
export function pythonRepr(value: Value): string {
  const target = dereference(value);
  return 'items' in target
    ? runDeep(containerRepr(target, { open: new Set(), length: 0 }))
    : leafRepr(target);
}

/** `str(value)` in CPython 3.11 with numpy 1.24. */
export function pythonStr(named: Value): string {
  const value = dereference(named);
  switch (value.kind) {
    case 'str':
      return value.value;
    case 'decimal':
    case 'decimal128':
    case 'objectid':
    case 'path':
    case 'url':
    case 'currency':
      return value.text;
    case 'int':
      return value.text === '-0' ? '0' : value.text;
    case 'uuid':
      return dashedUuid(value.text);
    case 'fraction':
      return value.denominator === 1n ? String(value.numerator) : `${value.numerator}/${value.denominator}`;
    case 'date':
      return isoDate(value);
    case 'time':
      return isoTime(value);
    case 'datetime':
      return isoDateTime(value, ' ');
    case 'timedelta':
      return durationText(value);
    case 'tzinfo':
      return zoneStr(value.zone);
    case 'binary':
      return bytesRepr(value.data);
    case 'enum':
      return value.member === undefined ? pythonRepr(value) : `${value.name}.${value.member}`;
    case 'ndarray':
    case 'npscalar':
      return arrayStr(value, pythonRepr, pythonStr);
    case 'code':
      return pythonStr(value.items[0]);
    case 'error':
      return pythonStr(value.items[1]);
    default:
      return pythonRepr(value);
  }
}

function symbolRepr({ role, module, name }: SymbolValue): string {
  const isBuiltin = module === 'builtins' || module === '__builtin__';
  if (role === 'module') return `<module '${name}'>`;
  if (role === 'function') return isBuiltin ? `<built-in function ${name}>` : `<function ${name}>`;
  return `<class '${isBuiltin ? '' : `${module ?? '__main__'}.`}${name}'>`;
}

function leafRepr(value: Exclude<Value, Container>): string {
  switch (value.kind) {
    case 'null':
    case 'undefined':
      return 'None';
    case 'bool':
      return value.value ? 'True' : 'False';
    case 'int':
      return pythonStr(value);
    case 'float':
      return floatRepr(Number(value.text));
    case 'str':
      return stringRepr(value.value);
    case 'url':
      return stringRepr(value.text);
    case 'bytes':
      return bytesRepr(value.data);
    case 'bytearray':
      // Unlike bytes, a bytearray escapes a single quote even between double ones.
      return `bytearray(${bytesRepr(value.data).replace(/^b".*/s, (text) => text.replaceAll("'", "\\'"))})`;
    case 'binary':
      return `Binary(${bytesRepr(value.data)}, ${value.subtype})`;
    case 'decimal':
    case 'decimal128':
    case 'objectid':
    case 'uuid':
      return `${typeName(value)}('${pythonStr(value)}')`;
    case 'path':
      return `${value.className}(${stringRepr(value.className.includes('Windows') ? value.text.replaceAll('\\', '/') : value.text)})`;
    case 'fraction':
      return `Fraction(${value.numerator}, ${value.denominator})`;
    case 'complex':
      return complexRepr(value.real, value.imag);
    case 'regex':
      return regexRepr(value);
    case 'date':
      return `datetime.date(${dateArguments(value).join(', ')})`;
    case 'time':
    case 'datetime':
      return clockRepr(value);
    case 'timedelta':
      return durationRepr(value);
    case 'tzinfo':
      return zoneRepr(value.zone);
    case 'enum':
      if (!value.value) return `${value.name}.${value.member}`;
      return `<${value.name}${value.member === undefined ? '' : `.${value.member}`}: ${pythonRepr(value.value)}>`;
    case 'ndarray':
      return arrayRepr(value, pythonRepr);
    case 'npscalar':
      return scalarRepr(value, pythonRepr);
    case 'symbol':
      return symbolRepr(value);
    case 'ref':
      return pythonRepr(value);
    default:
      return value.text;
  }
}

interface Progress {
  open: Set<Value>;
  /** Characters so far, to stop shared values from doubling without end. */
  length: number;
}

function* containerRepr(container: Container, progress: Progress): Deep<string> {
  // A namedtuple has no guard of its own: the cycle shows at the mutable value inside it.
  if (progress.open.has(container) && container.kind !== 'namedtuple') return cycleMarker(container);
  if (progress.open.size > LIMITS.nesting * 2 || progress.length > LIMITS.growth)
    throw new LimitError(progress.length > LIMITS.growth ? 'growth' : 'nesting', 'This value', container);
  const wasOpen = progress.open.has(container);
  progress.open.add(container);
  const parts: string[] = [];
  for (const child of container.kind === 'dict' ? container.keys.concat(container.items) : container.items) {
    const item = dereference(child);
    const isEndless = item.kind === 'namedtuple' && wasOpen && progress.open.has(item);
    const part = isEndless ? '...' : 'items' in item ? yield containerRepr(item, progress) : leafRepr(item);
    progress.length += 2 + ('items' in item ? 2 : part.length);
    parts.push(part);
  }
  if (!wasOpen) progress.open.delete(container);
  return container.kind === 'dict' ? dictRepr(container, parts) : assemble(container, parts);
}

function factoryRepr({ factory }: DictValue): string {
  return factory === undefined ? 'None' : `<class '${factory.replace(/^(?:builtins|__builtin__)\./, '')}'>`;
}

function cycleMarker(container: Container): string {
  if (container.kind === 'list' || container.kind === 'deque') return '[...]';
  if (container.kind === 'tuple') return '(...)';
  if (container.kind === 'set' || container.kind === 'frozenset') return `${container.kind}(...)`;
  if (container.kind !== 'dict' || container.subtype === 'OrderedDict') return '...';
  return container.subtype === 'defaultdict' ? `defaultdict(${factoryRepr(container)}, {...})` : '{...}';
}

/** `parts` holds all the keys, then all the values. */
function dictRepr(value: DictValue, parts: string[]): string {
  const { items, subtype } = value;
  const order = items.map((_, index) => index);
  if (subtype === 'OrderedDict') {
    const pairs = order.map((index) => `(${parts[index]}, ${parts[items.length + index]})`);
    return `OrderedDict(${pairs.length > 0 ? `[${pairs.join(', ')}]` : ''})`;
  }
  if (subtype === 'Counter' && items.every((item) => item.kind === 'int' || item.kind === 'float'))
    order.sort((left, right) => Number(items[right].text) - Number(items[left].text));
  const body = `{${order.map((index) => `${parts[index]}: ${parts[items.length + index]}`).join(', ')}}`;
  if (subtype === 'Counter') return `Counter(${items.length > 0 ? body : ''})`;
  return subtype === 'defaultdict' ? `defaultdict(${factoryRepr(value)}, ${body})` : body;
}

function dbRefRepr([collection, id, database]: string[], extra: Value): string {
  const fields =
    extra.kind === 'dict'
      ? extra.keys.map((key, index) => `${pythonStr(key)}=${pythonRepr(extra.items[index])}`)
      : [];
  return `DBRef(${[collection, id, ...(database === 'None' ? [] : [database]), ...fields].join(', ')})`;
}

function assemble(value: Container, parts: string[]): string {
  const body = parts.join(', ');
  switch (value.kind) {
    case 'list':
      return `[${body}]`;
    case 'tuple':
    case 'interval':
      return parts.length === 1 ? `(${body},)` : `(${body})`;
    case 'set':
      return parts.length > 0 ? `{${body}}` : 'set()';
    case 'frozenset':
      return parts.length > 0 ? `frozenset({${body}})` : 'frozenset()';
    case 'deque':
      return `deque([${body}]${value.maxlen === undefined ? '' : `, maxlen=${value.maxlen}`})`;
    case 'range':
      return `range(${parts[2] === '1' ? parts.slice(0, 2).join(', ') : body})`;
    case 'money':
      return `Money(${value.items.map((item) => stringRepr(pythonStr(item))).join(', ')})`;
    case 'dbref':
      return dbRefRepr(parts, value.items[3]);
    case 'error':
      return `${pythonStr(value.items[0])}(${parts[1]})`;
    case 'slice':
    case 'timestamp':
    case 'code':
      return `${typeName(value)}(${body})`;
    default: {
      const fields = fieldsOf(value) ?? [];
      const named = parts.map((part, index) =>
        /^\D/.test(fields[index] ?? '') ? `${fields[index]}=${part}` : part,
      );
      return `${typeName(value)}(${named.join(', ')})`;
    }
  }
}
