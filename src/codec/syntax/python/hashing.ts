import { cellAt } from '../../value/arrays.ts';
import { toLatin1 } from '../../value/bytes.ts';
import { totalMicroseconds, wallSeconds } from '../../value/calendar.ts';
import { isoDate, isoTime } from '../../value/iso.ts';
import type { Container, Value } from '../../value/model.ts';
import { decimalParts, quantityKey } from '../../value/numbers.ts';
import { preview } from '../../value/preview.ts';
import type { Findings } from '../../value/problems.ts';
import { typeName } from '../../value/type-names.ts';
import { runDeep, type Deep } from '../../value/walk.ts';
import { utcOffset } from '../../value/zones.ts';

export const UNHASHABLE: ReadonlySet<string> = new Set([
  'list',
  'dict',
  'set',
  'deque',
  'bytearray',
  'ndarray',
  'slice',
]);

/** A text that equal values share, or the part of the value that cannot be hashed. */
type Identity = string | Value;

function realKey(real: number): string {
  return Number.isInteger(real) ? String(BigInt(real)) : String(real);
}

function decimalKey(text: string): string {
  const parts = decimalParts(quantityKey(text));
  if (!parts) return text;
  if (parts.digits === '0') return '0';
  if (parts.exponent >= 0 && parts.exponent < 400)
    return (parts.negative ? '-' : '') + parts.digits + '0'.repeat(parts.exponent);
  const key = quantityKey(text);
  return quantityKey(Number(text).toFixed(100)) === key ? realKey(Number(text)) : `decimal ${key}`;
}

/** Nothing for a value that equals no other, as far as its text shows. */
export function leafKey(value: Value): string | undefined {
  switch (value.kind) {
    case 'str':
      return `'${value.value}`;
    case 'int':
      return value.text;
    case 'bool':
      return value.value ? '1' : '0';
    case 'float':
      return value.text === 'NaN' ? undefined : realKey(Number(value.text));
    case 'decimal':
      return value.text.includes('NaN') ? undefined : decimalKey(value.text);
    case 'complex':
      if (Number.isNaN(value.real) || Number.isNaN(value.imag)) return undefined;
      return realKey(value.real) + (value.imag === 0 ? '' : ` ${value.imag}j`);
    case 'fraction': {
      const { numerator, denominator } = value;
      if (denominator === 1n) return String(numerator);
      const isFloat = Number.isSafeInteger(Number(numerator)) && (denominator & (denominator - 1n)) === 0n;
      return isFloat ? realKey(Number(numerator) / Number(denominator)) : `${numerator}/${denominator}`;
    }
    case 'npscalar':
      return leafKey(cellAt(value, 0));
    case 'null':
      return 'None';
    case 'bytes':
      return `b'${toLatin1(value.data)}`;
    case 'uuid':
    case 'objectid':
    case 'path':
      return `${value.kind} ${value.text}`;
    case 'date':
      return `date ${isoDate(value)}`;
    case 'time':
      return `time ${isoTime(value)}`;
    case 'datetime':
      return `${value.zone ? 'instant' : 'naive'} ${wallSeconds(value) - (utcOffset(value) ?? 0)} ${value.microsecond}`;
    case 'timedelta':
      return `timedelta ${totalMicroseconds(value)}`;
    case 'enum':
      return `enum ${value.name}.${value.member}`;
    default:
      return undefined;
  }
}

/** Applies Python's rules for dict keys and set members, under which `1`, `1.0` and `True` are one. */
export class Hashing {
  readonly #findings: Findings;
  /** Containers get short numbers, so that nested ones are not spelled out again at every level. */
  readonly #numbers = new Map<string, string>();
  readonly #known = new Map<Value, Identity>();
  #unique = 0;

  constructor(findings: Findings) {
    this.#findings = findings;
  }

  /** Reports unhashable and repeated keys. Repeated strings are left to the check that every syntax gets. */
  checkKeys(keys: Value[]): void {
    const others = keys.filter((key) => key.kind !== 'str');
    if (others.length > 0) this.#distinct(others, 'key');
  }

  /** The members without their repeats. */
  members(items: Value[]): Value[] {
    return this.#distinct(items, 'member');
  }

  #distinct(items: Value[], role: 'key' | 'member'): Value[] {
    const seen = new Map<string, Value>();
    return items.filter((item) => {
      const identity = this.#identify(item);
      if (typeof identity !== 'string') {
        const advice =
          identity.kind === 'list' ? ' Use a tuple.' : identity.kind === 'set' ? ' Use a frozenset.' : '';
        const message = `Python cannot hash a ${typeName(identity)}, so it cannot be ${role === 'key' ? 'in a dict key' : 'in a set'}.${advice}`;
        this.#findings.error('unhashable', message, identity.start < 0 ? item : identity);
        return true;
      }
      const first = seen.get(identity);
      if (first) this.#reportRepeat(item, first, role);
      else seen.set(identity, item);
      return !first;
    });
  }

  #reportRepeat(item: Value, first: Value, role: 'key' | 'member'): void {
    const outcome =
      role === 'key' ? 'Python keeps the first key with the last value' : 'The set keeps only the first';
    this.#findings.frequentWarning(
      `duplicate-${role}`,
      `The ${role} ${preview(item, 40)} equals the earlier ${preview(first, 40)}. ${outcome}.`,
      item,
      { related: { start: first.start, end: first.end, message: `The first ${role}.` } },
    );
  }

  #identify(value: Value): Identity {
    if (UNHASHABLE.has(value.kind)) return value;
    if (!isHashedByItems(value)) return leafKey(value) ?? `unique ${this.#unique++}`;
    return this.#known.get(value) ?? runDeep(this.#identifyItems(value));
  }

  *#identifyItems(container: Container): Deep<Identity> {
    const parts: string[] = [];
    for (const item of container.items) {
      const part =
        isHashedByItems(item) && !this.#known.has(item)
          ? yield this.#identifyItems(item)
          : this.#identify(item);
      if (typeof part !== 'string')
        return this.#remember(container, container.kind === 'namedtuple' ? `unique ${this.#unique++}` : part);
      parts.push(`${part.length}:${part}`);
    }
    // What reads as a namedtuple may be a frozen dataclass, so its name tells it from a tuple.
    const name = container.kind === 'namedtuple' ? container.name : container.kind;
    const spelling = `${name} ${(container.kind === 'frozenset' ? parts.sort() : parts).join('')}`;
    const number = this.#numbers.get(spelling) ?? `#${this.#numbers.size}`;
    this.#numbers.set(spelling, number);
    return this.#remember(container, number);
  }

  #remember(container: Container, identity: Identity): Identity {
    this.#known.set(container, identity);
    return identity;
  }
}

function isHashedByItems(value: Value): value is Container {
  return value.kind === 'tuple' || value.kind === 'frozenset' || value.kind === 'namedtuple';
}
