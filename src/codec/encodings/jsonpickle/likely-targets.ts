// Which of two values a `py/id` more likely points to.

import type { IntValue, Value } from '../../value/model.ts';
import { payloadOf } from './tags.ts';

/** A list or an object, and its slot: the nearest key above it, with `[]` after it for an item of a list. */
export interface Placed {
  json: Value;
  slot: string;
}

/** A `py/id` that the two numberings resolve differently. */
export interface Dispute {
  mention: Placed;
  number: IntValue;
  old: Placed;
  current: Placed | undefined;
}

function classOf(json: Value): string | undefined {
  const name = payloadOf(json, 'py/object');
  return name?.kind === 'str' ? name.value : payloadOf(json, 'py/reduce') && 'py/reduce';
}

const typeOf = (json: Value): string => classOf(json) ?? json.kind;

/** The types that a document has in each slot. One name tends to hold one type throughout. */
export class Slots {
  readonly #seen = new Set<string>();
  readonly #slots = new Map<Value, string>();

  /** Gives a container's slot. Its parent must have been entered. */
  enter(json: Value, parent: Value | undefined): string {
    const slot = this.#slots.get(json) ?? (parent ? `${this.#slots.get(parent) ?? ''}[]` : '');
    if (json.kind !== 'dict') this.#slots.set(json, slot);
    else
      for (const [index, key] of json.keys.entries()) {
        const item = json.items[index];
        if (key.kind === 'str' && (item.kind === 'dict' || item.kind === 'list'))
          this.#slots.set(item, key.value.startsWith('py/') ? slot : key.value);
      }
    return slot;
  }

  record({ json, slot }: Placed): void {
    this.#seen.add(`${slot} ${typeOf(json)}`);
  }

  holds(slot: string, json: Value): boolean {
    return this.#seen.has(`${slot} ${typeOf(json)}`);
  }
}

const wordsIn = (name: string): string[] =>
  name.split(/[^\p{L}]+|(?=\p{Lu}\p{Ll})/u).flatMap((word) => (word.length > 1 ? word.toLowerCase() : []));

interface Clue {
  /** Why the old numbering wins by it. */
  reason: string;
  /** It is too weak to count unless every id meets it. */
  needsAll?: true;
  test(target: Placed, slot: string, slots: Slots): boolean;
}

/** What speaks for a target, strongest first. */
const CLUES: readonly Clue[] = [
  {
    reason: 'they then point to what the same keys hold elsewhere',
    test: ({ json }, slot, slots) => slots.holds(slot, json),
  },
  {
    reason: 'they then point to what their keys name',
    test: (target, slot) => {
      const names = wordsIn(
        `${target.slot.endsWith('[]') ? '' : target.slot} ${classOf(target.json)?.split('.').pop() ?? ''}`,
      );
      return !slot.endsWith('[]') && wordsIn(slot).some((word) => names.includes(word));
    },
  },
  {
    reason: 'keys in the plural then point to lists',
    test: ({ json }, slot) => json.kind === 'list' && /(?:[^sua]s|list)$/i.test(slot),
  },
  {
    reason: 'they then point only to objects, and not to plain lists and dicts',
    needsAll: true,
    test: ({ json }) => classOf(json) !== undefined,
  },
];

/**
 * The first clue that tells the numberings apart decides. Most texts are recent, so the old numbering must do
 * no worse by it at any id.
 */
export function reasonForOld(disputes: readonly Dispute[], slots: Slots): string | undefined {
  for (const clue of CLUES) {
    const leads = disputes.map(({ mention: { slot }, old, current }) => {
      return (
        Number(clue.test(old, slot, slots)) - Number(current !== undefined && clue.test(current, slot, slots))
      );
    });
    if (leads.includes(-1)) return undefined;
    const isMet = !clue.needsAll || disputes.every(({ mention, old }) => clue.test(old, mention.slot, slots));
    if (leads.includes(1) && isMet) return clue.reason;
  }
  return undefined;
}
