import { leafKey } from '../../syntax/python/hashing.ts';
import { cellAt } from '../../value/arrays.ts';
import { fromUtf8, toLatin1 } from '../../value/bytes.ts';
import { hasStringKeys } from '../../value/members.ts';
import type { Value } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import { holds, runDeep, type Deep } from '../../value/walk.ts';
import type { NeedsWhole, WriteRule, Writing } from '../engine/encoding.ts';
import { keptMembers, stringKeys, type KeySpelling } from '../engine/python-json.ts';
import { object } from '../engine/shapes.ts';
import { bytesOf } from '../python/stdlib.ts';
import { isCurrent } from '../releases.ts';

// simplejson takes bytes as keys, and release 3.18 remembers each key's text under Python's equality, where 1 is True.

export const NOT_UTF8 = 'bytes are written as UTF-8 text, and these are not valid UTF-8';

/** The first of each group of equal keys, in the order of writing. */
function firstKeys(root: Value): Map<string | undefined, Value> {
  const first = new Map<string | undefined, Value>();
  function* collect(value: Value & { items: Value[] }): Deep<void> {
    for (const [index, item] of value.items.entries()) {
      const key = value.kind === 'dict' ? value.keys[index] : undefined;
      const identity = key && key.kind !== 'str' ? leafKey(key) : undefined;
      if (key && identity !== undefined && !first.has(identity)) first.set(identity, key);
      if ('items' in item) yield collect(item);
    }
  }
  if ('items' in root) runDeep(collect(root));
  return first;
}

/** The rule for the dicts of one document. */
export function simplejsonDicts(
  otherKeys: KeySpelling,
  checkKey?: (key: Value, writing: Writing) => void,
): WriteRule<'dict'> {
  let first: ReturnType<typeof firstKeys> | undefined;
  const remembered = (key: Value, root: Value): Value => (first ??= firstKeys(root)).get(leafKey(key)) ?? key;
  const spelling: KeySpelling = (key, writing) => {
    const data = bytesOf(key);
    return data
      ? (fromUtf8(data) ?? toLatin1(data))
      : otherKeys(isCurrent(writing.options) ? key : remembered(key, writing.root), writing);
  };
  return (given, writing) => {
    if (hasStringKeys(given)) return given;
    const value = keptMembers(given, writing, spelling);
    const keys = stringKeys(value, writing, spelling);
    for (const [index, key] of value.keys.entries()) {
      const [data, item] = [bytesOf(key), value.items[index]];
      if (data && fromUtf8(data) === undefined && !writing.options.coerceKeys)
        writing.refuse(item, 'UnicodeDecodeError', `in its key, ${NOT_UTF8}`);
      checkKey?.(key.kind === 'npscalar' ? cellAt(key, 0) : key, writing);
      const own = otherKeys(key, writing);
      if (own !== undefined && own !== keys[index].value && writing.options.coerceKeys !== false) {
        const message = `simplejson writes the key ${preview(key, 40)} as "${keys[index].value}", reusing the text of an equal key earlier in the document.`;
        writing.warn(item, 'key-respelled', message);
      }
    }
    return object(keys, value.items);
  };
}

/** An integer is spelled one way, so a key is respelled only where a number of another type stands as one. */
const mayRespell = ({ kind }: Value): boolean =>
  kind !== 'str' && kind !== 'int' && kind !== 'null' && kind !== 'bytes';

export const KEYS_NEED_WHOLE: NeedsWhole = {
  toWrite: (root, options) =>
    !isCurrent(options) && holds(root, (value) => value.kind === 'dict' && value.keys.some(mayRespell))
      ? 'its legacy release spells a key such as True as it spelled an equal key, such as 1, anywhere before'
      : undefined,
};
