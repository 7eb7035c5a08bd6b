import { INHERIT_KEY } from '../../syntax/jsn/keywords.ts';
import { keyAt } from '../../syntax/config/key-index.ts';
import { cite } from '../../syntax/config/reader.ts';
import { spanOf, trace } from '../../syntax/config/tracing.ts';
import { dict, str } from '../../value/build.ts';
import { indexOfKey } from '../../value/members.ts';
import type { Container, DictValue, StrValue, Value } from '../../value/model.ts';
import type { Finding } from '../../value/problems.ts';
import { shorten } from '../../value/strings.ts';
import { runDeep, type Deep } from '../../value/walk.ts';
import { Chain } from '../reference-chain.ts';
import { fillAndTrace } from './merge-defaults.ts';
import type { Resolution } from './resolution.ts';

const SHORTEST_MEMBER = '"":0'.length;

/** The members of one container, which are each other's only possible bases. */
interface Siblings {
  object: DictValue | undefined;
  /** Each member as far as it is resolved. */
  items: Value[];
  /** The positions of the heirs that are waiting for their bases. */
  waiting: Chain<number> | undefined;
}

/** Fills each heir from its bases: in document order, and each object before its children. */
export function inherit(root: Value, resolution: Resolution): Value {
  const inheritance = new Inheritance(resolution);
  const lone = runDeep(inheritance.heir({ object: undefined, items: [root], waiting: undefined }, 0));
  return 'items' in lone ? runDeep(inheritance.children(lone)) : lone;
}

function* namesIn(object: DictValue, except: number): Generator<string> {
  for (let position = 0; position < object.keys.length; position++)
    if (position !== except) yield keyAt(object, position).value;
}

function positionOfBases(value: Value): number {
  return value.kind === 'dict' ? indexOfKey(value, INHERIT_KEY) : -1;
}

class Inheritance {
  readonly #resolution: Resolution;
  /** Heirs share their bases' children, and a container resolves alike wherever it stands. */
  readonly #resolved = new Map<Value[], Value[]>();

  constructor(resolution: Resolution) {
    this.#resolution = resolution;
  }

  *children(container: Container): Deep<Value> {
    let items = this.#resolved.get(container.items);
    if (!items) {
      const object = container.kind === 'dict' ? container : undefined;
      if (object) this.#checkLeastGrowth(object);
      const siblings: Siblings = { object, items: container.items.slice(), waiting: undefined };
      for (let position = 0; position < siblings.items.length; position++) {
        let item = siblings.items[position];
        if (positionOfBases(item) >= 0) item = yield this.heir(siblings, position);
        if ('items' in item) siblings.items[position] = yield this.children(item);
      }
      const changed = siblings.items.some((item, position) => item !== container.items[position]);
      items = changed ? siblings.items : container.items;
      this.#resolved.set(container.items, items).set(items, items);
    }
    if (items === container.items) return container;
    const result = { ...container, items };
    this.#resolution.successors.set(container, result);
    return result;
  }

  /** Fills one member from its bases, leaving its children as they are. */
  *heir(siblings: Siblings, position: number): Deep<Value> {
    const written = siblings.items[position];
    const basesAt = positionOfBases(written);
    if (written.kind !== 'dict' || basesAt < 0) return written;
    let heir = dict(written.keys.toSpliced(basesAt, 1), written.items.toSpliced(basesAt, 1), written);
    this.#resolution.successors.set(written, heir);
    const waiting = (siblings.waiting ??= new Chain());
    waiting.enter(position);
    for (const name of this.#baseNames(written.items[basesAt])) {
      const found = this.#findBase(name, siblings, position);
      if (found < 0 || !siblings.object) continue;
      const base = (yield this.heir(siblings, found)) as DictValue;
      heir = this.#fillFrom(heir, base, name, keyAt(siblings.object, found));
    }
    waiting.leave(position);
    return (siblings.items[position] = heir);
  }

  /** Each heir gains at least the keys by which its first base outnumbers it. */
  #checkLeastGrowth(object: DictValue): void {
    const { growth, index } = this.#resolution;
    let gained = 0;
    for (const heir of object.items) {
      const basesAt = positionOfBases(heir);
      if (heir.kind !== 'dict' || basesAt < 0) continue;
      const bases = heir.items[basesAt];
      const name = bases.kind === 'list' ? bases.items.at(0) : bases;
      const base: Value | undefined =
        name?.kind === 'str' ? object.items[index.find(object, name.value)] : undefined;
      if (base?.kind === 'dict') gained += Math.max(0, base.keys.length - heir.keys.length);
      growth.expect(gained * SHORTEST_MEMBER, bases);
    }
  }

  #fillFrom(heir: DictValue, base: DictValue, name: StrValue, baseKey: StrValue): DictValue {
    const label = shorten(name.value);
    const origin = {
      kind: 'inherit',
      at: name,
      prefix: `${label}.`,
      arrival: `inherited from ${label}`,
    } as const;
    const summary = { kind: 'inherit', label, definition: spanOf(baseKey) } as const;
    return fillAndTrace(heir, base, origin, summary, this.#resolution);
  }

  #baseNames(bases: Value): StrValue[] {
    return (bases.kind === 'list' ? bases.items : [bases]).flatMap((base) => {
      if (base.kind === 'int') return str(base.text, base);
      if (base.kind === 'str' && base.value !== '') return base;
      this.#resolution.error('bad-base', 'Expected the name of a sibling key to inherit from.', base);
      return [];
    });
  }

  /** The position of a base that can be used, or -1 after saying why not. */
  #findBase(name: StrValue, { object, items, waiting }: Siblings, heir: number): number {
    const cited = cite(name.value);
    if (!object)
      return this.#fail(
        'missing-base',
        `Only a member of an object has siblings, so this cannot inherit from ${cited}.`,
        name,
      );
    const found = this.#resolution.index.find(object, name.value);
    if (found < 0) {
      const fix = this.#resolution.respell(name.value, namesIn(object, heir), name);
      const message = `There is no ${cited} to inherit from. A base must be a key of the same object as its heir.`;
      return this.#fail('missing-base', message, name, fix && { fix });
    }
    if (items[found].kind !== 'dict') {
      const related = { ...spanOf(items[found]), message: 'Its value is here.' };
      return this.#fail('bad-base', `${cited} is not an object, so nothing can inherit from it.`, name, {
        related,
      });
    }
    if (!waiting?.has(found)) return found;
    const cycle = waiting.describe(found, (position) => keyAt(object, position).value);
    return this.#fail(
      'cycle',
      `These objects inherit from each other${cycle ? `: ${cycle}` : ''}. Remove one base.`,
      name,
    );
  }

  #fail(code: string, message: string, name: StrValue, extras?: Pick<Finding, 'fix' | 'related'>): -1 {
    if (code !== 'missing-base' || !this.#resolution.hasMissingImport)
      this.#resolution.error(code, message, name, extras);
    const label = shorten(name.value);
    trace(this.#resolution.context, name, () => ({
      kind: 'inherit',
      label,
      status: 'failed',
      note: message,
    }));
    return -1;
  }
}
