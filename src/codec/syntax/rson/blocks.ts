import { dict, list, str } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { DictValue, ListValue, Span, Value } from '../../value/model.ts';
import { runDeep, type Deep } from '../../value/walk.ts';
import { REST_OF_LINE } from '../config/reader.ts';
import { InlineReader } from './inline.ts';
import type { Repeat } from './merger.ts';

export const BLANKS = /[^\S\r\n]*/y;

/** What a dialect makes of one line. */
export interface Line {
  keys: Value[];
  /** Absent when the lines below give the value. */
  value?: Value;
  repeat: Repeat;
}

/** A line with the block under it. One without keys is an item of a list. */
interface Statement extends Line, Span {
  block?: Statement[];
}

/** A line of a text block, without its trailing blanks. */
interface TextLine {
  text: string;
  end: number;
}

function isEmptyContainer(value: Value | undefined): value is DictValue | ListValue {
  return (value?.kind === 'dict' || value?.kind === 'list') && value.items.length === 0;
}

function isDeeper(indent: string, than: string): boolean {
  return indent.length > than.length && indent.startsWith(than);
}

/** Structure by indentation, for release 0.9 and the draft. It reads all statements, then builds the value. */
export abstract class BlockReader extends InlineReader {
  /** The indentation of the data line at the position; absent at the end of the text. */
  #indent: string | undefined;

  /**
   * Reads one line, and with `textLines` any text that belongs to it. It gives nothing after an error
   * that leaves nothing of use.
   */
  protected abstract line(indent: string): Line | undefined;
  /** Decides what a line with a block under it means, if its value is not an empty `[]` or `{}`. */
  protected abstract beforeBlock(line: Line): Line | undefined;

  protected root(): Value | undefined {
    this.#indent = this.#indentHere();
    const statements = runDeep(this.#block(undefined));
    return statements.length > 0 ? runDeep(this.#build(statements)) : undefined;
  }

  #indentHere(): string | undefined {
    let start = this.at;
    while (start > 0 && !'\r\n\ufeff'.includes(this.text[start - 1])) start--;
    return this.at < this.text.length ? this.text.slice(start, this.at) : undefined;
  }

  #nextLine(): void {
    this.skip(BLANKS);
    if (this.sees(/[^\r\n]/y)) {
      const hint = this.next === '#' ? ' A comment needs a line of its own.' : '';
      const message = `Expected the end of the line but found ${this.found()}.${hint}`;
      const start = this.at;
      this.skip(REST_OF_LINE);
      this.error('stray-text', message, this.span(start));
    }
    this.skipBlank();
    this.#indent = this.#indentHere();
  }

  /** Reads the lines that are deeper than `outer`. They should all be as deep as the first. */
  *#block(outer: string | undefined): Deep<Statement[]> {
    const statements: Statement[] = [];
    const level = this.#indent;
    let previous = level;
    for (let indent = level; indent !== undefined; indent = this.#indent) {
      if (outer !== undefined && !isDeeper(indent, outer)) break;
      if (indent !== level && indent !== previous) this.#refuseIndent(indent, level ?? '');
      previous = indent;
      const start = this.at;
      const line = this.line(indent);
      const end = this.at;
      if (!line) this.skip(REST_OF_LINE);
      this.#nextLine();
      const hasBlock = this.#indent !== undefined && isDeeper(this.#indent, indent);
      const block = hasBlock ? yield this.#block(indent) : undefined;
      const statement = line && this.#complete({ ...line, start, end }, block);
      if (statement) statements.push(statement);
    }
    return statements;
  }

  #refuseIndent(indent: string, level: string): void {
    const mixed = !indent.startsWith(level) && !level.startsWith(indent);
    const message = mixed
      ? 'This line mixes tabs and spaces differently from the lines above. Indent it as they are.'
      : 'This indentation matches no open block. Line it up with an earlier line.';
    const start = this.at - indent.length;
    const fix = this.edit('Line it up with its block', start, this.at, level);
    this.error('bad-indent', message, this.span(start, this.at + 1), fix);
  }

  #complete(statement: Statement, block: Statement[] | undefined): Statement | undefined {
    if (!block) {
      if (statement.value) return statement;
      const message = 'Expected a value after this key, on the same line or indented below it.';
      this.error('missing-value', message, statement);
      return undefined;
    }
    const last = block.at(-1);
    if (!last) return undefined;
    const line = isEmptyContainer(statement.value) ? statement : this.beforeBlock(statement);
    if (line) return { ...line, start: statement.start, end: last.end, block };
    const message = 'The line above already has its value, so nothing can be indented under it.';
    this.error('bad-indent', message, block[0]);
    return statement;
  }

  /** Whether the next data line is deeper than `indent`. The position is at the end of a line. */
  protected seesBlock(indent: string): boolean {
    const start = this.at;
    this.skipBlank();
    const next = this.#indentHere();
    this.at = start;
    return next !== undefined && isDeeper(next, indent);
  }

  /** Takes the lines after this one that are deeper than `indent`, with the blank lines among them. */
  protected textLines(indent: string): TextLine[] {
    const lines: TextLine[] = [];
    let kept = 0;
    let end = this.at;
    while (this.skip(/\r\n?|\n/y)) {
      const start = this.at;
      const text = this.takeText(REST_OF_LINE).trimEnd();
      const data = text.trimStart();
      if (data && !isDeeper(text.slice(0, text.length - data.length), indent)) {
        if (data.startsWith('#')) continue;
        break;
      }
      lines.push({ text, end: start + text.length });
      if (data) [kept, end] = [lines.length, start + text.length];
    }
    this.at = end;
    return lines.slice(0, kept);
  }

  /** The value of a block, or of the empty container that it fills. */
  *#build(block: Statement[], filled?: DictValue | ListValue): Deep<Value> {
    const entries = block.filter(({ keys }) => keys.length > 0).length;
    // Either kind of line is an error among the other. Going by the majority reports the fewest.
    const balance = 2 * entries - block.length || (block[0].keys.length > 0 ? 1 : -1);
    const at = { start: filled?.start ?? block[0].start, end: block[block.length - 1].end };
    if (filled ? filled.kind === 'dict' : balance > 0) return yield this.#buildInto(dict([], [], at), block);
    const items: Value[] = [];
    for (const statement of block) {
      if (statement.keys.length === 0) items.push(yield this.#valueOf(statement));
      else {
        const message =
          'Expected a list item but found a key. Put {} on a line above it and indent it, or quote the text.';
        this.error('mixed-block', message, statement.keys[0]);
      }
    }
    return items.length === 1 && !filled ? items[0] : list(items, at);
  }

  *#valueOf({ value, block, ...at }: Statement): Deep<Value> {
    if (!block) return value ?? str('', at);
    return yield this.#build(block, isEmptyContainer(value) ? value : undefined);
  }

  *#buildInto(object: DictValue, block: Statement[]): Deep<Value> {
    for (const statement of block) {
      const { keys, repeat, value, end } = statement;
      if (keys.length === 0) {
        const message = 'Expected key: value, like the other lines of this object, but found a lone item.';
        this.error('mixed-block', message, value ?? statement);
        continue;
      }
      if (keys.length > LIMITS.nesting) throw new LimitError('nesting', 'This key path', statement);
      const names = keys.map((key) => this.asKey(key));
      // In the draft a block adds to the object that is there, so that its own lines decide how.
      const adds =
        repeat === 'join' && value?.kind !== 'list' && statement.block?.every((line) => line.keys.length > 0);
      let target = object;
      for (const name of adds ? names : names.slice(0, -1)) target = this.merger.descend(target, name, end);
      if (adds) yield this.#buildInto(target, statement.block ?? []);
      else {
        const item = value && !statement.block ? value : yield this.#valueOf(statement);
        this.merger.put(target, names[names.length - 1], item, repeat);
      }
    }
    return object;
  }
}
