import { bracketsEnd } from '../../unwrap/brackets.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { Span, StrValue, Value } from '../../value/model.ts';
import type { TextEdit } from '../../value/problems.ts';
import { shorten } from '../../value/strings.ts';
import { BracketClues, type Closer } from '../brackets/clues.ts';
import { endBeforeSpace, skipSpace } from '../scanning/characters.ts';
import { characterAt, OpenContainer } from './open-container.ts';
import { rejectRest, skipStrayPunctuation, skipToDocument } from '../brackets/stray-text.ts';
import { givingUp, insertion, removal, type RepairCode } from '../scanning/repairs.ts';
import type { Mark, Scanner } from './scanner.ts';
import type { StrictParser } from './strict-parser.ts';
import { readString } from './strings.ts';
import { readBareKey, readWord, takeEllipsis } from './unquoted.ts';

const WRONG_COLON = /=>?|：|:\s*:/y;

const isCloser = (character: string): character is Closer => character === ']' || character === '}';
const isOpener = (character: string): boolean => character === '[' || character === '{';
const isSeparator = (character: string): boolean => character !== '' && ',;:，'.includes(character);

/**
 * Reads any text as some dialect of JSON, recording a repair wherever it departs from it. Containers that
 * are valid JSON are handed to the strict parser, so one fault in a large document costs little.
 */
export class TolerantParser {
  /** Whether containers were left open although the text ends with a closing bracket. */
  lacksInnerCloser = false;
  readonly #scanner: Scanner;
  readonly #strict: StrictParser;
  readonly #clues: BracketClues;
  readonly #followsIndentation: boolean;
  readonly #open: OpenContainer[] = [];
  /** Starts of containers that the strict parser has already failed in. */
  #invalid: Set<number>;
  /** Edits that clear away what the end of the text left unfinished. */
  #unfinished: TextEdit[] = [];
  #root: Value | undefined;

  constructor(scanner: Scanner, strict: StrictParser, followsIndentation = false) {
    this.#scanner = scanner;
    this.#strict = strict;
    this.#clues = new BracketClues(scanner.text);
    this.#followsIndentation = followsIndentation;
    this.#invalid = new Set(strict.failedInside);
  }

  parse(): Value | undefined {
    const scanner = this.#scanner;
    skipToDocument(scanner);
    if (scanner.next === '') return undefined;
    this.#value(undefined, scanner.mark());
    do {
      for (let open = this.#open.at(-1); open && !scanner.exhausted; open = this.#open.at(-1))
        this.#step(open);
    } while (!scanner.exhausted && this.#afterRoot());
    if (scanner.exhausted) {
      scanner.repairs.push(givingUp(scanner.at));
      while (this.#open.length > 0) this.#close(scanner.at);
    }
    return this.#root;
  }

  /** Reads one item of a container, or its end. */
  #step(open: OpenContainer): void {
    const scanner = this.#scanner;
    for (scanner.skipTrivia(); isSeparator(scanner.next); scanner.skipTrivia())
      open.separators.push(scanner.at++);
    const { next } = scanner;
    if (next === '') return this.#endOfText();
    if (this.#isOutside(open)) return this.#closeEarly(open);
    if (isCloser(next)) return this.#closer(open, next);
    const mark = scanner.mark();
    if (takeEllipsis(scanner))
      this.#drop(
        open,
        mark,
        'ellipsis',
        'These dots stand for items that were left out when the text was printed.',
      );
    else if (open.closer === '}') this.#member(open, mark);
    else this.#value(open, mark);
  }

  #member(open: OpenContainer, mark: Mark): void {
    const scanner = this.#scanner;
    if (isOpener(scanner.next)) return this.#keylessContainer(open, mark);
    const key = readString(scanner, true) ?? readBareKey(scanner);
    scanner.skipTrivia();
    const wrongColon = scanner.take(WRONG_COLON);
    if (wrongColon) scanner.replace('wrong-separator', 'Expected one colon after the key.', wrongColon, ':');
    else if (scanner.next === ':') scanner.at++;
    else
      scanner.repair('missing-colon', 'A colon is missing after this key.', key, [insertion(key.end, ':')]);
    scanner.skipTrivia();
    if (scanner.next === '' || isCloser(scanner.next) || isSeparator(scanner.next))
      this.#dropKey(open, mark, key);
    else this.#value(open, mark, key);
  }

  /** Reads or opens the value here. `mark` is where its item or member starts. */
  #value(open: OpenContainer | undefined, mark: Mark, key?: StrValue): void {
    const scanner = this.#scanner;
    const here = scanner.mark();
    const keep = (): void => {
      open?.beforeItem(mark.at);
      if (key) open?.keys.push(key);
    };
    if (isOpener(scanner.next)) {
      keep();
      return this.#container();
    }
    const valid = this.#strict.valueAt(here.at);
    if (valid && scanner.text[valid.end] === ',') {
      scanner.at = valid.end;
      keep();
      return this.#deliver(valid);
    }
    const quoted = readString(scanner, false);
    const value = quoted ?? readWord(scanner, open !== undefined);
    if (!value) return this.#abandon(mark);
    scanner.skipTrivia();
    if (quoted && scanner.next === ':') {
      // The string is a key, so a bracket or a value before it is missing.
      if (!open || (!open.implied && this.#clues.isSpare('}'))) {
        scanner.rewind(here);
        keep();
        return this.#imply(
          '}',
          here.at,
          'missing-braces',
          'This key is not inside an object: a { is missing before it.',
        );
      }
      if (key) {
        scanner.rewind(here);
        return this.#dropKey(open, mark, key);
      }
      if (this.#open.at(-2)?.closer === '}' && this.#clues.isMissing(']')) {
        scanner.rewind(here);
        return this.#closeEarly(open);
      }
    }
    keep();
    this.#deliver(value);
  }

  #container(): void {
    const scanner = this.#scanner;
    const start = scanner.at;
    const depth = this.#open.length;
    if (depth > 0 && !this.#followsIndentation && !this.#invalid.has(start)) {
      const valid = this.#strict.valueAt(start, depth);
      if (valid) {
        scanner.at = valid.end;
        return this.#deliver(valid);
      }
      this.#invalid = new Set(this.#strict.failedInside);
    }
    scanner.at++;
    this.#push(scanner.text[start] === '{' ? '}' : ']', start);
  }

  #push(closer: Closer, start: number): OpenContainer {
    const open = new OpenContainer(this.#scanner, closer, start);
    if (this.#open.push(open) > LIMITS.nesting)
      throw new LimitError('nesting', `This ${open.noun}`, characterAt(start));
    return open;
  }

  /** Opens a container that has no opening bracket. Its repair is recorded when it closes. */
  #imply(closer: Closer, start: number, code: RepairCode, message: string): void {
    const edits = [insertion(start, closer === '}' ? '{' : '[')];
    this.#push(closer, start).implied = { code, message, ...characterAt(this.#scanner.at), edits };
    this.#clues.adjust(closer, -1);
  }

  #deliver(value: Value): void {
    const open = this.#open.at(-1);
    if (open) open.add(value);
    else this.#root = value;
  }

  #close(end: number): void {
    const open = this.#open.pop();
    if (open?.implied) this.#scanner.repairs.push(open.implied);
    if (open) this.#deliver(open.finish(end, this.#strict.shapes));
  }

  #closer(open: OpenContainer, found: Closer): void {
    const scanner = this.#scanner;
    const clues = this.#clues;
    const at = characterAt(scanner.at);
    if (found === open.closer) {
      const endsTooSoon = this.#open.length === 1 && scanner.text[skipSpace(scanner.text, at.end)] === ',';
      if (endsTooSoon && clues.isSpare(found)) return this.#removeBracket(found, -1);
    } else if (!clues.isSpare(found) && this.#open.some((outer) => outer.closer === found)) {
      return this.#closeEarly(open);
    } else if (!clues.isMissing(open.closer)) {
      return this.#removeBracket(found, -1);
    } else {
      const message = `Expected ${open.closer} to close the ${open.noun}, but found ${found}.`;
      scanner.replace('wrong-bracket', message, at, open.closer).related = open.opening;
      clues.adjust(found, -1);
      clues.adjust(open.closer, 1);
    }
    open.beforeEnd();
    this.#close(++scanner.at);
  }

  #removeBracket(closer: Closer, change: number): void {
    const scanner = this.#scanner;
    const message = `This ${scanner.next} has no partner. Remove it, or add the one that is missing.`;
    scanner.replace('extra-bracket', message, characterAt(scanner.at++), '');
    this.#clues.adjust(closer, change);
  }

  /** Whether the indentation says that the container should have closed before the token here. */
  #isOutside(open: OpenContainer): boolean {
    if (!this.#followsIndentation || this.#open.length < 2 || open.items.length === 0) return false;
    const clues = this.#clues;
    return (
      clues.isMissing(open.closer) &&
      clues.indentsItems(open.start, open.items[0].start) &&
      clues.isOutdented(this.#scanner.at, open.start, isCloser(this.#scanner.next))
    );
  }

  /** Closes a container after its last item. What has come since belongs to the one around it. */
  #closeEarly(open: OpenContainer): void {
    const scanner = this.#scanner;
    const message = `A ${open.closer} is missing before this, so the ${open.noun} is never closed.`;
    const edit = insertion(open.lastEnd, open.closer);
    if (open.implied) open.implied.edits.push(edit);
    else scanner.repair('missing-bracket', message, characterAt(scanner.at), [edit]).related = open.opening;
    this.#clues.adjust(open.closer, 1);
    this.#close(open.lastEnd);
    this.#open[this.#open.length - 1].separators = open.separators;
  }

  /** A bracket opens where a key should be. */
  #keylessContainer(open: OpenContainer, mark: Mark): void {
    const scanner = this.#scanner;
    const inArray = this.#open.at(-2)?.closer === ']';
    if (inArray && open.items.length > 0 && this.#clues.isMissing('}')) return this.#closeEarly(open);
    if (scanner.next === '{') return this.#removeBracket('}', 1);
    const end = bracketsEnd(scanner.text, scanner.at);
    scanner.at = end < 0 ? scanner.text.length : end;
    this.#drop(open, mark, 'missing-key', 'Expected a key, but found an array. Give it a key, or remove it.');
  }

  #dropKey(open: OpenContainer, mark: Mark, key: StrValue): void {
    const message = `The key "${shorten(key.value, 40)}" has no value. Give it one, or remove it.`;
    if (this.#scanner.next === '') this.#abandon(mark);
    else this.#drop(open, mark, 'missing-value', message, key);
  }

  /** Leaves out everything since the mark, with the comma that went with it. */
  #drop(open: OpenContainer, mark: Mark, code: RepairCode, message: string, at?: Span): void {
    const scanner = this.#scanner;
    const edits = [removal(mark.at, scanner.at)];
    scanner.repairs.length = mark.repairs;
    scanner.repair(code, message, at ?? edits[0], edits);
    scanner.skipTrivia();
    const separator = isSeparator(scanner.next)
      ? scanner.at++
      : isCloser(scanner.next)
        ? open.separators.pop()
        : undefined;
    if (separator !== undefined) edits.push(removal(separator));
  }

  /** Leaves out an item that the end of the text cut short. */
  #abandon(mark: Mark): void {
    const scanner = this.#scanner;
    scanner.repairs.length = mark.repairs;
    scanner.at = scanner.text.length;
    this.#unfinished = [removal(mark.at, endBeforeSpace(scanner.text))];
    if (scanner.cut) scanner.cut.edits = [];
  }

  #endOfText(): void {
    const scanner = this.#scanner;
    const { cut } = scanner;
    const inner = this.#open.at(-1);
    const implied = this.#open.length === 1 ? inner?.implied : undefined;
    const end = inner?.lastEnd ?? 0;
    const closers = this.#open
      .map((open) => open.closer)
      .reverse()
      .join('');
    const edits = [...(cut?.edits ?? []), ...(inner?.removeSeparators() ?? []), ...this.#unfinished];
    if (inner) edits.push(insertion(end, closers));
    scanner.cut = undefined;

    if (implied && !cut && this.#unfinished.length === 0) {
      implied.edits = implied.edits.concat(edits);
    } else {
      if (inner?.implied && inner.items.length === 0) {
        // Both of its brackets go in at one offset, so the opening one must be recorded first.
        scanner.repairs.push(inner.implied);
        inner.implied = undefined;
      }
      const last = endBeforeSpace(scanner.text) - 1;
      const place = cut?.inside ?? `an ${inner?.noun}`;
      const lacking = inner ? `, with ${shorten(closers, 12)} still to come` : '';
      const loss = this.#unfinished.length > 0 ? ' The unfinished last item is left out.' : '';
      const message = `The input ends inside ${place}${lacking}. It was probably cut short, so the value is incomplete.${loss}`;
      scanner.repair('truncated', message, characterAt(last), edits).related = inner?.opening;
      this.lacksInnerCloser = !cut && scanner.text[last] === this.#open[0].closer;
    }
    while (this.#open.length > 0) this.#close(end);
  }

  /** Deals with what follows the document. True when it is more values, which are then read as an array. */
  #afterRoot(): boolean {
    const scanner = this.#scanner;
    const root = this.#root;
    if (scanner.cut) this.#endOfText();
    scanner.skipTrivia();
    const mark = scanner.mark();
    skipStrayPunctuation(scanner);
    if (scanner.next === '') return false;
    if (
      !root ||
      !isOpener(scanner.next) ||
      scanner.repairs.some(({ code }) => code === 'several-values' || code === 'missing-braces')
    ) {
      scanner.rewind(mark);
      rejectRest(scanner);
      return false;
    }
    const message = 'A second value starts here, but a document holds only one. Put them in an array.';
    this.#imply(']', root.start, 'several-values', message);
    scanner.rewind(mark);
    this.#deliver(root);
    return true;
  }
}
