import { isSuspectKey } from '../../encodings/detect.ts';
import type { Encoding } from '../../encodings/engine/encoding.ts';
import { ENCODING_ROWS } from '../../encodings/registry.ts';
import { meaningOf } from '../../read/meaning.ts';
import { namedChoices, type ReadOptions } from '../../read/options.ts';
import { readDocument } from '../../read/pipeline.ts';
import { syntaxById } from '../../read/registry.ts';
import { mayHoldDocument } from '../../read/string-literals.ts';
import { reasonOfKey } from '../../syntax/jsn/signs.ts';
import { quoteJson, type JsonStyle } from '../../syntax/print-json.ts';
import { toUtf8 } from '../../value/bytes.ts';
import type { SyntaxId } from '../../value/ids.ts';
import type { ListValue, Value } from '../../value/model.ts';
import { Findings } from '../../value/problems.ts';
import type { ReadStep } from '../../value/steps.ts';
import { visit } from '../../value/walk.ts';
import type { Report } from '../report.ts';
import type { Cutting, Piece } from '../scanning/pieces.ts';
import { LEAVE_TAGS, Stop, stopAtStart, type Alternative, type Hindsight } from '../stop.ts';
import { closedUp, Portion } from './portion.ts';
import { keepsJson, TagWatch } from './tag-watch.ts';

const STREAMED: readonly string[] = ['json', 'jsonc', 'jsonl'];

const asItStands = (syntax: 'json' | 'jsonl'): Alternative => ({
  options: { syntax },
  advice: `To stream it as it stands, name the syntax ${syntax}.`,
});

export function whyNotRead(encoding: Encoding | undefined, json: Value): string | undefined {
  const because = encoding?.needsWhole?.toRead?.(json);
  return because && `${encoding?.label} is not read record by record, because ${because}.`;
}

/** Throws a `Stop` for options with which nothing streams. */
export function requireStreamable(options: ReadOptions): void {
  const { syntax } = namedChoices(options);
  if (syntax && !STREAMED.includes(syntax))
    throw stopAtStart(
      'needs-whole',
      `${syntaxById(syntax)?.label} is not streamed: only JSON and JSON Lines are.`,
      'whole',
    );
  if (options.unwrapStrings?.length)
    throw stopAtStart('needs-whole', 'Strings are not unwrapped in a stream.', 'whole');
}

/** Takes each piece through the stages that `readDocument` takes a text through. */
export class PieceReader {
  syntax: SyntaxId = 'json';
  readonly tags: TagWatch;
  readonly #options: ReadOptions;
  readonly #isLines: boolean;
  readonly #isDetecting: boolean;
  readonly #report: Report;
  #syntaxSteps: ReadStep[] = [];

  constructor(options: ReadOptions, hindsight: Hindsight, report: Report) {
    const { syntax } = namedChoices(options);
    this.#options = options;
    this.#isLines = hindsight.isLines ?? syntax === 'jsonl';
    this.#isDetecting = syntax === undefined;
    this.#report = report;
    this.tags = new TagWatch(options, hindsight);
  }

  get steps(): ReadStep[] {
    return [...this.#syntaxSteps, this.tags.step];
  }

  /** Whether the values that it gives are the JSON that it was given. */
  get keepsJson(): boolean {
    const { numbers = 'as-written' } = this.#options;
    return numbers === 'as-written' && keepsJson(this.tags.encoding);
  }

  /** What the scanner must know, when it lays the text out in this style. */
  scanning(style: JsonStyle): Omit<Cutting, 'sizes' | 'pace'> {
    const { isDetecting: detectsTags } = this.tags;
    const prefixes = detectsTags ? ENCODING_ROWS.flatMap(({ clue }) => clue?.prefix ?? []) : [];
    return {
      style,
      isLines: this.#isLines,
      mayBeLines: this.#isDetecting,
      takesNonFinite: namedChoices(this.#options).syntax !== 'json',
      isNotableKey: (key) =>
        (detectsTags && isSuspectKey(key)) || (this.#isDetecting && reasonOfKey(key) !== undefined),
      notablePrefixes: prefixes.map((prefix) => toUtf8(quoteJson(prefix, style).slice(1, -1))),
    };
  }

  /** Whether parsing this piece could tell anything that scanning it has not. */
  wants(piece: Piece): boolean {
    return (
      piece.isFirst || piece.isNotable || this.tags.wants(piece) || this.tags.encoding?.decode !== undefined
    );
  }

  /** Parses a piece, and looks at what it says of the syntax and the encoding. */
  parse(piece: Piece): Portion {
    if (piece.isFirst || (piece.nonFiniteCount > 0 && this.syntax === 'json')) this.#detectSyntax(piece);
    const portion = new Portion(piece, this.#isLines);
    if (this.#isDetecting && piece.isNotable && portion.root.kind === 'dict') checkKeys(portion);
    this.tags.look(portion);
    return portion;
  }

  /** What a portion's values mean. */
  interpret(portion: Portion): ListValue {
    const { values } = portion;
    const because = whyNotRead(this.tags.encoding, values);
    if (because) throw portion.stop('needs-whole', because, values.items.at(0), 'whole', LEAVE_TAGS);
    return this.meaningOf(values, portion) as ListValue;
  }

  /** What some JSON of the portion means. */
  meaningOf(json: Value, portion: Portion): Value {
    const findings = new Findings();
    const meaning = findings.withinLimits(() => meaningOf(json, this.tags.encoding, this.#options, findings));
    for (const finding of findings.all) {
      if (finding.severity === 'error') throw new Stop(portion.locate(finding), 'tolerance');
      this.#report.note(finding.code, () => portion.locate(finding));
    }
    for (const assumption of meaning?.assumptions ?? []) this.#report.assume(assumption, portion);
    return meaning?.value ?? json;
  }

  /** Asks the whole-document path about this piece. Its wrappers and signs go by the start of a text. */
  #detectSyntax(piece: Piece): void {
    const { text } = closedUp(piece, this.#isLines);
    const isLines = this.#isLines;
    const stop = (message: string): Stop =>
      stopAtStart('needs-whole', message, 'whole', asItStands(isLines ? 'jsonl' : 'json'));
    const body = text.trim();
    if (this.#isDetecting && !isLines && body[0] === '"' && mayHoldDocument(body))
      throw stop('The input is one string, which may hold a document.');
    // One line alone would not show that there are several.
    const sample = isLines && !/[\n\r]/.test(body) ? `${body}\n{}` : text;
    const { syntax, steps } = readDocument(sample, { ...this.#options, encoding: 'none' });
    const found = steps.filter(({ stage }) => stage !== 'encoding');
    const [first] = found;
    const isExpected = first?.id === syntax && STREAMED.includes(syntax) && (syntax === 'jsonl') === isLines;
    if (this.#isDetecting && !isExpected)
      throw stop(
        `The input is not read as ${isLines ? 'JSON Lines' : 'JSON'}. ${first?.reason ?? ''}`.trimEnd(),
      );
    this.syntax = syntax;
    this.#syntaxSteps = found;
  }
}

/** One key anywhere in an object makes the whole text jsn. */
function checkKeys(portion: Portion): void {
  visit(portion.root, (value) => {
    if (value.kind !== 'dict') return;
    for (const [index, key] of value.keys.entries()) {
      const reason = key.kind === 'str' && reasonOfKey(key.value);
      if (reason)
        throw portion.stop(
          'needs-whole',
          `The input is jsn, because ${reason}.`,
          value.items[index],
          'whole',
          asItStands('json'),
        );
    }
  });
}
