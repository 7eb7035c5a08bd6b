import { isObject, isText, shapeOf, type Option, type Options } from '../../codec/value/options.ts';
import { nearestName } from '../../codec/value/nearest.ts';
import { shorten } from '../../codec/value/strings.ts';
import { WrongCall } from '../failures.ts';

/** An option as the command line takes it. A library's declaration is one as it stands. */
export interface Flag extends Option {
  short?: string;
  /** What the help calls its value, where the type does not tell. */
  placeholder?: string;
}

export type Flags = Readonly<Record<string, Flag>>;

/** `importDir` is `import-dir`. */
export const flagName = (option: string): string =>
  option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** The options that a command line can give: not a function, nor one that the command fills in itself. */
export function flagsFor(options: Options, ownedByCommand: readonly string[]): Flags {
  const isTyped = ([name, option]: [string, Option]): boolean =>
    !ownedByCommand.includes(name) && !shapeOf(option).fits(() => undefined);
  return Object.fromEntries(Object.entries(options).filter(isTyped));
}

export function didYouMean(name: string, names: readonly string[], prefix = ''): string {
  const nearest =
    nearestName(name, names) ?? names.find((known) => name.length > 2 && known.startsWith(name));
  return nearest === undefined ? '' : ` Did you mean ${prefix}${nearest}?`;
}

/** Numbers apart, which are written in plain digits. */
function fromJson(text: string): unknown {
  if (/^\s*-?\d/.test(text)) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** What `NAME=VALUE` says, as an object of one member. */
function fromPair(text: string): Record<string, string> | undefined {
  const [, name, value] = /^([^={][^=]*)=(.*)$/s.exec(text) ?? [];
  return name === undefined ? undefined : { [name]: value };
}

/** What a word could stand for, likeliest first. The option's own shape then picks one. */
function readingsOf(text: string, { type }: Option): unknown[] {
  if (type === 'text' || type === 'choice') return [text];
  if (type === 'texts') return [[text]];
  if (type === 'flags') return [text.split(/[,|]/).map((name) => name.trim()), fromJson(text)];
  if (type === 'pair') return [[...text]];
  const json = /^\d+$/.test(text)
    ? Number(text)
    : fromJson(text.replace(/^(?:True|False)$/, (word) => word.toLowerCase()));
  if (isText(type)) return [json, fromPair(text)];
  const pairs = text.split(/,(?=[^,=]+=)/).map(fromPair);
  // A word without a name, as in `--classes model`, is for every name.
  return [json, text, pairs.every(isObject) ? Object.assign({}, ...pairs) : { '*': text }];
}

function wantedBy(flag: Flag): string {
  if (flag.type === 'texts-by-name') return 'NAME=VALUE';
  if (flag.choices) return `${flag.type === 'flags' ? 'any' : 'one'} of ${flag.choices.join(', ')}`;
  const isByName = !isText(flag.type) && flag.type.fits({});
  return `${isByName ? 'NAME=VALUE, or in JSON ' : ''}${shapeOf(flag).wanted}`;
}

/** The setting that a word gives. A flag that holds several things adds to `earlier`. */
export function settingFrom(
  text: string | undefined,
  flag: Flag,
  spelled: string,
  earlier?: unknown,
): unknown {
  const { fits } = shapeOf(flag);
  const isAllowed = (reading: unknown): boolean =>
    fits(reading) && (flag.type !== 'text' || (flag.choices?.includes(reading as string) ?? true));
  const setting = text === undefined ? undefined : readingsOf(text, flag).find(isAllowed);
  if (setting === undefined) {
    const found = text ? `"${shorten(text)}"` : 'nothing';
    const advice = didYouMean(text ?? '', flag.choices ?? []);
    throw new WrongCall(
      advice
        ? `${spelled} does not take ${found}.${advice}`
        : `${spelled} takes ${wantedBy(flag)}, but got ${found}.`,
    );
  }
  if (Array.isArray(earlier) && flag.type !== 'pair') return earlier.concat(setting);
  return isObject(earlier) ? { ...earlier, ...(setting as object) } : setting;
}
