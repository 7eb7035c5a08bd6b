import { compare, type Difference } from '../src/codec/diff/compare.ts';
import type { Encoding } from '../src/codec/encodings/engine/encoding.ts';
import type { WriteOptions } from '../src/codec/encodings/options.ts';
import { canFormat } from '../src/codec/format/tokens.ts';
import type { Value } from '../src/codec/value/model.ts';
import { Arrival } from './arrival.ts';
import { chooseEncodings, startsPlain } from './choose-encodings.ts';
import { Input } from './input.ts';
import { HEAD_LENGTH, LARGE_INPUT_LENGTH, MOST_ASSUMPTIONS, MOST_PROBLEM_MARKERS } from './limits.ts';
import { isWorthSumming } from './many-records.ts';
import { Output } from './output/output.ts';
import { PANES } from './panes.ts';
import { ProblemList } from './problem-list.ts';
import {
  type AnalysisRequest,
  type Early,
  type InputReport,
  type InputRequest,
  type Pane,
  type Progress,
  type Report,
  type Side,
} from './protocol.ts';
import { sameSettings } from './settings.ts';
import { headWindow } from './windows.ts';

/** Smaller work is over before anyone could read a progress bar. */
const PROGRESS_SIZE = 200_000;

function isShown(pane: Pane, { hidden, foldsExact }: AnalysisRequest, needsNoTags: boolean): boolean {
  return !hidden?.includes(pane) && !(pane === 'exact' && foldsExact && needsNoTags);
}

/** What the panes can show once Compat is written. */
function earlyOf(input: Input, compat: Output, request: AnalysisRequest): Early {
  const { syntax, encoding, inputText } = input.reading;
  return {
    inputs: { input: headWindow(inputText, HEAD_LENGTH) },
    reading: { syntax, encoding, needsNoTags: startsPlain(request, input) },
    outputs: {
      compat: { encoding: compat.encoding.id, window: compat.printout.head(), judged: compat.verdict() },
    },
  };
}

/** The values that the worker keeps between calls. Each is worked out again only when its own inputs change. */
export class Session {
  readonly inputs: Partial<Record<Side, Input>> = {};
  readonly arrivals: Record<Side, Arrival> = { input: new Arrival(), other: new Arrival() };
  /** The input that the outputs were written from: the current one, or the last good one. */
  written: Input | undefined;
  outputs: Record<Pane, Output> | undefined;
  /** In Compare mode, how the second input differs from the first. */
  comparison: { before: Value; after: Value; differences: Difference[] } | undefined;
  problems = new ProblemList();
  onProgress: (progress: Progress) => void = () => undefined;
  #lastGood: Input | undefined;
  #calls: Pick<AnalysisRequest, 'releases' | 'library'> = {};
  #arrival: number | undefined;
  generation = -1;

  /** The current input's value, even a partial one, else the last good value. */
  get inspected(): Input | undefined {
    return this.inputs.input?.reading.value ? this.inputs.input : this.written;
  }

  /** How the document says to call a library. */
  optionsFor({ id }: Encoding): WriteOptions {
    return { releases: this.#calls.releases, library: this.#calls.library?.[id] };
  }

  /** Makes room for another text on this side. */
  drop(side: Side): void {
    this.#forget();
    this.inputs[side] = undefined;
    this.arrivals[side].clear();
  }

  analyse(request: AnalysisRequest): Report {
    if (request.generation !== this.generation) this.#forget();
    if (request.arrival !== this.#arrival) this.#lastGood = undefined;
    this.generation = request.generation;
    this.#arrival = request.arrival;
    this.#calls = { releases: request.releases, library: request.library };
    const input = this.read('input', request.input);
    const other = request.other && this.read('other', request.other);
    if (input.state === 'good') this.#lastGood = input;
    if (input.state === 'empty') this.#lastGood = undefined;
    const recovered = input.state === 'partial' && (request.preferRecovered || !this.#lastGood);
    this.written = recovered ? input : this.#lastGood;

    // The old list holds on to the old outputs.
    this.problems = new ProblemList();
    this.#write(other ? undefined : this.written, request);
    const needsNoTags =
      this.written !== undefined &&
      startsPlain(request, this.written) &&
      this.outputs?.exact.trip?.verdict === 'lossless';
    for (const pane of PANES)
      if (this.outputs) this.outputs[pane].isShown = isShown(pane, request, needsNoTags);
    this.#compare(input.reading.value, other?.reading.value);

    this.problems.addInput('input', input);
    if (other) this.problems.addInput('other', other);
    if (this.outputs && this.written === input) this.problems.addOutputs(input, this.outputs);

    return {
      input: this.#inputReport('input', input),
      other: other && this.#inputReport('other', other),
      basis: recovered ? 'recovered' : this.written && this.written !== input ? 'stale' : 'current',
      outputs: this.outputs && { exact: this.outputs.exact.report(), compat: this.outputs.compat.report() },
      needsNoTags,
      isWorthSumming: isWorthSumming(input),
      comparedCount: this.comparison?.differences.length,
      tagCount: this.inspected?.reading.trace.length ?? 0,
      problemCounts: this.problems.counts,
      headline: this.problems.rows(0, 1).at(0),
    };
  }

  read(side: Side, { content: given, options }: InputRequest): Input {
    const known = this.inputs[side];
    const content = given ?? this.arrivals[side].content ?? known?.content;
    if (content === undefined) throw new Error('the input did not reach it');
    // The same content comes again when a request had to wait for a late part.
    const isKnown = content === known?.content && sameSettings(known.options, options);
    const report = (fraction: number): void => this.#progress('Reading', fraction * 0.4, content.length);
    if (!isKnown) report(0);
    const input = (this.inputs[side] = isKnown ? known : new Input(content, options, report));
    this.arrivals[side].clear();
    return input;
  }

  #forget(): void {
    this.#lastGood = undefined;
    this.written = undefined;
    this.outputs = undefined;
    this.comparison = undefined;
    this.problems = new ProblemList();
  }

  #progress(stage: string, fraction: number, size: number, early?: Early): void {
    if (size >= PROGRESS_SIZE) this.onProgress({ stage, fraction, size, early });
  }

  #write(input: Input | undefined, request: AnalysisRequest): void {
    const value = input?.reading.value;
    if (!value) {
      this.outputs = undefined;
      return;
    }
    const encodings = chooseEncodings(request, input);
    const optionsOf = (pane: Pane): WriteOptions => ({
      ...request.output[pane],
      ...this.optionsFor(encodings[pane]),
    });
    const serves = (output: Output, pane: Pane): boolean =>
      output.value === value &&
      output.encoding === encodings[pane] &&
      sameSettings(output.options, optionsOf(pane));
    const reusable = this.#takeOutputs(serves);
    const { length } = input.reading.inputText;
    const write = (pane: Pane, fraction: number, twin?: Output, early?: Early): Output => {
      const known = reusable[pane];
      if (!known) this.#progress(`Writing ${encodings[pane].label}`, fraction, length, early);
      return known ?? new Output(value, encodings[pane], optionsOf(pane), twin);
    };
    // Compat comes first, since it is never folded.
    const compat = write('compat', 0.4, reusable.exact);
    const isWorthShowing =
      length > LARGE_INPUT_LENGTH && input.state === 'good' && !reusable.compat && compat.trip;
    const early = isWorthShowing ? earlyOf(input, compat, request) : undefined;
    this.outputs = { exact: write('exact', 0.7, compat, early), compat };
  }

  /** Letting go of the rest first keeps old and new outputs of a large document from being held at once. */
  #takeOutputs(isWanted: (output: Output, pane: Pane) => boolean): Partial<Record<Pane, Output>> {
    const { outputs } = this;
    this.outputs = undefined;
    const kept = PANES.flatMap((pane) =>
      outputs && isWanted(outputs[pane], pane) ? [[pane, outputs[pane]]] : [],
    );
    return Object.fromEntries(kept);
  }

  #compare(before: Value | undefined, after: Value | undefined): void {
    if (this.comparison && this.comparison.before === before && this.comparison.after === after) return;
    this.comparison = before && after && { before, after, differences: compare(before, after, false) };
  }

  #inputReport(side: Side, input: Input): InputReport {
    const { syntax, encoding, steps, inPlace, findings, assumptions, questions } = input.reading;
    return {
      syntax,
      encoding,
      steps,
      window: input.firstWindow,
      state: input.state,
      decoded: !inPlace,
      formattable: canFormat(input.reading),
      markers: this.problems.rows(0, MOST_PROBLEM_MARKERS, side),
      fixable: findings.filter(
        (finding) => finding.fix && finding.severity === 'error' && input.locate(finding),
      ).length,
      assumptions: {
        first: assumptions
          .slice(0, MOST_ASSUMPTIONS)
          .map((each) => ({ ...each, location: input.locate(each) })),
        count: assumptions.length,
      },
      questions: questions.map(({ path, secret }) => ({ path, secret })),
    };
  }
}
