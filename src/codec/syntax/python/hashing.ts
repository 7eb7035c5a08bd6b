import { kindOf } from '../../value/kinds/table.ts';
import type { Container, Value } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import type { Findings } from '../../value/problems.ts';
import { typeName } from '../../value/type-names.ts';
import { runDeep, type Deep } from '../../value/walk.ts';

/** A text that equal values share, or the part of the value that cannot be hashed. */
type Identity = string | Value;

export function isUnhashable(value: Value): boolean {
  return value.kind !== 'ref' && kindOf(value).hash === 'unhashable';
}

function isHashedByItems(value: Value): value is Container {
  return 'items' in value && kindOf(value).hash === 'items';
}

/** Nothing for a value that equals no other, as far as its text shows. */
export function leafKey(value: Value): string | undefined {
  if (value.kind === 'ref' || 'items' in value) return undefined;
  const { hash } = kindOf(value);
  return typeof hash === 'function' ? hash(value, leafKey) : undefined;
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
    if (isUnhashable(value)) return value;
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
    const spelling = `${name} ${(kindOf(container).layout === 'set' ? parts.sort() : parts).join('')}`;
    const number = this.#numbers.get(spelling) ?? `#${this.#numbers.size}`;
    this.#numbers.set(spelling, number);
    return this.#remember(container, number);
  }

  #remember(container: Container, identity: Identity): Identity {
    this.#known.set(container, identity);
    return identity;
  }
}
