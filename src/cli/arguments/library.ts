import type { Encoding } from '../../codec/encodings/engine/encoding.ts';
import { isObject, isText } from '../../codec/value/options.ts';
import { WrongCall } from '../failures.ts';
import { didYouMean, settingFrom } from './flags.ts';

/** Gives the words of `--library NAME=VALUE` the types that the encoding declares. May throw a `WrongCall`. */
export function typedArguments(
  given: object,
  { id, libraryOptions: table = {} }: Encoding,
): Record<string, unknown> {
  const names = Object.keys(table);
  const entries = Object.entries(given).flatMap(([name, setting]) =>
    isObject(setting) && names.some((known) => table[known].within === name)
      ? Object.entries(setting)
      : [[name, setting] as const],
  );
  return Object.fromEntries(
    entries.map(([name, setting]) => {
      if (!names.includes(name)) {
        const list =
          names.length > 0 ? ` It has ${names.join(', ')}.` : ' It has none at all; --to names the encoding.';
        const fault = name === '*' ? '--library takes NAME=VALUE.' : `${id} has no library option "${name}".`;
        throw new WrongCall(fault + (didYouMean(name, names) || list));
      }
      const option = table[name];
      const text = isText(setting)
        ? setting.replaceAll(option.constantOf ?? '', '')
        : JSON.stringify(setting);
      return [name, settingFrom(text, option, `--library ${name}`)];
    }),
  );
}
