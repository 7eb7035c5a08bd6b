import type { Encoding } from '../encodings/engine/encoding.ts';
import { librarySettings, offeredOptions, type LibraryOption } from '../encodings/engine/library-options.ts';
import type { WriteOptions } from '../encodings/options.ts';
import type { Value } from '../value/model.ts';
import { Findings } from '../value/problems.ts';
import { takeTrip, type Trip, type Verdict } from './verdict.ts';

/** A change to one of the library's own options, with which it does better on a value. */
export interface Cure {
  /** All of the option `library`, with the cure in it. */
  library: Record<string, unknown>;
  /** The change alone, in short: `skipkeys=True`, `option=OPT_NON_STR_KEYS`. */
  label: string;
  verdict: Verdict;
  changeCount: number;
}

interface Change {
  setting: unknown;
  word: string;
}

/** The changes to try, in groups of rivals. Only the best of a group is offered. */
function changesTo(option: LibraryOption, setting: unknown): Change[][] {
  const { type, choices = [] } = option;
  if (type === 'flag' || type === 'flag-or-count')
    return [[{ setting: !setting, word: setting ? 'False' : 'True' }]];
  if (type === 'flags') {
    const taken = (setting ?? []) as string[];
    return choices
      .filter((flag) => !taken.includes(flag))
      .map((flag) => [{ setting: [...taken, flag], word: flag }]);
  }
  const others = [...(option.default === undefined ? [undefined] : []), ...choices].filter(
    (choice) => choice !== setting,
  );
  return [others.map((choice) => ({ setting: choice, word: choice ?? 'None' }))];
}

/** Worst first, so that fewer refusals count for more than fewer changes. */
function faultsOf({ notes, raised, differences }: Trip): number[] {
  return [notes.filter(({ severity }) => severity === 'error').length, raised ? 1 : 0, differences.length];
}

interface Tried {
  faults: number[];
}

function byFaults(left: Tried, right: Tried): number {
  return left.faults.map((count, index) => count - right.faults[index]).find(Boolean) ?? 0;
}

/** Tries each option in turn, and gives those that leave fewer faults, the best first. */
export function curesFor(value: Value, encoding: Encoding, options: WriteOptions): Cure[] {
  const table = encoding.libraryOptions;
  if (!table) return [];
  const settings: Record<string, unknown> = librarySettings(table, options);
  const attempt = (library: Cure['library'], label: string): (Tried & { cure: Cure })[] => {
    const trip = new Findings().withinLimits(() => takeTrip(value, encoding, { ...options, library }));
    if (!trip) return [];
    return [
      {
        faults: faultsOf(trip),
        cure: { library, label, verdict: trip.verdict, changeCount: trip.differences.length },
      },
    ];
  };
  const untreated = attempt(settings, '').at(0);
  if (!untreated) return [];
  return offeredOptions(table, options)
    .flatMap(([name, option]) =>
      changesTo(option, settings[name]).flatMap((rivals) =>
        rivals
          .flatMap(({ setting, word }) => attempt({ ...settings, [name]: setting }, `${name}=${word}`))
          .sort(byFaults)
          .slice(0, 1),
      ),
    )
    .filter((tried) => byFaults(tried, untreated) < 0)
    .sort(byFaults)
    .map(({ cure }) => cure);
}
