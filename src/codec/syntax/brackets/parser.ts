import { bracketsEnd } from '../../unwrap/brackets.ts';
import type { Span, Value } from '../../value/model.ts';
import type { TextEdit } from '../../value/problems.ts';
import { shorten } from '../../value/strings.ts';
import { COLON, COMMA, DOT, endBeforeSpace, skipSpace } from '../scanning/characters.ts';
import { insertion, removal, type RepairCode } from '../scanning/repairs.ts';
import { END, type Mark, type Scanner } from '../scanning/scanner.ts';
import { BracketClues } from './clues.ts';
import { TERM_FOLLOWS, type Dialect, type Reading } from './dialect.ts';
import { BRACKETS, Frame } from './frame.ts';
import { readPlainItems } from './plain-items.ts';
import { characterAt, isSeparator, settleBeforeEnd, settleBeforeItem } from './separators.ts';

const WRONG_COLON = /=>?|：|:\s*:/y;
const ELLIPSIS = /(?:\.{3,}|…)(?=\s*(?:[,\]}]|$))/y;
const JUNK = /[^\s,:()[\]{}'"]+|[^]/uy;
const PROGRESS_STEP = 1 << 21;

/** Reads brackets, commas and colons for any dialect, recording a repair wherever they are damaged. */
export class BracketParser {
  /** Whether brackets were left open although the text ends with a closing one. */
  lacksInnerCloser = false;
  readonly dialect: Dialect;
  readonly #onProgress: ((fraction: number) => void) | undefined;
  readonly #scanner: Scanner;
  readonly #clues: BracketClues;
  readonly #followsIndentation: boolean;
  #frame = new Frame(undefined, 'root', 0, 0);
  /** The edit that clears away an item that the end of the text left unfinished. */
  #unfinished: TextEdit | undefined;
  #nextProgress = PROGRESS_STEP;

  constructor(dialect: Dialect, followsIndentation: boolean, onProgress?: (fraction: number) => void) {
    this.#onProgress = onProgress;
    this.dialect = dialect;
    this.#scanner = dialect.scanner;
    this.#clues = new BracketClues(dialect.scanner, dialect.hasParentheses);
    this.#followsIndentation = followsIndentation;
  }

  /** Reads one value from the scanner's place, and stops at what follows it. */
  value(): Value | undefined {
    const root = (this.#frame = new Frame(undefined, 'root', 0, 0));
    const code = this.#scanner.skipTrivia();
    root.item = this.#scanner.mark();
    if (code !== END) this.#term(root, code);
    return this.#finish(root);
  }

  /** Reads the values from the scanner's place on as further items of an array that lacks its brackets. */
  moreValues(first: Value, at: Span): Value | undefined {
    const root = (this.#frame = new Frame(undefined, 'root', 0, 0));
    const message = 'A second value starts here, but a document holds only one. Put them in an array.';
    this.#imply('list', first.start, 'several-values', message, at).add(first, first.end);
    return this.#finish(root);
  }

  #finish(root: Frame): Value | undefined {
    const scanner = this.#scanner;
    while (this.#frame !== root && !scanner.exhausted) this.#step(this.#frame);
    if (scanner.cut && !scanner.exhausted) this.#endOfText();
    while (this.#frame !== root) this.#closeAt(scanner.at);
    return root.items().at(0);
  }

  #isCloser(code: number): boolean {
    if (code === 0x29) return this.dialect.hasParentheses;
    return code === 0x5d || code === 0x7d || (code === 0x3e && this.#frame.closer === '>');
  }

  #isSeparator(code: number): boolean {
    return isSeparator(code) && !(code === COLON && this.dialect.hasSymbols);
  }

  #endsItem(code: number): boolean {
    return code === END || this.#isSeparator(code) || this.#isCloser(code);
  }

  /** Reads the next item or key of a frame, or a key's value, or the frame's end. */
  #step(frame: Frame): void {
    const scanner = this.#scanner;
    const isClean = !frame.item && !frame.separators && !this.#followsIndentation;
    if (isClean && readPlainItems(this.dialect, frame, this.#nextProgress))
      return this.#term(frame, scanner.text.charCodeAt(scanner.at));
    let code = scanner.skipTrivia();
    if (frame.awaitsValue) return this.#memberValue(frame, code);
    for (; this.#isSeparator(code); code = scanner.skipTrivia()) {
      if (code === COLON && frame.outer?.awaitsKey && this.#clues.isMissing(frame.closer))
        return this.#closeEarly(frame);
      if (frame.separators) frame.separators.push(scanner.at++);
      else frame.separators = [scanner.at++];
    }
    if (scanner.at > this.#nextProgress) {
      this.#nextProgress = scanner.at + PROGRESS_STEP;
      this.#onProgress?.(scanner.at / scanner.text.length);
    }
    if (code === END) return this.#endOfText();
    if (this.#followsIndentation && this.#isOutside(frame, code)) return this.#closeEarly(frame);
    if (this.#isCloser(code)) return this.#closer(frame, scanner.next);
    frame.item = scanner.mark();
    const mayBeDots =
      (code === DOT || code === 0x2026) && (frame.bracket === 'dict' || !this.dialect.hasEllipsis);
    if (!mayBeDots || !scanner.skip(this.dialect.omittedItems ?? ELLIPSIS)) return this.#term(frame, code);
    const message = 'These dots stand for items that were left out, so the value is incomplete.';
    this.#drop(frame, 'ellipsis', message);
  }

  #memberValue(frame: Frame, next: number): void {
    const scanner = this.#scanner;
    const { text, at } = scanner;
    const isSound = next === COLON && text.charCodeAt(skipSpace(text, at + 1)) !== COLON;
    const wrong = isSound ? undefined : scanner.takeSpan(WRONG_COLON);
    if (wrong) scanner.replace('wrong-separator', 'Expected one colon after the key.', wrong, ':');
    else if (next === COLON) scanner.at++;
    else
      scanner.repair('missing-colon', 'A colon is missing after this key.', this.#keySpan(frame), [
        insertion(frame.keyEnd, ':'),
      ]);
    const code = scanner.skipTrivia();
    if (this.#endsItem(code)) this.#dropValueless(frame);
    else this.#term(frame, code);
  }

  #term(frame: Frame, code: number): void {
    const isOpener = code === 0x5b || code === 0x7b;
    const here = isOpener ? undefined : frame.awaitsValue ? this.#scanner.mark() : frame.item;
    this.#follow(frame, this.#read(frame, code), here);
  }

  #read(frame: Frame, code: number): Reading | undefined {
    const { dialect } = this;
    return dialect.readPlain?.(frame, code) ?? dialect.readTerm(frame, code) ?? this.#unreadable(frame);
  }

  /** Carries a term on until it is whole or opens a bracket. `here` is where it starts, if it has none so far. */
  #follow(frame: Frame, first: Reading | undefined, here?: Mark): void {
    const scanner = this.#scanner;
    for (let reading = first; reading;) {
      if (reading === TERM_FOLLOWS) {
        const code = scanner.skipTrivia();
        if (this.#endsItem(code)) return this.#dropValueless(frame);
        reading = this.#read(frame, code);
      } else if (reading instanceof Frame) {
        settleBeforeItem(scanner, frame);
        this.#frame = reading;
        return;
      } else {
        const term: Value = reading;
        reading = this.dialect.extend?.(term, frame);
        if (reading) continue;
        const end = scanner.at;
        const mayBeKey = here && !frame.awaitsKey && scanner.skipTrivia() === COLON;
        if (!mayBeKey || !this.#rereadsAsKey(frame, term, here)) this.#add(frame, term, end);
      }
    }
  }

  #add(frame: Frame, value: Value, end: number): void {
    if (frame.bracket === 'set' && frame.size === 0) {
      const code = this.#scanner.skipTrivia();
      if (code === COLON || (value.kind === 'str' && code !== COMMA && !this.#isCloser(code)))
        frame.bracket = 'dict';
    }
    if (frame.bracket !== 'dict' || frame.awaitsValue) settleBeforeItem(this.#scanner, frame);
    frame.add(value, end);
  }

  /** Deals with a place where the dialect read no term. Text that stands for one is kept as it is. */
  #unreadable(frame: Frame): Value | undefined {
    const scanner = this.#scanner;
    if (frame.awaitsKey && !scanner.cut && '[{'.includes(scanner.next)) return void this.#keyless(frame);
    const at = scanner.cut ? undefined : scanner.takeSpan(JUNK);
    if (!at || (frame.outer && skipSpace(scanner.text, at.end) === scanner.text.length))
      return void this.#abandon(frame);
    const junk = scanner.opaque('unreadable', at);
    const message = `Found ${shorten(junk.text, 30)}, but expected a value. Nothing is evaluated, so write the result of any expression.`;
    scanner.findings.error('unexpected-text', message, at);
    return junk;
  }

  /** A colon follows what was read as a value. If it is a key, a bracket or a value before it is missing. */
  #rereadsAsKey(frame: Frame, term: Value, here: Mark): boolean {
    const scanner = this.#scanner;
    if (term.kind === 'opaque' || scanner.repairs.at(here.repairs)?.code === 'bare-text') return false;
    const isString = term.kind === 'str';
    if (isString && (!frame.outer || (!frame.implied && this.#clues.isSpare('}')))) {
      scanner.rewind(here);
      settleBeforeItem(scanner, frame);
      const message = 'This key is not inside an object: a { is missing before it.';
      this.#imply('dict', here.at, 'missing-braces', message, characterAt(here.at));
    } else if (isString && frame.awaitsValue) {
      scanner.rewind(here);
      this.#dropValueless(frame);
    } else if (frame.bracket !== 'dict' && frame.outer?.awaitsValue && this.#clues.isMissing(frame.closer)) {
      scanner.rewind(here);
      this.#closeEarly(frame);
    } else {
      return false;
    }
    return true;
  }

  /** A bracket opens where a key should be. */
  #keyless(frame: Frame): void {
    const scanner = this.#scanner;
    const { outer } = frame;
    if (outer?.outer && outer.bracket !== 'dict' && frame.hasItems && this.#clues.isMissing('}'))
      return this.#closeEarly(frame);
    if (scanner.next === '{') return this.#removeBracket('}', 1);
    const end = bracketsEnd(scanner.text, scanner.at);
    scanner.at = end < 0 ? scanner.text.length : end;
    this.#drop(
      frame,
      'missing-key',
      'Expected a key, but found an array, which is left out. Give it a key, or remove it.',
    );
  }

  /** Opens a frame that has no opening bracket. Its repair is recorded when it closes. */
  #imply(bracket: 'list' | 'dict', start: number, code: RepairCode, message: string, at: Span): Frame {
    const frame = (this.#frame = new Frame(this.#frame, bracket, start, this.#scanner.at));
    frame.implied = { code, message, ...at, edits: [insertion(start, bracket === 'dict' ? '{' : '[')] };
    this.#clues.adjust(frame.closer, -1);
    return frame;
  }

  /** Leaves the innermost frame, and gives its value. */
  #leave(end: number): Value {
    const frame = this.#frame;
    if (frame.item) frame.dropItem();
    if (frame.implied) this.#scanner.repairs.push(frame.implied);
    const value = this.dialect.build(frame, { start: frame.start, end });
    if (frame.refs) for (const ref of frame.refs) ref.target = value;
    this.#frame = frame.outer ?? frame;
    return value;
  }

  /** Ends the innermost frame where it has no closing bracket. */
  #closeAt(end: number): void {
    const value = this.#leave(end);
    this.#add(this.#frame, value, end);
  }

  #closer(frame: Frame, found: string): void {
    const scanner = this.#scanner;
    const clues = this.#clues;
    if (found === frame.closer) {
      const mayEndTooSoon =
        !frame.outer?.outer && scanner.text[skipSpace(scanner.text, scanner.at + 1)] === ',';
      if (mayEndTooSoon && clues.isSpare(found)) return this.#removeBracket(found, -1);
    } else if (!clues.isSpare(found) && this.#openFrames().some(({ closer }) => closer === found)) {
      return this.#closeEarly(frame);
    } else if (!clues.isMissing(frame.closer)) {
      return this.#removeBracket(found, -1);
    } else {
      const message = `Expected ${frame.closer} to close the ${this.#noun(frame)}, but found ${found}.`;
      scanner.replace('wrong-bracket', message, characterAt(scanner.at), frame.closer).related =
        this.#opening(frame);
      clues.adjust(found, -1);
      clues.adjust(frame.closer, 1);
    }
    settleBeforeEnd(this.dialect, frame);
    const value = this.#leave(++scanner.at);
    this.#follow(this.#frame, value);
  }

  #removeBracket(closer: string, change: number): void {
    const scanner = this.#scanner;
    const message = `This ${scanner.next} has no partner. Remove it, or add the one that is missing.`;
    scanner.replace('extra-bracket', message, characterAt(scanner.at++), '');
    this.#clues.adjust(closer, change);
  }

  /** Whether the indentation says that the frame should have closed before the token here. */
  #isOutside(frame: Frame, code: number): boolean {
    if (!frame.outer?.outer || !frame.hasItems) return false;
    const clues = this.#clues;
    return (
      clues.isMissing(frame.closer) &&
      clues.indentsItems(frame.start, frame.valueAt(frame.bracket === 'dict' ? 1 : 0).start) &&
      clues.isOutdented(this.#scanner.at, frame.start, this.#isCloser(code))
    );
  }

  /** Closes a frame after its last item. What has come since belongs to the one around it. */
  #closeEarly(frame: Frame): void {
    const scanner = this.#scanner;
    const message = `A ${frame.closer} is missing before this, so the ${this.#noun(frame)} is never closed.`;
    const edit = insertion(frame.lastEnd, frame.closer);
    if (frame.implied) frame.implied.edits.push(edit);
    else
      scanner.repair('missing-bracket', message, characterAt(scanner.at), [edit]).related =
        this.#opening(frame);
    this.#clues.adjust(frame.closer, 1);
    const separators = frame.takeSeparators();
    this.#closeAt(frame.lastEnd);
    if (separators.length > 0 && !this.#frame.awaitsValue) this.#frame.separators = separators;
  }

  /** Leaves out a key or keyword that no value follows. */
  #dropValueless(frame: Frame): void {
    const scanner = this.#scanner;
    if (scanner.next === '') return this.#abandon(frame);
    const at = this.#keySpan(frame);
    const key = shorten(scanner.text.slice(at.start, at.end), 40);
    this.#drop(
      frame,
      'missing-value',
      `The key ${key} has no value, so it is left out. Give it one, or remove it.`,
      at,
    );
  }

  #keySpan(frame: Frame): Span {
    return { start: frame.item?.at ?? frame.start, end: frame.awaitsValue ? frame.keyEnd : this.#scanner.at };
  }

  /** Takes back the item being read, and gives where it starts. */
  #retract(frame: Frame): number {
    const { item = this.#scanner.mark() } = frame;
    this.#scanner.forget(item);
    frame.dropItem();
    return item.at;
  }

  /** Leaves out the item being read, with the comma that went with it. */
  #drop(frame: Frame, code: RepairCode, message: string, at?: Span): void {
    const scanner = this.#scanner;
    const edits = [removal(this.#retract(frame), scanner.at)];
    scanner.repair(code, message, at ?? edits[0], edits);
    const next = scanner.skipTrivia();
    const separator = this.#isSeparator(next)
      ? scanner.at++
      : this.#isCloser(next)
        ? frame.separators?.pop()
        : undefined;
    if (separator !== undefined) edits.push(removal(separator));
  }

  /** Leaves out an item that the end of the text cut short. */
  #abandon(frame: Frame): void {
    const scanner = this.#scanner;
    this.#frame = frame;
    this.#unfinished = removal(this.#retract(frame), endBeforeSpace(scanner.text));
    scanner.at = scanner.text.length;
    if (scanner.cut) scanner.cut.edits = [];
  }

  #endOfText(): void {
    const scanner = this.#scanner;
    const all = this.#openFrames();
    const last = endBeforeSpace(scanner.text) - 1;
    this.lacksInnerCloser = !scanner.cut && scanner.text[last] === all.at(-1)?.closer;
    // Closing a key or a constructor's arguments here would invent data.
    const lost = all.findLast(
      (frame) =>
        (frame.outer?.bracket === 'dict' && frame.outer.awaitsKey) || this.dialect.needsAllItems?.(frame),
    );
    if (lost?.outer) this.#abandon(lost.outer);

    const inner = this.#frame;
    const open = this.#openFrames();
    const closers = open.map(({ closer }) => closer).join('');
    const { cut } = scanner;
    const unfinished = this.#unfinished;
    // The comma of `(1,` is what makes it a tuple.
    const keepsComma = inner.bracket === 'parens' && inner.size === 1 && inner.separators?.length === 1;
    const end = keepsComma && inner.separators ? inner.separators[0] + 1 : inner.lastEnd;
    const commas = keepsComma ? [] : inner.takeSeparators().map((at) => removal(at));
    const edits = [...(cut?.edits ?? []), ...commas];
    if (inner.outer) edits.push(...(unfinished ? [unfinished] : []), insertion(end, closers));
    else if (lost) inner.add(scanner.opaque(lost.name, { start: lost.start, end: last + 1 }), last + 1);
    scanner.cut = this.#unfinished = undefined;

    if (open.length === 1 && inner.implied && !cut && !unfinished) {
      inner.implied.edits = inner.implied.edits.concat(edits);
      this.lacksInnerCloser = false;
    } else {
      if (inner.implied && !inner.hasItems) {
        // Both of its brackets go in at one offset, so the opening one must be recorded first.
        scanner.repairs.push(inner.implied);
        inner.implied = undefined;
      }
      const noun = this.#noun(lost ?? inner);
      const place = cut?.inside ?? `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
      const lacking = closers && `, with ${shorten(closers, 12)} still to come`;
      const loss = unfinished && inner.outer ? ' The unfinished last item is left out.' : '';
      const message = `The input ends inside ${place}${lacking}. It was probably cut short, so the value is incomplete.${loss}`;
      scanner.repair('truncated', message, characterAt(last), edits).related =
        all[0] && this.#opening(lost ?? inner);
    }
    while (this.#frame.outer) this.#closeAt(end);
  }

  /** Innermost first. */
  #openFrames(): Frame[] {
    const frames: Frame[] = [];
    for (let frame = this.#frame; frame.outer; frame = frame.outer) frames.push(frame);
    return frames;
  }

  #noun({ bracket }: Frame): string {
    return this.dialect.nouns?.[bracket] ?? BRACKETS[bracket].noun;
  }

  #opening(frame: Frame): Span & { message: string } {
    const { start, name } = frame;
    return { start, end: start + name.length + 1, message: `The ${this.#noun(frame)} opens here.` };
  }
}
