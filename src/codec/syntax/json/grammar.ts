import { dict, list, str } from '../../value/build.ts';
import type { Span, StrValue, Value } from '../../value/model.ts';
import type { Dialect, Reading } from '../brackets/dialect.ts';
import { reachNextValue, removeText, skipStrayPunctuation } from '../brackets/document.ts';
import { Frame } from '../brackets/frame.ts';
import type { BracketParser } from '../brackets/parser.ts';
import { characterAt } from '../brackets/separators.ts';
import { OPEN_BRACE, OPEN_BRACKET, QUOTE } from '../scanning/characters.ts';
import { OMITTED_ITEMS, readOmission, takePlaceholder } from './gaps.ts';
import type { JsonScanner } from './scanner.ts';
import type { StrictParser } from './strict-parser.ts';
import { readString } from './strings.ts';
import { readBareKey, readWord } from './unquoted.ts';

/** Text before the first bracket, unless it is a string, or a value and its comment. */
const LEADING_TEXT = /(?!["'“”‘]|\\+"|[\w.+-]+\s*(?:\/[/*]|#))[^[{]+(?=[[{])/y;

/**
 * Reads any text as JSON, JSONC or JSON5. Containers that are valid JSON are handed to the strict parser, so
 * one fault in a large document costs little.
 */
export class JsonGrammar implements Dialect {
  readonly scanner: JsonScanner;
  readonly hasParentheses = false;
  readonly omittedItems = OMITTED_ITEMS;
  readonly #strict: StrictParser;
  /** Starts of containers that the strict parser has already failed in. Absent when it may take none. */
  #invalid: Set<number> | undefined;

  constructor(scanner: JsonScanner, strict: StrictParser, followsIndentation: boolean) {
    this.scanner = scanner;
    this.#strict = strict;
    this.#invalid = followsIndentation ? undefined : new Set(strict.failedInside);
  }

  readTerm(frame: Frame, code: number): Reading | undefined {
    const { scanner } = this;
    const start = scanner.at;
    const isOpener = code === OPEN_BRACE || code === OPEN_BRACKET;
    const gap = code === QUOTE ? undefined : this.#readGap(frame);
    if (gap) return gap;
    if (frame.awaitsKey) return isOpener ? undefined : (readString(scanner, true) ?? readBareKey(scanner));
    const mayBeValid = !isOpener || (frame.outer && this.#invalid?.has(start) === false);
    const valid = mayBeValid ? this.#strict.valueAt(start, frame.depth) : undefined;
    if (valid && (isOpener || scanner.text[valid.end] === ',')) {
      scanner.at = valid.end;
      return valid;
    }
    if (!isOpener) return readString(scanner, false) ?? readWord(scanner, frame.outer !== undefined);
    if (mayBeValid) this.#invalid = new Set(this.#strict.failedInside);
    return new Frame(frame, code === OPEN_BRACE ? 'dict' : 'list', start, ++scanner.at);
  }

  #readGap(frame: Frame): Value | undefined {
    const { scanner } = this;
    const at = frame.outer && takePlaceholder(scanner);
    if (!at) return frame.awaitsKey ? undefined : readOmission(scanner, frame.awaitsValue);
    return frame.awaitsKey
      ? str(scanner.text.slice(at.start, at.end), at)
      : scanner.opaque('placeholder', at);
  }

  build(frame: Frame, at: Span): Value {
    if (frame.bracket !== 'dict') return list(frame.items(), at);
    return dict(this.#strict.shapes.share(frame.keys() as StrValue[]), frame.items(), at);
  }

  allowsTrailingComma(): boolean {
    return this.scanner.accepts('trailingCommas');
  }
}

/** A document is one value. Several are read as an array, and any other text is left out. */
export function readJsonDocument(parser: BracketParser, grammar: JsonGrammar): Value | undefined {
  const { scanner } = grammar;
  skipStrayPunctuation(grammar);
  const leading = scanner.takeSpan(LEADING_TEXT);
  if (leading) removeText(scanner, leading, 'before');
  const first = parser.value();
  scanner.skipTrivia();
  const mark = scanner.mark();
  const startsValue = (): boolean =>
    '[{'.includes(scanner.next) && !scanner.repairs.some(({ code }) => code === 'missing-braces');
  if (!first || !reachNextValue(grammar, startsValue)) return first;
  const second = characterAt(scanner.at);
  scanner.rewind(mark);
  const all = parser.moreValues(first, second);
  reachNextValue(grammar, () => false);
  return all;
}
