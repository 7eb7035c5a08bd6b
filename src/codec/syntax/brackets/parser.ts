import { list, str } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { Span, Value } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import { END, inserting, replacing, type Cursor } from '../scanning/scanner.ts';
import { CLOSERS, newFrame, type Bracket, type Frame } from './frame.ts';
import { readCurlyQuoted } from '../scanning/quoted.ts';

const COMMA = 0x2c;
const COLON = 0x3a;
/** After this many, the text is hardly in this syntax, and more errors would not help. */
const MAX_ERRORS = 1000;
const PROGRESS_STEP = 1 << 21;
const VALUE_STARTS = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w'"([{<-]/.test(String.fromCharCode(code))),
);
const JUNK = /[^\s,:()[\]{}'"]+|[^]/uy;

export function startsValue(code: number): boolean {
  return VALUE_STARTS[code] === 1;
}

/**
 * The grammar that Python reprs and the Mongo shells share: brackets, commas, colons and calls, with recovery.
 * Open brackets are a linked list, so depth costs no call stack.
 */
export abstract class BracketParser {
  protected readonly cursor: Cursor;
  protected readonly values: Value[] = [];
  /** How much of `values` is in use. Leaving the rest in place saves shrinking and regrowing it. */
  protected count = 0;
  protected frame: Frame = newFrame('root', '', 0, 0, undefined, 0);
  /** Whether the last token was an item, so that a separator or a closing bracket is due. */
  #afterItem = false;
  #lastEnd = 0;

  readonly #onProgress: ((fraction: number) => void) | undefined;
  #nextProgress = PROGRESS_STEP;

  constructor(cursor: Cursor, onProgress?: (fraction: number) => void) {
    this.#onProgress = onProgress;
    this.cursor = cursor;
  }

  /** Reads what starts with `code`, through `add` or `open`. Gives false when the cursor is left at unreadable text. */
  protected abstract readTerm(code: number): boolean;
  /** Whether a call of this name makes one value from all its arguments, unlike a collection or a record. */
  protected abstract needsAllArguments(name: string): boolean;
  /** Makes the value of a finished frame from the top of the value stack. */
  protected abstract build(frame: Frame, at: Span): Value;

  /** Moves past the name of a further field that follows a value outside any bracket, if the syntax has those. */
  protected readsRootField(): boolean {
    return false;
  }

  parse(): Value | undefined {
    const { cursor } = this;
    const lastError = cursor.findings.errorCount + MAX_ERRORS;
    for (let code = cursor.skipSpace(); code !== END; code = cursor.skipSpace()) {
      if (code === COMMA) this.#readComma();
      else if (code === COLON) this.#readColon();
      else if (code === 0x5d || code === 0x7d || code === 0x29 || code === 0x3e) this.#readCloser();
      else if (this.#afterItem && !this.frame.outer && this.readsRootField()) this.#afterItem = false;
      else if (this.#afterItem && !this.#continuesWithoutSeparator()) break;
      else this.#readItem(code);
      if (cursor.findings.errorCount > lastError) return this.#giveUp();
    }
    if (this.frame.outer) this.#reportTruncation();
    return this.#finish();
  }

  protected add(value: Value): void {
    this.values[this.count++] = value;
    this.#afterItem = true;
    this.#lastEnd = this.cursor.position;
  }

  /** Moves past a comma and a space after an item, if another item follows them directly. */
  protected skipPlainComma(): boolean {
    const { cursor } = this;
    const { text, position } = cursor;
    if (position + 2 >= text.length || position > this.#nextProgress) return false;
    if (text.charCodeAt(position) !== COMMA || text.charCodeAt(position + 1) !== 0x20) return false;
    if (!startsValue(text.charCodeAt(position + 2)) || this.awaitsMemberValue()) return false;
    cursor.position += 2;
    this.frame.hasComma = true;
    this.#afterItem = false;
    return true;
  }

  /** Opens a frame. The cursor is already past its bracket. */
  protected open(bracket: Bracket, start: number, name = '', levels = 1): void {
    const depth = this.frame.depth + levels;
    if (depth > LIMITS.nesting) throw new LimitError('nesting', 'This value', this.cursor.spanFrom(start));
    this.frame = newFrame(bracket, name, start, this.count, this.frame, depth);
    this.#lastEnd = this.cursor.position;
  }

  /** Whether the next item is the value of a dict's member. */
  protected awaitsMemberValue(): boolean {
    return this.frame.bracket === 'dict' && (this.count - this.frame.base) % 2 === 1;
  }

  protected itemsOf(frame: Frame): Value[] {
    return this.values.slice(frame.base, this.count);
  }

  /** Every second item, which for a dict is its keys (from 0) or its values (from 1). */
  protected alternateItemsOf(frame: Frame, first: 0 | 1): Value[] {
    const items = new Array<Value>((this.count - frame.base) >> 1);
    for (let index = 0; index < items.length; index++)
      items[index] = this.values[frame.base + first + index * 2];
    return items;
  }

  #readItem(code: number): void {
    const { cursor } = this;
    this.#afterItem = false;
    if (this.readTerm(code)) return;
    const start = cursor.position;
    const curly = readCurlyQuoted(cursor);
    if (curly !== undefined) return this.add(str(curly, cursor.spanFrom(start)));
    cursor.skip(JUNK);
    const junk = cursor.opaque('unreadable', cursor.spanFrom(start));
    cursor.findings.error(
      'unexpected-text',
      `Found ${shorten(junk.text, 30)}, but expected a value. Nothing is evaluated, so write the result of any expression.`,
      junk,
    );
    this.add(junk);
  }

  #readComma(): void {
    const start = this.cursor.position++;
    if (start > this.#nextProgress) {
      this.#nextProgress = start + PROGRESS_STEP;
      this.#onProgress?.(start / this.cursor.text.length);
    }
    if (this.awaitsMemberValue()) this.#settleLoneKey();
    else if (!this.#afterItem) this.#reportStray('comma', start, 'a value');
    this.frame.hasComma = true;
    this.#afterItem = false;
    if (this.frame.keywords) this.#dropLoneKeyword();
  }

  #readColon(): void {
    const { frame, cursor } = this;
    const start = cursor.position++;
    if (frame.bracket === 'set' && this.count - frame.base === 1) frame.bracket = 'dict';
    if (!this.#afterItem) return this.#reportStray('colon', start, 'a value');
    if (!this.awaitsMemberValue()) {
      const startsOuterMember =
        frame.bracket !== 'dict' && frame.outer?.bracket === 'dict' && this.count - frame.base > 1;
      if (!startsOuterMember || (frame.base - (frame.outer?.base ?? 0)) % 2 === 0)
        return this.#reportStray('colon', start, 'a comma');
      this.#closeBeforeLastItem();
    }
    this.#afterItem = false;
  }

  #readCloser(): void {
    const { cursor } = this;
    const start = cursor.position;
    const closer = cursor.text[start];
    if (this.awaitsMemberValue()) this.#settleLoneKey();
    const expected = CLOSERS[this.frame.bracket];
    if (closer === expected) {
      cursor.position++;
      return this.#close(cursor.position);
    }
    const { outer } = this.frame;
    if (outer && CLOSERS[outer.bracket] === closer && !this.#isTypoFor(closer)) {
      this.#reportUnclosed(this.#lastEnd);
      return this.#close(this.#lastEnd);
    }
    cursor.position++;
    if (!outer || closer === '>' || this.#nextIs(expected))
      return this.#reportStray(closer, start, expected || 'the end of the input');
    const at = cursor.spanFrom(start);
    cursor.findings.error('mismatched-bracket', `Found ${closer}, but expected ${expected}.`, at, {
      ...replacing(`Change it to ${expected}`, at, expected),
      related: this.#opening(),
    });
    this.#close(cursor.position);
  }

  /** In `{'a': [1}}` the first brace stands for a square bracket: nothing further out could take the second. */
  #isTypoFor(closer: string): boolean {
    const beyond = this.frame.outer?.outer;
    return CLOSERS[beyond?.bracket ?? 'root'] !== closer && this.#nextIs(closer, this.cursor.position + 1);
  }

  #nextIs(character: string, from = this.cursor.position): boolean {
    return this.cursor.text.slice(from, from + 200).trimStart()[0] === character;
  }

  #close(end: number): void {
    const { frame } = this;
    if (frame.keywords) this.#dropLoneKeyword();
    const value = this.build(frame, { start: frame.start, end });
    if (frame.refs) for (const ref of frame.refs) ref.target = value;
    this.count = frame.base;
    this.frame = frame.outer ?? frame;
    this.add(value);
    this.#lastEnd = end;
  }

  /** The last item turned out to belong to the enclosing frame, so this one lacks its closing bracket. */
  #closeBeforeLastItem(): void {
    const last = this.values[--this.count];
    const { end } = this.values[this.count - 1];
    if (this.frame.keywords)
      this.frame.keywords.length = Math.min(this.frame.keywords.length, this.count - this.frame.base);
    this.#reportUnclosed(end);
    this.#close(end);
    this.add(last);
    this.#lastEnd = last.end;
  }

  /** A key has no value: either it is the next item of an enclosing list, or it is left out. */
  #settleLoneKey(): void {
    const key = this.values[this.count - 1];
    const { outer, base } = this.frame;
    if (this.#afterItem && key.kind === 'dict' && outer?.bracket === 'list' && this.count - base > 1)
      return this.#closeBeforeLastItem();
    this.count--;
    const message = `This key has no value. Expected ${this.#afterItem ? 'a colon and ' : ''}a value after it.`;
    this.cursor.findings.error('missing-value', message, key);
  }

  #dropLoneKeyword(): void {
    const { keywords, base } = this.frame;
    if (!keywords || keywords.length <= this.count - base) return;
    const end = this.cursor.position;
    const message = `Expected a value after ${keywords.pop()}=.`;
    this.cursor.findings.error('missing-value', message, { start: end - 1, end });
  }

  /** An item follows another directly. Says what is missing, and whether reading can go on. */
  #continuesWithoutSeparator(): boolean {
    const { cursor, frame } = this;
    if (!frame.outer) return this.#startsAnotherDocument();
    const at = { start: cursor.position, end: cursor.position + 1 };
    const first = this.values[frame.base];
    if (frame.bracket === 'set' && this.count - frame.base === 1 && first.kind === 'str')
      frame.bracket = 'dict';
    const [name, separator] = this.awaitsMemberValue() ? ['colon', ':'] : ['comma', ','];
    frame.hasComma = true;
    cursor.findings.error(
      `missing-${name}`,
      `Expected a ${name} before this.`,
      at,
      inserting(`Insert a ${name}`, this.#lastEnd, separator),
    );
    return true;
  }

  #startsAnotherDocument(): boolean {
    const { text, position, findings } = this.cursor;
    const previous = this.values[this.count - 1];
    const onNewLine = /[\r\n]/.test(text.slice(this.#lastEnd, position));
    if (previous.kind !== 'opaque' && !this.frame.hasComma && (onNewLine || text[position] === '{'))
      return true;
    const at = { start: position, end: text.length };
    const message = `Found ${shorten(text.slice(position, position + 40).split(/[\r\n]/)[0], 30)} after the value, but expected the end of the input.`;
    findings.error('trailing-text', message, at);
    return false;
  }

  #reportStray(found: string, start: number, expected: string): void {
    const at = { start, end: start + 1 };
    const isWord = found.length > 1;
    this.cursor.findings.error(
      isWord ? `extra-${found}` : 'extra-bracket',
      `Found ${isWord ? 'a ' : ''}${found}, but expected ${expected}.`,
      at,
      replacing(`Remove the ${found}`, at, ''),
    );
  }

  #opening(): Span & { message: string } {
    const { start, name } = this.frame;
    return { start, end: start + name.length + 1, message: 'Opened here.' };
  }

  #reportUnclosed(end: number): void {
    const closer = CLOSERS[this.frame.bracket];
    this.cursor.findings.error(
      'unclosed-bracket',
      `Expected ${closer} after this.`,
      { start: end - 1, end },
      { ...inserting(`Insert ${closer}`, end, closer), related: this.#opening() },
    );
  }

  /** Abandons a call that the end of the input cut, as a part of its arguments would make another value. */
  #abandonCutCall(): Frame | undefined {
    let cut: Frame | undefined;
    for (let frame: Frame | undefined = this.frame; frame; frame = frame.outer)
      if (frame.bracket === 'call' && this.needsAllArguments(frame.name)) cut = frame;
    if (!cut?.outer) return undefined;
    this.frame = cut.outer;
    this.count = cut.base;
    return cut;
  }

  /** What was not finished is left out, since completing it would invent data. */
  #reportTruncation(): void {
    const { text, findings, endedInString } = this.cursor;
    const related = this.#opening();
    const cut = this.#abandonCutCall();
    const { frame, values } = this;
    let closers = '';
    for (let open: Frame | undefined = frame; open; open = open.outer) closers += CLOSERS[open.bracket];
    if (
      frame.bracket === 'set' &&
      this.count - frame.base === 1 &&
      values[frame.base].kind === 'str' &&
      !cut &&
      !frame.hasComma
    )
      frame.bracket = 'dict';
    const loneKey = this.awaitsMemberValue() ? values[--this.count] : undefined;
    if ((frame.keywords?.length ?? 0) > this.count - frame.base) frame.keywords?.pop();
    if (endedInString && (loneKey ?? cut)) delete findings.all.at(-1)?.fix;
    const lastWhole =
      this.count > frame.base ? values[this.count - 1].end : frame.start + frame.name.length + 1;
    const start = loneKey && loneKey.start >= 0 ? loneKey.start : cut ? lastWhole : this.#lastEnd;
    const advice = cut
      ? `The unfinished ${shorten(cut.name)}(…) is left out.`
      : `Expected ${shorten(closers, 20)}.`;
    const title = cut ? 'Remove it and close the open brackets' : 'Close the open brackets';
    findings.error(
      'unexpected-end',
      `The input ends too early, so it may have been cut short. ${advice}`,
      { start: text.length - 1, end: text.length },
      { ...(frame.outer && replacing(title, { start, end: text.length }, closers)), related },
    );
    if (cut && !frame.outer) this.add(this.cursor.opaque(cut.name, this.cursor.spanFrom(cut.start)));
  }

  #giveUp(): Value | undefined {
    const { position, text, findings } = this.cursor;
    const message = `Reading stopped here, after ${MAX_ERRORS.toLocaleString('en')} errors. Check that the right syntax is chosen.`;
    findings.error('too-many-errors', message, { start: position, end: text.length });
    return this.#finish();
  }

  #finish(): Value | undefined {
    const { cursor, values } = this;
    while (this.frame.outer) {
      if (this.awaitsMemberValue()) this.count--;
      this.#close(cursor.position);
    }
    if (this.count === 0) {
      cursor.findings.error('empty', 'Expected a value, but found none.', {
        start: 0,
        end: cursor.text.length,
      });
      return undefined;
    }
    const at = { start: values[0].start, end: values[this.count - 1].end };
    if (this.frame.hasComma || this.frame.keywords) return this.build(this.frame, at);
    if (this.count === 1) return values[0];
    const message = `These ${this.count.toLocaleString('en')} values in a row are read as one list.`;
    cursor.findings.info('several-documents', message, { start: values[1].start, end: values[1].start + 1 });
    return list(this.itemsOf(this.frame), at);
  }
}
