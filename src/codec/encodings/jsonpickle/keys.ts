import { printJson } from '../../syntax/print-json.ts';
import { dict, dictOf, str } from '../../value/build.ts';
import { baseOf } from '../../value/classes/questions.ts';
import { repeatedKeys } from '../../value/members.ts';
import type { DictValue, StrValue, Value } from '../../value/model.ts';
import { compareCodePoints } from '../../value/strings.ts';
import { visit } from '../../value/walk.ts';
import type { Writing } from '../engine/encoding.ts';
import { lastKeyWins } from '../engine/library-parse.ts';
import { PYTHON_STYLE, stringKeys } from '../engine/python-json.ts';
import { array, object, type Frame, type Shape } from '../engine/shapes.ts';
import { asBuiltin } from '../python/builtins.ts';
import { warnLoss } from '../python/classes.ts';
import { printersOf } from '../python/printers.ts';
import { isJsonKey, JSON_KEY, RESERVED_KEYS } from './tags.ts';

/** The key as a string, if it is one or a subclass of one. */
function asText(key: Value): StrValue | undefined {
  if (key.kind === 'str') return key;
  const base = asBuiltin(key);
  return base.kind === 'str' ? base : undefined;
}

function reprSpelling(key: Value, writing: Writing): string {
  if (key.kind === 'null' || key.kind === 'undefined') return 'null';
  return asText(key)?.value ?? printersOf(writing).repr(key);
}

const isReserved = (key: Value): boolean =>
  key.kind === 'str' && key.value.startsWith('py/') && RESERVED_KEYS.has(key.value);

/** One document's dict keys. */
export class KeyWriter {
  /** Whether the library was called with `keys=True`. */
  readonly #keepsKeys: boolean;
  /** Keys whose member is still a pair of the real key and its value, since a key takes part in the numbering. */
  readonly #unspelled = new Set<Value>();
  /** One key of each object that has keys to merge. */
  readonly #clashes = new Set<Value>();

  constructor(keepsKeys: boolean) {
    this.#keepsKeys = keepsKeys;
  }

  areOrdinary({ keys }: DictValue): boolean {
    return keys.every(
      (key) => key.kind === 'str' && !isReserved(key) && !(this.#keepsKeys && isJsonKey(key)),
    );
  }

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
    if (this.#keepsKeys) return this.#withJsonKeys(kept, writing);
    const keys: Value[] = stringKeys(kept, writing, reprSpelling);
    if (keys !== kept.keys) for (const [, repeat] of repeatedKeys(keys)) this.#markClash(keys, repeat);
    return { ...object(keys, kept.items), keys };
  }

  /** The strings come first, and then the other keys. */
  #withJsonKeys(value: DictValue, writing: Writing): Frame & { keys: Value[] } {
    const isOther = (index: number): number => Number(!asText(value.keys[index]));
    const keys: Value[] = [];
    const items: Shape[] = [];
    for (const index of [...value.keys.keys()].sort((left, right) => isOther(left) - isOther(right))) {
      const [key, item] = [asText(value.keys[index]) ?? value.keys[index], value.items[index]];
      if (key.kind === 'instance' && baseOf(key)?.kind.match(/^(?:dict|list)$/))
        writing.unknown(key, 'the hash that it has cached');
      const isPlain = key.kind === 'str' && !isJsonKey(key);
      const standIn = isPlain ? key : str(JSON_KEY);
      if (!isPlain) this.#unspelled.add(standIn);
      keys.push(standIn);
      items.push(isPlain ? item : array([key, item]));
    }
    return { ...object(keys, items), keys };
  }

  /** Inner objects come first, as a key may hold one. */
  #spell(json: Value, { options }: Writing): void {
    const objects: DictValue[] = [];
    visit(json, (node) => {
      if (node.kind === 'dict' && node.keys.some((key) => this.#unspelled.has(key))) objects.push(node);
    });
    for (const node of objects.reverse()) {
      const members = node.keys.map((key, index): [string, Value] => {
        const item = node.items[index];
        return this.#unspelled.has(key) && item.kind === 'list'
          ? [JSON_KEY + printJson(item.items[0], PYTHON_STYLE), item.items[1]]
          : [(key as StrValue).value, item];
      });
      if (options.sortKeys) members.sort(([left], [right]) => compareCodePoints(left, right));
      const { keys, items } = lastKeyWins(dictOf(members));
      Object.assign(node, { keys, items });
    }
  }

  #markClash(keys: Value[], index: number): void {
    const key = keys[index];
    if (key.kind === 'str') this.#clashes.add((keys[index] = str(key.value)));
  }

  /** An overwritten value has still used up its numbers, so keys are merged only once all is written. */
  merge(json: Value, writing: Writing): Value {
    if (this.#unspelled.size > 0) this.#spell(json, writing);
    if (this.#clashes.size === 0) return json;
    visit(json, (node) => {
      // The writer made these nodes, and changing them in place keeps what it knows of their origins.
      if (node.kind === 'dict' && node.keys.some((key) => this.#clashes.has(key)))
        Object.assign(node, lastKeyWins(node));
    });
    return json;
  }
}
