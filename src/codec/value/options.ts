// Each option is declared once, in an `options.ts` beside the code that obeys it. Its type, its checks, its place in
// links and requests, and its control all follow from that. The page loads these files, so they import no engine.

interface SettingByType {
  flag: boolean;
  count: number;
  'flag-or-count': boolean | number;
  text: string;
  choice: string;
  /** Any of the `choices`. */
  flags: string[];
  texts: string[];
  'texts-by-name': Record<string, string>;
  pair: readonly [string, string];
}

/** What a setting must be, as a phrase for messages and as a test. */
export interface Shape<T = unknown> {
  wanted: string;
  fits(setting: unknown): setting is T;
}

export interface Option {
  /** What a Python program calls it in a call of `dumps`. */
  keyword?: string;
  /** With a named type, a declaration is plain data and can be sent between the worker and the page. */
  type: keyof SettingByType | Shape;
  /** One sentence on what it does. */
  help: string;
  /** Without one, leaving the option out leaves the matter to the library or to detection. */
  default?: unknown;
  /** What the page starts on, where the library has to keep an older default. Stored version 1 has `default`. */
  pageDefault?: unknown;
  /** A `choice` must be one of these. A `text` may be another, though the page keeps to these. */
  choices?: readonly string[];
  /** The code of the error for a `text` that is none of its choices. Reading then goes on without it. */
  unknownCode?: string;
  /** The part of the page's document that holds it. An option without one is for programs only. */
  keptIn?: 'input' | 'output' | 'document';
  /** The largest `count` that the page takes. */
  most?: number;
  /** An option with a label gets a control. */
  label?: string;
  /** A few words under the label. For a `pair`, `{0}` and `{1}` stand for its halves. */
  hint?: string;
  /** The control's words for each choice, for `true` and `false`, for `unset`, or for a pair's `0` and `1`. */
  words?: Readonly<Record<string, string>>;
  /** Set when a problem offers the option, so the page only lists it, with this sentence, once it is taken. */
  onceChosen?: string;
}

export type Options = Readonly<Record<string, Option>>;

type SettingOf<O extends Option> = O extends { choices: readonly (infer Choice)[] }
  ? O['type'] extends 'flags'
    ? readonly Choice[]
    : Choice
  : O['type'] extends Shape<infer T>
    ? T
    : SettingByType[O['type'] & keyof SettingByType];

/** What a caller may give for these options. */
export type Given<T extends Options> = { -readonly [Name in keyof T]?: SettingOf<T[Name]> };

type Having<T extends Options, Trait> = {
  [Name in keyof T as T[Name] extends Trait ? Name : never]: T[Name];
};

/** The same with the defaults filled in. */
export type Settings<T extends Options> = Given<T> & Required<Given<Having<T, { default: unknown }>>>;

/** The settings of these options alone, out of any that were given. */
export function settingsFor<T extends Options>(options: T, given: object = {}): Settings<T> {
  const settings: Record<string, unknown> = {};
  for (const name in options) {
    const { [name as string]: setting = options[name].default } = given as Record<string, unknown>;
    if (setting !== undefined) settings[name] = setting;
  }
  return settings as Settings<T>;
}

/** The settings that a new document of the page starts with. */
export function pageDefaults<T extends Options>(options: T): Settings<T> {
  const given = Object.entries(options).map(([name, { pageDefault }]) => [name, pageDefault]);
  return settingsFor(options, Object.fromEntries(given));
}

export function keptIn<T extends Options, Part extends Option['keptIn']>(
  part: Part,
  options: T,
): Having<T, { keptIn: Part }> {
  const kept = Object.entries(options).filter(([, option]) => option.keptIn === part);
  return Object.fromEntries(kept) as Having<T, { keptIn: Part }>;
}

export function shape<T>(wanted: string, fits: (setting: unknown) => boolean): Shape<T> {
  return { wanted, fits: fits as Shape<T>['fits'] };
}

export const callback = <T>(): Shape<T> => shape('a function', (setting) => typeof setting === 'function');
export const isText = (setting: unknown): setting is string => typeof setting === 'string';
export const isObject = (setting: unknown): setting is Record<string, unknown> =>
  typeof setting === 'object' && setting !== null && !Array.isArray(setting);
export const isTexts = (setting: unknown): boolean => Array.isArray(setting) && setting.every(isText);
export const isCount = (setting: unknown): boolean => Number.isInteger(setting) && (setting as number) >= 0;

const SHAPES: Record<Exclude<keyof SettingByType, 'choice' | 'flags'>, Shape> = {
  flag: shape('true or false', (setting) => typeof setting === 'boolean'),
  count: shape('a whole number from 0 up', isCount),
  'flag-or-count': shape(
    'true, false or a whole number',
    (setting) => typeof setting === 'boolean' || isCount(setting),
  ),
  text: shape('a string', isText),
  texts: shape('an array of strings', isTexts),
  'texts-by-name': shape(
    'an object of strings',
    (setting) => typeof setting === 'object' && setting !== null && isTexts(Object.values(setting)),
  ),
  pair: shape(
    'an opening and a closing character',
    (setting) => (isText(setting) || isTexts(setting)) && (setting as string[]).length === 2,
  ),
};

export function shapeOf({ type, choices = [] }: Option): Shape {
  if (type !== 'choice' && type !== 'flags') return isText(type) ? SHAPES[type] : type;
  const wanted = `"${choices.join('" or "')}"`;
  const isChoice = (setting: unknown): boolean => choices.includes(setting as string);
  return type === 'choice'
    ? shape(wanted, isChoice)
    : shape(`an array of ${wanted}`, (setting) => Array.isArray(setting) && setting.every(isChoice));
}
