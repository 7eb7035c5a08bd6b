import { str } from '../../value/build.ts';
import type { DictValue, StrValue, Value } from '../../value/model.ts';
import { BracketReader, type Punctuation } from '../config/brackets.ts';
import { checkNesting } from '../config/nesting.ts';
import { cite, REST_OF_LINE } from '../config/reader.ts';
import { typeBare } from './unquoted.ts';
import { Merger, type Repeat } from './merger.ts';

const KEY_AHEAD = /(?:"[^"\r\n]{0,200}"[ \t]*|[^"{}[\]:=,\r\n]{1,200})[:=]/y;
const TRIPLE_QUOTE = '"""';

/** What the three dialects share: comments, strings, bare text and everything between brackets. */
export abstract class InlineReader extends BracketReader<Value> {
  protected readonly punctuation: Punctuation = { commas: ',', colons: ':', loose: false };
  protected readonly bareInBrackets: RegExp = /[^{}[\]:=,\r\n]*/y;
  protected readonly merger = new Merger(this.context);
  protected abstract readonly repeat: Repeat;

  /** Reads the document from its first data, which the position is at. */
  protected abstract root(): Value | undefined;

  document(): Value | undefined {
    this.skipBlank(true);
    if (this.at >= this.text.length) {
      const message = 'This document has no data. Expected a value, or an entry such as name: value.';
      this.error('empty', message, this.span(0));
      return undefined;
    }
    const value = this.root();
    if (value) checkNesting(value);
    this.context.trace.sort((left, right) => left.start - right.start);
    return value;
  }

  /** A `#` opens a comment only as the first thing on its line. */
  protected skipBlank(atLineStart = false): boolean {
    let broke = atLineStart;
    for (;;) {
      broke = this.skipSpace() || broke;
      if (!broke || this.next !== '#') return broke;
      this.skip(REST_OF_LINE);
    }
  }

  protected seesKey(): boolean {
    return this.sees(KEY_AHEAD);
  }

  protected scalar(): Value | undefined {
    return this.next === '"' ? this.string() : this.bare(this.bareInBrackets);
  }

  protected bare(extent: RegExp): Value | undefined {
    const start = this.at;
    const text = this.takeTrimmed(extent);
    return text ? typeBare(text, this.span(start)) : undefined;
  }

  protected string(): StrValue {
    if (!this.text.startsWith(TRIPLE_QUOTE, this.at)) return this.quoted({ rawTabs: true });
    const start = this.at;
    let close = this.text.indexOf(TRIPLE_QUOTE, start + 3);
    while (close >= 0 && this.text[close - 1] === '\\') close = this.text.indexOf(TRIPLE_QUOTE, close + 3);
    this.at = close < 0 ? this.text.length : close + 3;
    if (close < 0) {
      const fix = this.edit('Close the string', this.at, this.at, TRIPLE_QUOTE);
      this.error(
        'missing-quote',
        'This string is not closed. Expected """.',
        this.span(start, start + 3),
        fix,
      );
    }
    const raw = this.text.slice(start + 3, close < 0 ? this.at : close);
    return str(raw.replaceAll('\\"""', TRIPLE_QUOTE).replace(/\r\n?/g, '\n'), this.span(start));
  }

  protected key(): Value | undefined {
    return this.scalar();
  }

  protected store(object: DictValue, key: Value, value: Value): void {
    this.merger.put(object, this.asKey(key), value, this.repeat);
  }

  /** Keys must be strings. Another item is an error, and is then used as it is written. */
  protected asKey(item: Value): StrValue {
    if (item.kind === 'str') return item;
    const text = this.text.slice(item.start, item.end);
    const isBare = !('items' in item);
    const fix = isBare ? this.edit('Quote the key', item.start, item.end, `"${text}"`) : undefined;
    const advice = isBare
      ? 'Quote it, or put = before a value that holds a colon.'
      : 'Only an empty [] or {} can have lines under it.';
    this.error(
      'bad-key',
      `${cite(text)} is used as a key here, but a key must be a string. ${advice}`,
      item,
      fix,
    );
    return str(text, item);
  }
}
