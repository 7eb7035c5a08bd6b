import { checkSettings } from '../../value/arguments.ts';
import { isObject, settingsFor, shapeOf, type Option, type Settings } from '../../value/options.ts';
import type { Findings } from '../../value/problems.ts';
import { stringRepr } from '../../value/strings.ts';
import type { WriteOptions } from '../options.ts';
import { isCurrent } from '../releases.ts';

/** A keyword argument of the real library, under its own name. Plain data, since the page makes its control. */
export interface LibraryOption extends Option {
  type: 'flag' | 'count' | 'flag-or-count' | 'choice' | 'flags';
  /** The dict argument that holds it, as `properties` holds json_tricks' `ndarray_compact`. It may be given there too. */
  within?: string;
  /** What stands before a choice that is a constant in source, such as `orjson.`. Without it, a choice is a string. */
  constantOf?: string;
  /** The releases under which the page offers it, if not both. */
  onlyIn?: WriteOptions['releases'];
}

export type LibraryOptions = Readonly<Record<string, LibraryOption>>;

/** What was given, with the members of dict arguments lifted out. `null` is Python's `None`, which sets nothing. */
function flatten(table: LibraryOptions, given: object = {}): Record<string, unknown> {
  const holders = new Set(Object.values(table).map(({ within }) => within));
  const entries = Object.entries(given).flatMap(([name, setting]): [string, unknown][] =>
    holders.has(name) && isObject(setting)
      ? // json_tricks notes its other arguments in `properties`, where they have no effect.
        Object.entries(setting).filter(
          ([member]) => !Object.hasOwn(table, member) || table[member].within === name,
        )
      : [[name, setting]],
  );
  return Object.fromEntries(entries.filter(([, setting]) => setting !== null));
}

export function checkLibraryOptions(
  table: LibraryOptions = {},
  { library }: WriteOptions,
  findings: Findings,
): void {
  if (isObject(library)) checkSettings(flatten(table, library), table, findings);
}

/** A library's own settings, defaults included. What `checkLibraryOptions` reports is left out. */
export function librarySettings<T extends LibraryOptions>(table: T, options: WriteOptions = {}): Settings<T> {
  if (!options.library) return settingsFor(table);
  const fitting = Object.entries(flatten(table, options.library)).filter(
    ([name, setting]) => Object.hasOwn(table, name) && shapeOf(table[name]).fits(setting),
  );
  return settingsFor(table, Object.fromEntries(fitting));
}

/** The settings that differ from the library's defaults, in the table's order. */
export function changedSettings(table: LibraryOptions = {}, options?: WriteOptions): [string, unknown][] {
  return Object.entries(librarySettings(table, options)).filter(
    ([name, setting]) => JSON.stringify(setting) !== JSON.stringify(table[name].default),
  );
}

/** The options to offer. One that is set stays in sight. */
export function offeredOptions(table: LibraryOptions = {}, options: WriteOptions): [string, LibraryOption][] {
  const releases = isCurrent(options) ? 'current' : 'legacy';
  return Object.entries(table).filter(
    ([name, { onlyIn = releases }]) => onlyIn === releases || options.library?.[name] !== undefined,
  );
}

function settingSource({ constantOf }: LibraryOption, setting: unknown): string {
  if (typeof setting === 'boolean') return setting ? 'True' : 'False';
  if (typeof setting === 'number') return String(setting);
  const names = [setting].flat() as string[];
  return names.map((name) => (constantOf ? constantOf + name : stringRepr(name))).join(' | ') || '0';
}

/** The changed settings as Python's keyword arguments: `keys=True`, `properties={'ndarray_compact': True}`. */
export function keywordArguments(table: LibraryOptions, options?: WriteOptions): string[] {
  const keywords: string[] = [];
  const dicts = new Map<string, string[]>();
  for (const [name, setting] of changedSettings(table, options)) {
    const { within } = table[name];
    const source = settingSource(table[name], setting);
    if (within) dicts.set(within, [...(dicts.get(within) ?? []), `${stringRepr(name)}: ${source}`]);
    else keywords.push(`${name}=${source}`);
  }
  return [...keywords, ...[...dicts].map(([name, members]) => `${name}={${members.join(', ')}}`)];
}

/** The same to append to a call's other arguments: `, keys=True`, or nothing. */
export function moreArguments(table: LibraryOptions, options?: WriteOptions): string {
  return keywordArguments(table, options)
    .map((keyword) => `, ${keyword}`)
    .join('');
}
