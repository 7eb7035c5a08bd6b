import { dict, list, str } from '../../value/build.ts';
import type { StrValue, Value } from '../../value/model.ts';
import { floatText } from '../../value/numbers.ts';
import type { Punctuation } from '../config/brackets.ts';
import { InlineReader } from './inline.ts';

const FIRST_TOKEN = /"""[^]*?(?<!\\)"""|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"|[^{}[\]:=,;\r\n]*/y;

/** The early Python-like form: `=` as a colon, line breaks as commas, and optional outer brackets. */
export class EjsonReader extends InlineReader {
  protected override readonly punctuation: Punctuation = { commas: ',;', colons: ':=', loose: true };
  protected override readonly bareInBrackets = /[^{}[\]:=,;\r\n]*/y;
  protected readonly repeat = 'replace';

  protected root(): Value | undefined {
    if (this.sees(/[[{]/y)) return this.#bracketedRoot();
    const start = this.at;
    this.skip(FIRST_TOKEN);
    this.skipBlank();
    const isObject = this.sees(/[:=]/y);
    this.at = start;
    if (isObject) return this.items(dict([], [], this.here()));
    const array = this.items(list([], this.here()));
    const [only] = array.items;
    if (array.items.length !== 1) return array;
    this.at = only.end;
    this.skipBlank();
    return this.at < this.text.length ? array : only;
  }

  #bracketedRoot(): Value | undefined {
    const errors = this.context.findings.errorCount;
    const value = this.value();
    this.skip(/[ \t]*;/y);
    this.skipBlank();
    if (this.at < this.text.length && this.context.findings.errorCount === errors) {
      const message = `Expected the end of the document but found ${this.found()}. Put brackets around several values.`;
      this.error('stray-text', message, this.span(this.at, this.text.length));
    }
    return value;
  }

  protected override bare(extent: RegExp): Value | undefined {
    const value = super.bare(extent);
    if (value?.kind === 'str' && value.value.includes('/')) {
      const fix = this.edit('Quote it', value.start, value.end, JSON.stringify(value.value));
      this.error('bare-slash', 'Text without quotes cannot hold a / in this dialect. Quote it.', value, fix);
    }
    return value;
  }

  /** Keys may be numbers, which become the text that JSON would have for them. */
  protected override asKey(item: Value): StrValue {
    if (item.kind === 'float') return str(floatText(Number(item.text)), item);
    return item.kind === 'int' ? str(item.text, item) : super.asKey(item);
  }
}
