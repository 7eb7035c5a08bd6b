import { nearestText } from '../encodings/plain/nearest.ts';
import { NUMERIC_DTYPES } from '../value/arrays.ts';
import { dashedUuid, uuidDigits } from '../value/bytes.ts';
import type { NumericCells, RecordValue, Value } from '../value/model.ts';
import { complexRepr, decimalText, reduceFraction } from '../value/numbers.ts';
import { typeName } from '../value/type-names.ts';
import { parseOrThrow } from './error.ts';

// Holders for what JavaScript lacks. They carry a value exactly, and do no arithmetic.

/** A decimal number with every digit kept: `new Decimal('1.10')`. */
export class Decimal {
  /** As Python's `str()` spells it. */
  readonly text: string;

  constructor(text: string) {
    this.text = parseOrThrow(text, "a decimal number, such as '1.10'", decimalText);
  }

  toString(): string {
    return this.text;
  }
}

/** A ratio in lowest terms: `new Fraction(-1n, 3n)`. */
export class Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;

  constructor(numerator: bigint | number, denominator: bigint | number = 1n) {
    if (BigInt(denominator) === 0n) throw new RangeError("A Fraction's denominator cannot be zero.");
    const reduced = reduceFraction(BigInt(numerator), BigInt(denominator));
    this.numerator = reduced.numerator;
    this.denominator = reduced.denominator;
  }

  toString(): string {
    return `${this.numerator}/${this.denominator}`;
  }
}

export class Complex {
  readonly real: number;
  readonly imag: number;

  constructor(real: number, imag = 0) {
    this.real = real;
    this.imag = imag;
  }

  toString(): string {
    return complexRepr(this.real, this.imag);
  }
}

export class UUID {
  /** 32 lower-case digits. */
  readonly hex: string;

  constructor(text: string) {
    this.hex = parseOrThrow(text, '32 hexadecimal digits, with or without dashes', uuidDigits);
  }

  toString(): string {
    return dashedUuid(this.hex);
  }
}

/** MongoDB's id. */
export class ObjectId {
  /** 24 lower-case digits. */
  readonly hex: string;

  constructor(text: string) {
    this.hex = parseOrThrow(text, '24 hexadecimal digits', (digits) =>
      /^[0-9a-f]{24}$/i.test(digits) ? digits.toLowerCase() : undefined,
    );
  }

  toString(): string {
    return this.hex;
  }
}

/** `new Tuple([1, 2])`. */
export class Tuple<T = unknown> {
  readonly items: T[];

  constructor(items: Iterable<T> = []) {
    this.items = Array.from(items);
  }

  [Symbol.iterator](): Iterator<T> {
    return this.items.values();
  }
}

/** `new NamedTuple('Point', { x: 3, y: 4 })`. */
export class NamedTuple {
  readonly name: string;
  readonly fields: Record<string, unknown>;

  constructor(name: string, fields: Record<string, unknown>) {
    this.name = name;
    this.fields = fields;
  }
}

/** A Set that is written as Python's `frozenset`. */
export class FrozenSet<T = unknown> extends Set<T> {}

/** A numpy array of booleans or numbers: `new NDArray('float32', [2, 2], [1, 2, 3, 4])`. */
export class NDArray {
  /** As numpy names it, such as `float64`. */
  readonly dtype: string;
  readonly shape: number[];
  /** The cells row by row. A complex cell takes two slots, and a boolean is 0 or 1. */
  readonly data: NumericCells;

  constructor(dtype: string, shape: readonly number[], data: ArrayLike<number | bigint | boolean>) {
    const dtypes = `one of ${[...NUMERIC_DTYPES.keys()].join(', ')}`;
    const { family, Cells } = parseOrThrow(dtype, dtypes, (name) => NUMERIC_DTYPES.get(name));
    const slots = shape.reduce((count, size) => count * size, family === 'complex' ? 2 : 1);
    if (data.length !== slots || !shape.every((size) => Number.isInteger(size) && size >= 0))
      throw new RangeError(`The shape [${shape.join(', ')}] does not fit ${data.length} ${dtype} slots.`);
    this.dtype = dtype;
    this.shape = [...shape];
    this.data = new Cells(slots);
    const convert = dtype.endsWith('int64') ? BigInt : Number;
    for (let index = 0; index < slots; index++) this.data[index] = convert(data[index]);
  }
}

/** An instance of a class that is known only by its name: `new Instance('Crate', { id: 5 })`. */
export class Instance {
  readonly name: string;
  /** An object of fields, or whatever else the payload stored for the instance. */
  state: unknown;
  readonly module: string | undefined;
  /** Where Python keeps the fields, when they are not ordinary attributes. */
  readonly storage: RecordValue['storage'];

  constructor(name: string, state: unknown, origin: Pick<RecordValue, 'module' | 'storage'> = {}) {
    this.name = name;
    this.state = state;
    this.module = origin.module;
    this.storage = origin.storage;
  }
}

/** Any other value, such as an enum member or a Path, held as `read` gives it so that it can be written again. */
export class Foreign {
  /** What its own language calls the type. */
  readonly type: string;
  readonly value: Value;

  constructor(value: Value) {
    this.type = typeName(value);
    this.value = value;
  }

  toString(): string {
    return nearestText(this.value);
  }
}
