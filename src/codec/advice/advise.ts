import { takeTrip } from '../diff/verdict.ts';
import type { Encoding } from '../encodings/engine/encoding.ts';
import type { WriteOptions } from '../encodings/options.ts';
import type { CustomType, Value } from '../value/model.ts';
import { Findings } from '../value/problems.ts';
import { hookNoun, withFullHook, withHookFor } from './hooks.ts';
import { ANY_READER, byFaults, isMet, TYPES_BACK, type Need, type NeedId } from './needs.ts';
import { optionChanges } from './option-changes.ts';
import { outcomeOf, STOPPED, type Outcome } from './outcome.ts';
import { remedyOf, type Remedy, type Trial } from './remedy.ts';
import { specimenOf } from './specimen.ts';

/** What advice is asked about. */
export interface Case {
  root: Value;
  types: readonly CustomType[];
  /** Those of one language. */
  encodings: readonly Encoding[];
  /** What each pane shows. */
  inHand: Record<Encoding['role'], Encoding>;
  optionsFor(encoding: Encoding): WriteOptions;
  /** The one source of results, which the Matrix has its rows from too. */
  outcomeOf(encoding: Encoding, options: WriteOptions): Promise<Outcome>;
  /** Awaited before each trip that `outcomeOf` does not take. */
  pause?(): Promise<void>;
}

export interface Recommendation {
  need: NeedId;
  /** With `unmet`, the remedy is only the nearest. With `unknown`, a value that the input does not tell decides. */
  status: 'met' | 'unmet' | 'unknown';
  /** Absent when every library refuses. */
  remedy?: Remedy;
  /** With the library in hand or the language's own, when that is not the remedy already. */
  cure?: Remedy;
  /** Why a default function or a replacer is no cure, as a whole sentence. */
  obstacle?: string;
}

interface Choice extends Pick<Recommendation, 'status' | 'obstacle'> {
  trial?: Trial;
  cure?: Trial;
}

/** Why no function helps, by what the library says when it refuses. */
const OBSTACLES: readonly [RegExp, (path: string) => string][] = [
  [/^its key is|^it sorts keys/, (path) => `is never asked about keys. Make those at ${path} strings first.`],
  [/contains itself/, (path) => `cannot cure a cycle. Put an id in place of the reference at ${path}.`],
  [/is not JSON serializable|unknown type/, (path) => `needs you to say what the value at ${path} becomes.`],
];

class Search {
  readonly #case: Case;
  readonly #need: Need;

  constructor(subject: Case, need: Need) {
    this.#case = subject;
    this.#need = need;
  }

  async choose(): Promise<Choice> {
    const { cure, obstacle } = await this.#cure();
    return { ...(await this.#best(cure)), cure, obstacle };
  }

  /** What was chosen for a specimen, with the whole value's outcomes. Gives nothing if those tell another story. */
  async confirm({ trial, cure, status, obstacle }: Choice): Promise<Choice | undefined> {
    // An obstacle names a path, and a specimen's indexes are not the value's.
    if (obstacle) return undefined;
    const confirmed = new Map<Trial | undefined, Trial>();
    for (const each of new Set([trial, cure])) {
      if (!each) continue;
      const { outcome } = await this.#try(each.encoding, each.options);
      const [expected, found] = [each.outcome, outcome].map((one) =>
        this.#need.faults(one).map(Boolean).join(),
      );
      if (expected !== found) return undefined;
      confirmed.set(each, { ...each, outcome });
    }
    return { status, trial: confirmed.get(trial), cure: confirmed.get(cure) };
  }

  /** The first call that meets the need, in order of preference, or else the one that comes nearest. */
  async #best(cure: Trial | undefined): Promise<Choice> {
    const tried: Trial[] = [];
    for await (const trial of this.#trials(cure)) {
      if (isMet(this.#need, trial.outcome)) return { trial, status: 'met' };
      tried.push(trial);
    }
    const untold = tried.find(({ outcome }) => outcome.doubt?.cause === 'unknown');
    return untold
      ? { trial: untold, status: 'unknown' }
      : { trial: this.#fewestFaults(tried), status: 'unmet' };
  }

  async *#trials(cure: Trial | undefined): AsyncGenerator<Trial> {
    const admitted = this.#case.encodings.filter(this.#need.admits);
    const preferred = this.#need.preferred.flatMap((id) => admitted.filter((each) => each.id === id));
    for (const encoding of preferred) yield this.#try(encoding);
    for (const encoding of preferred) yield this.#withBestOption(encoding);
    if (cure) yield cure;
    for (const encoding of admitted) if (!preferred.includes(encoding)) yield this.#try(encoding);
    for (const encoding of admitted) if (!preferred.includes(encoding)) yield this.#withBestOption(encoding);
  }

  /** What does better than the library in hand does now, with nothing to install. */
  async #cure(): Promise<{ cure?: Trial; obstacle?: string }> {
    const { encodings, inHand } = this.#case;
    const own = encodings.filter((each) => each === inHand[this.#need.role] && this.#need.admits(each));
    const current = own.length > 0 ? await this.#try(own[0]) : undefined;
    const meets = (trial: Trial | undefined): boolean => !!trial && isMet(this.#need, trial.outcome);
    // A library that takes a function is one that people have. If it will do as it is, that is the cure.
    const trials =
      current && (!meets(current) || hookNoun(current.encoding))
        ? [await this.#withBestOption(current.encoding)]
        : [];
    // A function makes plain JSON, from which no type comes back.
    const host =
      this.#need.role === 'compat' &&
      [...own, ...encodings.filter(({ library }) => !library.install)].find(hookNoun);
    const isHeld = current && (meets(current) || meets(trials[0]));
    const hooked = host && !(isHeld && host === current.encoding) ? await this.#withHook(host) : undefined;
    const cure = this.#fewestFaults([...trials, ...(hooked?.trial ? [hooked.trial] : [])]);
    const isBetter = cure && (!current || byFaults(this.#need, cure.outcome, current.outcome) < 0);
    // Dropping data is no step towards getting it back.
    const helps = meets(cure) || (isBetter && (this.#need.role === 'compat' || !cure.outcome.loss));
    return { cure: helps ? cure : undefined, obstacle: meets(cure) || isHeld ? undefined : hooked?.obstacle };
  }

  async #withHook(host: Encoding): Promise<{ trial?: Trial; obstacle?: string }> {
    const full = withFullHook(host) as Encoding;
    const alone = await this.#try(full);
    const { options } = await this.#withBestOption(full);
    const hooked = new Findings().withinLimits(() => withHookFor(this.#case.root, host, options));
    const trial = hooked && { ...(await this.#try(hooked.encoding, options)), hookCode: hooked.code };
    const { refusal } = alone.outcome;
    if (!refusal) return { trial };
    const why = OBSTACLES.find(([sign]) => sign.test(refusal.message))?.[1](refusal.path);
    return {
      trial,
      obstacle: `A ${hookNoun(host)} ${why ?? `does not help at ${refusal.path}: ${refusal.message}.`}`,
    };
  }

  async #try(encoding: Encoding, options = this.#case.optionsFor(encoding)): Promise<Trial> {
    return { encoding, options, outcome: await this.#case.outcomeOf(encoding, options) };
  }

  async #withBestOption(encoding: Encoding): Promise<Trial> {
    const trials = [await this.#try(encoding)];
    if (isMet(this.#need, trials[0].outcome)) return trials[0];
    for (const options of optionChanges(encoding, trials[0].options)) {
      const trial = await this.#try(encoding, options);
      if (isMet(this.#need, trial.outcome)) return trial;
      trials.push(trial);
    }
    return this.#fewestFaults(trials) as Trial;
  }

  #fewestFaults(trials: Trial[]): Trial | undefined {
    return trials.toSorted((left, right) => byFaults(this.#need, left.outcome, right.outcome)).at(0);
  }
}

/** The same case for a part of its value. */
function caseFor(root: Value, subject: Case): Case {
  return {
    ...subject,
    root,
    async outcomeOf(encoding, options) {
      await subject.pause?.();
      const trip = new Findings().withinLimits(() => takeTrip(root, encoding, options));
      if (!trip) return STOPPED;
      // Of all doubts, only this one bears on the choice.
      const doubt = trip.unknown && ({ cause: 'unknown', reason: trip.unknown.message } as const);
      return outcomeOf(root, { ...trip, doubt });
    },
  };
}

/** A search takes dozens of trips. A large value takes only those that its specimen's search has chosen. */
async function recommend(subject: Case, specimen: Value, need: Need): Promise<Recommendation> {
  const { root, types } = subject;
  const search = new Search(subject, need);
  const likely = specimen === root ? undefined : await new Search(caseFor(specimen, subject), need).choose();
  const { status, trial, cure, obstacle } =
    (likely && (await search.confirm(likely))) ?? (await search.choose());
  const describe = (one: Trial | undefined): Remedy | undefined =>
    one && one.outcome.refusalCount === 0
      ? new Findings().withinLimits(() => remedyOf({ root, specimen, types }, need, one))
      : undefined;
  const [remedy, own] = [describe(trial), trial === cure ? undefined : describe(cure)];
  return { need: need.id, status, remedy, cure: own?.code === remedy?.code ? undefined : own, obstacle };
}

/** One recommendation for each need. */
export async function advise(subject: Case): Promise<Recommendation[]> {
  const specimen = specimenOf(subject.root);
  return [await recommend(subject, specimen, ANY_READER), await recommend(subject, specimen, TYPES_BACK)];
}
