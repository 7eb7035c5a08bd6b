import type { DictValue, Value } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import { typeName } from '../../value/type-names.ts';
import { isMystery } from '../../value/unknown.ts';
import type { Writing } from './encoding.ts';
import { librarySettings, type LibraryOptions } from './library-options.ts';
import { Writer } from './writer.ts';

/** For the table of every library that hands its keyword arguments to `json.dumps`. */
export const SKIPKEYS = {
  skipkeys: { type: 'flag', default: false, help: 'Leaves out a member whose key JSON cannot spell.' },
} as const satisfies LibraryOptions;

export function skipsKeys({ encoding, options }: Writing): boolean {
  return Boolean(encoding.libraryOptions?.skipkeys) && librarySettings(SKIPKEYS, options).skipkeys;
}

/** A library that converts the whole value first raises for a part that `json` would then have left out. */
function refuseConversion(item: Value, writing: Writing): void {
  const { encoding, options } = writing;
  const trial = new Writer(item, { ...encoding, libraryOptions: undefined }, options);
  trial.run();
  for (const { exception, message } of trial.notes)
    if (exception && exception !== 'TypeError') writing.refuse(item, exception, message);
}

/** The dict as `skipkeys=True` leaves it, with a warning for each member that goes. */
export function withoutSkippedKeys(
  value: DictValue,
  writing: Writing,
  isSpelled: (key: Value) => boolean,
): DictValue {
  if (!skipsKeys(writing)) return value;
  const stays = value.keys.map((key) => key.kind === 'str' || isMystery(key) || isSpelled(key));
  if (stays.every(Boolean)) return value;
  for (const [index, key] of value.keys.entries()) {
    if (stays[index]) continue;
    const message = `skipkeys=True leaves out the member whose key is the ${typeName(key)} ${preview(key, 40)}, without a word.`;
    writing.warn(value.items[index], 'key-skipped', message);
    if (writing.encoding.convertsFirst) refuseConversion(value.items[index], writing);
  }
  const kept = (parts: Value[]): Value[] => parts.filter((_, index) => stays[index]);
  return { ...value, keys: kept(value.keys), items: kept(value.items) };
}
