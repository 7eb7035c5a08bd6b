import type { Encoding } from '../encodings/engine/encoding.ts';
import {
  keywordArguments,
  librarySettings,
  offeredOptions,
  type LibraryOption,
} from '../encodings/engine/library-options.ts';
import type { WriteOptions } from '../encodings/options.ts';
import type { Value } from '../value/model.ts';
import { Findings } from '../value/problems.ts';
import { takeTrip, type Trip, type Verdict } from './verdict.ts';

/** One more of the library's own options, with which it does better on a value. */
export interface Cure {
  /** All of the option `library`, with the cure in it. */
  library: Record<string, unknown>;
  /** The cure alone, as source: `skipkeys=True`. */
  source: string;
  verdict: Verdict;
  changeCount: number;
}

function otherSettings({ type, choices = [] }: LibraryOption, setting: unknown): unknown[] {
  if (type === 'flag' || type === 'flag-or-count') return [!setting];
  if (type === 'choice') return choices.filter((choice) => choice !== setting);
  const taken = (setting ?? []) as string[];
  return choices.filter((flag) => !taken.includes(flag)).map((flag) => [...taken, flag]);
}

/** Worst first, so that fewer refusals count for more than fewer changes. */
function faultsOf({ notes, raised, differences }: Trip): number[] {
  return [notes.filter(({ severity }) => severity === 'error').length, raised ? 1 : 0, differences.length];
}

function compareFaults(left: number[], right: number[]): number {
  return left.map((count, index) => count - right[index]).find(Boolean) ?? 0;
}

/** Tries each option in turn, and gives those that leave fewer faults, the best first. */
export function curesFor(value: Value, encoding: Encoding, options: WriteOptions): Cure[] {
  const table = encoding.libraryOptions ?? {};
  const settings: Record<string, unknown> = librarySettings(table, options);
  const tripWith = (library: WriteOptions['library']): Trip | undefined =>
    new Findings().withinLimits(() => takeTrip(value, encoding, { ...options, library }));
  const untreated = Object.keys(table).length > 0 ? tripWith(options.library) : undefined;
  if (!untreated) return [];
  const before = faultsOf(untreated);
  const found: { cure: Cure; faults: number[] }[] = [];
  for (const [name, option] of offeredOptions(table, options)) {
    for (const setting of otherSettings(option, settings[name])) {
      const library = { ...options.library, [name]: setting };
      const trip = tripWith(library);
      if (!trip || compareFaults(faultsOf(trip), before) >= 0) continue;
      // Going back to the default is spelled out too.
      const [source] = keywordArguments({ [name]: { ...option, default: undefined } }, { library });
      const cure = { library, source, verdict: trip.verdict, changeCount: trip.differences.length };
      found.push({ cure, faults: faultsOf(trip) });
    }
  }
  return found.sort((left, right) => compareFaults(left.faults, right.faults)).map(({ cure }) => cure);
}
