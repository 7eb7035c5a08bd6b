import { pythonRepr } from '../../syntax/python/print.ts';
import { dict, str } from '../../value/build.ts';
import { baseOf } from '../../value/classes/questions.ts';
import { repeatedKeys } from '../../value/members.ts';
import type { DictValue, Value } from '../../value/model.ts';
import { visit } from '../../value/walk.ts';
import type { Writing } from '../engine/encoding.ts';
import { lastKeyWins } from '../engine/library-parse.ts';
import { stringKeys } from '../engine/python-json.ts';
import { object, type Frame } from '../engine/shapes.ts';
import { warnLoss } from '../python/classes.ts';
import { RESERVED_KEYS } from './tags.ts';

function reprSpelling(key: Value): string {
  if (key.kind === 'null' || key.kind === 'undefined') return 'null';
  const base =
    key.kind === 'instance' ? baseOf(key) : key.kind === 'enum' && key.valued ? key.value : undefined;
  return base?.kind === 'str' ? base.value : pythonRepr(key);
}

const isReserved = (key: Value): boolean =>
  key.kind === 'str' && key.value.startsWith('py/') && RESERVED_KEYS.has(key.value);

export function hasOrdinaryKeys({ keys }: DictValue): boolean {
  return keys.every((key) => key.kind === 'str' && !isReserved(key));
}

/** One document's dict keys, as jsonpickle writes them without `keys=True`. */
export class KeyWriter {
  /** One key of each object that has keys to merge. */
  readonly #clashes = new Set<Value>();

  members(value: DictValue, writing: Writing): Frame & { keys: Value[] } {
    for (const [index, key] of value.keys.entries()) {
      if (key.kind === 'str' && isReserved(key))
        warnLoss(
          value.items[index],
          writing,
          `drops the key "${key.value}" and its value, because the key is one of its tags. Rename it.`,
        );
    }
    const stays = (_: Value, index: number): boolean => !isReserved(value.keys[index]);
    const kept = dict(value.keys.filter(stays), value.items.filter(stays));
    const keys: Value[] = stringKeys(kept, writing, reprSpelling);
    if (keys !== kept.keys) for (const [, repeat] of repeatedKeys(keys)) this.#markClash(keys, repeat);
    return { ...object(keys, kept.items), keys };
  }

  #markClash(keys: Value[], index: number): void {
    const key = keys[index];
    if (key.kind === 'str') this.#clashes.add((keys[index] = str(key.value)));
  }

  /** An overwritten value has still used up its numbers, so keys are merged only once all is written. */
  merge(json: Value): Value {
    if (this.#clashes.size === 0) return json;
    visit(json, (node) => {
      // The writer made these nodes, and changing them in place keeps what it knows of their origins.
      if (node.kind === 'dict' && node.keys.some((key) => this.#clashes.has(key)))
        Object.assign(node, lastKeyWins(node));
    });
    return json;
  }
}
