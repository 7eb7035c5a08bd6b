import { outcomeOf, STOPPED, type Outcome } from '../../src/codec/advice/outcome.ts';
import { judge, type Judgement } from '../../src/codec/diff/certainty.ts';
import { describe } from '../../src/codec/diff/describe.ts';
import { takeTrip, type Trip } from '../../src/codec/diff/verdict.ts';
import { styleFor } from '../../src/codec/encodings/encode.ts';
import type { Encoding } from '../../src/codec/encodings/engine/encoding.ts';
import { keywordArguments } from '../../src/codec/encodings/engine/library-options.ts';
import type { WriteOptions } from '../../src/codec/encodings/options.ts';
import { printJson } from '../../src/codec/syntax/print-json.ts';
import { dict, list, str } from '../../src/codec/value/build.ts';
import { STRUCT_FIELDS, type Value } from '../../src/codec/value/model.ts';
import { Findings } from '../../src/codec/value/problems.ts';
import { isJsonType, typeName, type Language } from '../../src/codec/value/type-names.ts';
import { visit } from '../../src/codec/value/walk.ts';
import { MATRIX_ITEMS_PER_SAMPLE, MATRIX_SAMPLES_PER_TYPE, MOST_MATRIX_TYPES } from '../limits.ts';
import { measure } from '../output/sizes.ts';
import type { MatrixRow } from './protocol.ts';

type Cell = MatrixRow['cells'][number];

const SEVERITY: Record<Cell['verdict'], number> = {
  lossless: 0,
  changed: 1,
  unknown: 2,
  unreadable: 3,
  refused: 4,
};

/** A container with harmless items, so that its verdict is its own and not its children's. */
function hollow(value: Value): Value {
  if (
    !('items' in value) ||
    Object.hasOwn(STRUCT_FIELDS, value.kind) ||
    (value.kind === 'dict' && value.subtype === 'GeoJSON')
  )
    return value;
  const kept =
    'fields' in value || value.kind === 'custom'
      ? value.items
      : value.items.slice(0, MATRIX_ITEMS_PER_SAMPLE);
  const items = kept.map((_, index) => str(`item ${index}`));
  return value.kind === 'dict'
    ? { ...value, items, keys: value.keys.slice(0, items.length) }
    : { ...value, items };
}

function sampleCell(sample: Value, encoding: Encoding, options: WriteOptions, language?: Language): Cell {
  const trip = new Findings().withinLimits(() => takeTrip(list([sample]), encoding, options));
  if (!trip) return { verdict: 'refused', note: 'Past a limit' };
  const refusal = trip.notes.find((note) => note.exception);
  if (refusal) return { verdict: 'refused', note: `${refusal.exception}: ${refusal.message}` };
  if (trip.unknown) return { verdict: 'unknown', note: trip.unknown.message };
  if (trip.raised)
    return { verdict: 'unreadable', note: `${trip.raised.exception} on reading: ${trip.raised.message}` };
  const difference = trip.differences.at(0);
  return difference
    ? { verdict: 'changed', note: describe(difference, true, language) }
    : { verdict: 'lossless', note: 'Comes back the same' };
}

/** One document through every encoding, and each of its types on its own. */
export class Matrix {
  readonly root: Value;
  readonly types: { name: string; count: number; samples: Value[] }[];

  readonly #language: Language | undefined;
  /** By the options of the call. Rows and advice both come from these, so they cannot disagree. */
  readonly #outcomes = new WeakMap<Encoding, Map<string, Outcome>>();

  constructor(root: Value, language?: Language) {
    this.#language = language;
    this.root = root;
    const byName = new Map<string, Matrix['types'][number]>();
    visit(root, (value) => {
      if (value.kind === 'ref') return;
      const name = typeName(value, language);
      const type = byName.get(name) ?? { name, count: 0, samples: [] };
      if (type.count++ === 0) byName.set(name, type);
      if (type.samples.length < MATRIX_SAMPLES_PER_TYPE) type.samples.push(hollow(value));
    });
    const isJson = ({ samples }: Matrix['types'][number]): number => Number(isJsonType(samples[0]));
    this.types = [...byName.values()]
      .sort((left, right) => isJson(left) - isJson(right))
      .slice(0, MOST_MATRIX_TYPES);
  }

  outcome(encoding: Encoding, options: WriteOptions): Outcome {
    return (
      this.#outcomes.get(encoding)?.get(JSON.stringify(options)) ??
      this.#keep(
        encoding,
        options,
        new Findings().withinLimits(() => judge(this.root, encoding, options)),
      )
    );
  }

  async row(encoding: Encoding, options: WriteOptions, isWanted: () => boolean): Promise<MatrixRow> {
    const written = new Findings().withinLimits(() => {
      const trip = judge(this.root, encoding, options);
      return {
        trip,
        text: trip.refused ? undefined : printJson(trip.json, styleFor(encoding, options, this.root)),
      };
    });
    const { verdict, doubt, changeCount } = this.#keep(encoding, options, written?.trip);
    return {
      encoding: encoding.id,
      arguments: keywordArguments(encoding.libraryOptions ?? {}, options),
      verdict,
      doubt,
      changeCount,
      cells: this.#cells(encoding, options, written?.trip),
      sizes: written?.text === undefined ? undefined : await measure(written.text, isWanted),
    };
  }

  #keep(encoding: Encoding, options: WriteOptions, trip: Judgement | undefined): Outcome {
    const outcome = trip ? outcomeOf(this.root, trip, this.#language) : STOPPED;
    const known = this.#outcomes.get(encoding) ?? new Map<string, Outcome>();
    this.#outcomes.set(encoding, known.set(JSON.stringify(options), outcome));
    return outcome;
  }

  /** Samples speak for each type even when the document is refused; its own trip adds what they miss. */
  #cells(encoding: Encoding, options: WriteOptions, trip: Trip | undefined): Cell[] {
    const worst = new Map<string, Cell>();
    const record = (name: string, verdict: Cell['verdict'], note: () => string): void => {
      if (SEVERITY[verdict] > SEVERITY[worst.get(name)?.verdict ?? 'lossless'] || !worst.has(name))
        worst.set(name, { verdict, note: note() });
    };
    for (const { name, samples } of this.types) {
      for (const { verdict, note } of samples.map((sample) =>
        sampleCell(sample, encoding, options, this.#language),
      ))
        record(name, verdict, () => note);
    }
    for (const difference of trip?.differences ?? []) {
      const { kind, before } = difference;
      const isOwn = before && (kind === 'type' || kind === 'value');
      record(
        isOwn
          ? typeName(before, this.#language)
          : kind === 'key'
            ? typeName(dict([], []), this.#language)
            : '',
        'changed',
        () => describe(difference, true, this.#language),
      );
    }
    return this.types.map(({ name }) => worst.get(name) as Cell);
  }
}
