import { styleFor } from '../encodings/encode.ts';
import { censusOf } from '../encodings/engine/census.ts';
import type { Encoding } from '../encodings/engine/encoding.ts';
import type { Origins } from '../encodings/engine/outputs.ts';
import { ASSUMED_OUTPUT } from '../encodings/engine/writer.ts';
import { mayChangeJson, type WriteOptions } from '../encodings/options.ts';
import { printJson } from '../syntax/print-json.ts';
import { ANY_CLASS, ANY_ENUM, isAssumed, readAs, readingOf, READING_NOUNS } from '../value/class-readings.ts';
import type { ClassReading, Value } from '../value/model.ts';
import { shorten } from '../value/strings.ts';
import { typeName } from '../value/type-names.ts';
import { isMystery } from '../value/unknown.ts';
import { transformThroughout, visitThroughout } from '../value/walk.ts';
import { takeTrip, type Trip, type Verdict } from './verdict.ts';

/** Why the real library might give another text or verdict. `reason` is a whole sentence. */
export interface Doubt {
  /** With `unknown` there is no text. With `stand-in` the verdict holds, and only the text is in doubt. */
  cause: 'unknown' | 'assumed' | 'stand-in';
  reason: string;
}

/** What a value leaves open. */
interface Gaps {
  /** The readings that some class could take in place of its own, each with the name of one such class. */
  others: Map<ClassReading, string>;
  /** A value of which not even the type is known. */
  mystery?: Value;
  standIn?: Value;
  guess?: string;
}

const OUTCOMES: Record<Verdict, string> = {
  lossless: 'it would come back whole',
  changed: 'it would come back changed',
  refused: 'it would be refused',
  unreadable: 'it could not be read back',
};

const gapsByRoot = new WeakMap<Value, Gaps>();

function gapsOf(root: Value): Gaps {
  const known = gapsByRoot.get(root);
  if (known) return known;
  const gaps: Gaps = { others: new Map() };
  if (!censusOf(root).mayHaveGaps) return gaps;
  visitThroughout(root, (value) => {
    if (value.standIn) gaps.standIn ??= value;
    gaps.guess ??= value.guess;
    if (isMystery(value)) gaps.mystery ??= value;
    if (!isAssumed(value)) return;
    for (const reading of value.assumed)
      if (reading !== readingOf(value) && !gaps.others.has(reading)) gaps.others.set(reading, value.name);
  });
  gapsByRoot.set(root, gaps);
  return gaps;
}

/**
 * The other readings to try. All classes change together, and so do all enums: a library that takes a mixture
 * takes each of its parts.
 */
function combinations({ others }: Gaps): ClassReading[][] {
  const [classes, enums] = [ANY_CLASS, ANY_ENUM].map((family) => family.filter((one) => others.has(one)));
  const pairs = classes.flatMap((first) => enums.map((second) => [first, second]));
  return [...[...classes, ...enums].map((reading) => [reading]), ...pairs];
}

/** The value under each other reading, with the clause that supposes it: `If User were a namedtuple`. */
export function* otherReadings(root: Value): Generator<{ value: Value; supposing: string }> {
  const gaps = gapsOf(root);
  for (const readings of combinations(gaps)) {
    const value = transformThroughout(root, (node) =>
      isAssumed(node) ? readings.reduce(readAs, node) : node,
    );
    const were = readings.map((one) => `${shorten(gaps.others.get(one) ?? '')} were ${READING_NOUNS[one]}`);
    yield { value, supposing: `If ${were.join(' and ')}` };
  }
}

function doubtOfReadings(
  root: Value,
  encoding: Encoding,
  options: WriteOptions,
  trip: Trip,
): Doubt | undefined {
  const style = styleFor(encoding, {});
  let text: string | undefined;
  for (const { value, supposing } of otherReadings(root)) {
    const other = takeTrip(value, encoding, options);
    const isAlike = other.verdict === trip.verdict && !other.unknown;
    if (isAlike && (trip.refused || printJson(other.json, style) === (text ??= printJson(trip.json, style))))
      continue;
    const outcome = other.unknown
      ? 'the input would not tell the result'
      : isAlike
        ? 'the text would differ'
        : OUTCOMES[other.verdict];
    return { cause: 'assumed', reason: `${supposing}, ${outcome}.` };
  }
  return undefined;
}

function doubtOf(root: Value, encoding: Encoding, options: WriteOptions, trip: Trip): Doubt | undefined {
  if (trip.unknown) return { cause: 'unknown', reason: trip.unknown.message };
  const { mystery, standIn, guess: premise } = gapsOf(root);
  if (premise) return { cause: 'assumed', reason: premise };
  const ofReadings = doubtOfReadings(root, encoding, options, trip);
  if (ofReadings || trip.refused) return ofReadings;
  const guess = trip.notes.find(({ code }) => code === ASSUMED_OUTPUT);
  if (guess) return { cause: 'assumed', reason: guess.message };
  if (mystery)
    return { cause: 'assumed', reason: `The input does not tell what the ${shorten(typeName(mystery))} is.` };
  return (
    standIn && {
      cause: 'stand-in',
      reason: /set$/.test(standIn.kind)
        ? 'The program does not tell in which order a set has its members, so the real text may differ.'
        : `A ${typeName(standIn, encoding.library.language)} is a stand-in, so the real text differs.`,
    }
  );
}

/** `doubt` is absent when the trip holds for every value that the input could stand for. */
export interface Judgement extends Trip {
  doubt?: Doubt;
}

/** Takes the trip, and tries the other readings of the value. May throw a `LimitError`. */
export function judge(
  root: Value,
  encoding: Encoding,
  options: WriteOptions = {},
  origins?: Origins,
): Judgement {
  const trip = takeTrip(root, encoding, options, origins);
  return { ...trip, doubt: doubtOf(root, encoding, options, trip) };
}

/** What `judge` would find, less the value read back, when the library leaves all of the value alone. */
export function judgeUntouched(
  root: Value,
  encoding: Encoding,
  options: WriteOptions,
): Judgement | undefined {
  if (!encoding.leavesAlone || mayChangeJson(options)) return undefined;
  const census = censusOf(root);
  if (!census.isJson || census.mayHaveGaps || !encoding.leavesAlone(root)) return undefined;
  return {
    json: root,
    verdict: 'lossless',
    refused: false,
    differences: [],
    notes: [],
    types: [],
    enums: [],
  };
}
