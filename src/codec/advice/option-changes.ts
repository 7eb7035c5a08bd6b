import type { Encoding } from '../encodings/engine/encoding.ts';
import { librarySettings, offeredOptions, type LibraryOption } from '../encodings/engine/library-options.ts';
import type { WriteOptions } from '../encodings/options.ts';

function otherSettings(option: LibraryOption, setting: unknown): unknown[] {
  const { type, choices = [] } = option;
  if (type === 'flag' || type === 'flag-or-count') return [!setting];
  if (type === 'flags') {
    const taken = (setting ?? []) as string[];
    return choices.filter((flag) => !taken.includes(flag)).map((flag) => [...taken, flag]);
  }
  return [...(option.default === undefined ? [undefined] : []), ...choices].filter(
    (choice) => choice !== setting,
  );
}

/** Every call that differs from this one in one of the library's own options. */
export function optionChanges(
  { libraryOptions: table = {} }: Encoding,
  options: WriteOptions,
): WriteOptions[] {
  const settings: Record<string, unknown> = librarySettings(table, options);
  return offeredOptions(table, options).flatMap(([name, option]) =>
    otherSettings(option, settings[name]).map((setting) => ({
      ...options,
      library: { ...settings, [name]: setting },
    })),
  );
}
