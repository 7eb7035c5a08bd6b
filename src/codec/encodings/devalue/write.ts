import { toBase64 } from '../../value/bytes.ts';
import { holdsPayload } from '../../value/custom-types.ts';
import { isSymbol, primitiveKey } from '../../value/javascript.ts';
import { dereference } from '../../value/members.ts';
import type { Container, DictValue, NumericCells, StrValue, Value, ValueOf } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import { typeName } from '../../value/type-names.ts';
import { isUnknown } from '../../value/unknown.ts';
import { refTargets, runDeep, type Deep } from '../../value/walk.ts';
import type { Writing } from '../engine/encoding.ts';
import { assumeUtcIfUnknown } from '../engine/instants.ts';
import { array, literal, object, type Shape } from '../engine/shapes.ts';
import type { Entry } from '../javascript/flat-table.ts';
import { asJavaScript } from '../javascript/nearest-values.ts';
import { distinctKeys, fieldsAsObject, inObjectOrder } from '../javascript/properties.ts';
import { isoStringOf, printedNumber } from '../javascript/scalars.ts';
import { CONSTANTS } from './tags.ts';

type Flattening<T> = Generator<Deep<number>, T, number>;

/** A reducer that returns one of these is taken to have declined. */
const FALSY: ReadonlySet<string | undefined> = new Set(['undefined', 'null', 'false', '0', '0n', 'NaN', '"']);

const isHole = (value: Value): boolean => value.kind === 'undefined' && value.hole === true;

function constantFor(value: Value): number | undefined {
  if (value.kind === 'undefined') return CONSTANTS.undefined;
  if (value.kind !== 'float') return undefined;
  const number = Number(value.text);
  if (Object.is(number, -0)) return CONSTANTS['-0'];
  return Number.isFinite(number) ? undefined : CONSTANTS[String(number) as 'NaN' | 'Infinity' | '-Infinity'];
}

/** The library takes whichever form it reckons the shorter. */
function isSparse(length: number, filled: number): boolean {
  const digits = String(length).length;
  return (length - filled) * 3 > 4 + digits + filled * (digits + 1);
}

/** Numbers the values depth first. Equal primitives share an entry, as do the mentions of one object. */
class Table {
  readonly entries: Entry[] = [];
  readonly #writing: Writing;
  readonly #targets: Set<Value>;
  readonly #indexes = new Map<unknown, number>();
  readonly #reducers = new Set<string>();

  constructor(writing: Writing) {
    this.#writing = writing;
    this.#targets = refTargets(writing.root);
  }

  *flatten(mention: Value): Deep<number> {
    const source = dereference(mention);
    const value = asJavaScript(source);
    const constant = constantFor(value);
    if (constant !== undefined) return constant;
    const isBuffer = value.kind === 'bytes' && value.className === 'ArrayBuffer';
    const identity = isBuffer
      ? value.data.buffer
      : (primitiveKey(value) ?? (mention !== source || this.#targets.has(source) ? source : undefined));
    const known = this.#indexes.get(identity);
    if (known !== undefined) return known;
    const index = this.#add(source, identity);
    if (isUnknown(value)) this.entries[index].shape = this.#writing.unknown(value);
    else
      this.entries[index].shape =
        'items' in value ? yield* this.#container(value, source) : this.#leaf(value, source);
    return index;
  }

  #add(source: Value, identity: unknown, shape: Shape = null): number {
    if (identity !== undefined) this.#indexes.set(identity, this.entries.length);
    return this.entries.push({ source, shape }) - 1;
  }

  #refuse(source: Value, what: string): Shape {
    return this.#writing.refuse(source, 'DevalueError', `it cannot stringify ${what}`);
  }

  #leaf(value: Value, source: Value): Shape {
    assumeUtcIfUnknown(source, this.#writing);
    const iso = isoStringOf(value);
    if (iso !== undefined) return array(['Date', iso ?? '']);
    switch (value.kind) {
      case 'null':
      case 'bool':
      case 'str':
        return literal(value);
      case 'int':
        return value.subtype === 'bigint' ? array(['BigInt', value.text]) : literal(printedNumber(value));
      case 'float':
        return literal(printedNumber(value));
      case 'regex':
        return array(['RegExp', value.pattern, ...(value.flags ? [value.flags] : [])]);
      case 'url':
        return array(['URL', value.text]);
      case 'builtin':
        return isSymbol(value) ? this.#refuse(source, 'a Symbol') : array([value.name, value.text]);
      case 'ndarray':
        return this.#view(typeName(value), value.cells as NumericCells, source);
      case 'bytes':
        if (value.className === 'ArrayBuffer') return array(['ArrayBuffer', toBase64(value.data)]);
        // A Buffer is copied out of the pool that Node keeps it in.
        return value.className === 'DataView'
          ? this.#view('DataView', value.data, source)
          : this.#view('Uint8Array', new Uint8Array(value.data), source);
      default:
        return this.#refuse(source, 'a function');
    }
  }

  #view(tag: string, { buffer, byteOffset, byteLength, length }: NumericCells, source: Value): Shape {
    const index =
      this.#indexes.get(buffer) ??
      this.#add(source, buffer, array(['ArrayBuffer', toBase64(new Uint8Array(buffer))]));
    return array(byteLength === buffer.byteLength ? [tag, index] : [tag, index, byteOffset, length]);
  }

  *#all(items: Value[]): Flattening<number[]> {
    const indexes: number[] = [];
    for (const item of items) indexes.push(yield this.flatten(item));
    return indexes;
  }

  *#container(value: Container, source: Value): Flattening<Shape> {
    const writing = this.#writing;
    switch (value.kind) {
      case 'list':
        return yield* this.#array(value.items);
      case 'boxed':
        return array(['Object', yield this.flatten(value.items[0])]);
      case 'set': {
        const members = distinctKeys(value.items, asJavaScript, writing).map(({ key }) => key);
        return array(['Set', ...(yield* this.#all(members))]);
      }
      case 'dict': {
        if (value.subtype !== 'Map') return yield* this.#object(value, source);
        const pairs = distinctKeys(value.keys, asJavaScript, writing);
        return array([
          'Map',
          ...(yield* this.#all(pairs.flatMap(({ key, last }) => [key, value.items[last]]))),
        ]);
      }
      case 'custom':
        return yield* this.#reduced(value, holdsPayload(value.type) ? value.items[0] : fieldsAsObject(value));
      case 'record':
        if (value.storage === 'payload') return yield* this.#reduced(value, value.items[0]);
    }
    if (typeName(value) === 'Promise') return this.#refuse(source, 'a Promise; use stringifyAsync');
    return this.#refuse(
      source,
      `this ${shorten(typeName(value, 'javascript'))}, which is no plain object, without a reducer`,
    );
  }

  *#array(items: Value[]): Flattening<Shape> {
    const filled = items.filter((item) => !isHole(item));
    const indexes = yield* this.#all(filled);
    if (filled.length === items.length) return array(indexes);
    let next = 0;
    if (!isSparse(items.length, filled.length))
      return array(items.map((item) => (isHole(item) ? CONSTANTS.hole : indexes[next++])));
    const listed: number[] = [CONSTANTS.sparse, items.length];
    for (const [position, item] of items.entries()) if (!isHole(item)) listed.push(position, indexes[next++]);
    return array(listed);
  }

  *#object(value: DictValue, source: Value): Flattening<Shape> {
    const { keys, items } = inObjectOrder(value, this.#writing);
    if (keys.some((key) => key.kind !== 'str'))
      return this.#refuse(source, 'an object with a symbol as a key');
    const names = (keys as StrValue[]).map((key) => key.value);
    if (names.includes('__proto__')) return this.#refuse(source, 'an object with the key "__proto__"');
    const indexes = yield* this.#all(items);
    if (value.subtype !== 'null-prototype') return object(keys, indexes);
    return array(['null', ...names.flatMap((name, position) => [name, indexes[position]])]);
  }

  *#reduced(instance: ValueOf<'record' | 'custom'>, payload: Value): Flattening<Shape> {
    const name = typeName(instance);
    if (FALSY.has(primitiveKey(asJavaScript(dereference(payload)))))
      return this.#refuse(instance, `this ${shorten(name)}, because its reducer would return a falsy value`);
    if (instance.kind === 'record' && !this.#reducers.has(name)) {
      const message = `devalue keeps ${shorten(name)} only with a reducer to write it and a reviver to read it.`;
      this.#writing.warn(instance, 'needs-registration', message);
    }
    this.#reducers.add(name);
    return array([name, yield this.flatten(payload)]);
  }
}

export function layOut(writing: Writing): Entry[] | number {
  const table = new Table(writing);
  const index = runDeep(table.flatten(writing.root));
  return index < 0 ? index : table.entries;
}
