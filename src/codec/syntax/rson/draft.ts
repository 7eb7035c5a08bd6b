import { list, str } from '../../value/build.ts';
import type { Value } from '../../value/model.ts';
import { REST_OF_LINE } from '../config/reader.ts';
import { BLANKS, BlockReader, type Line } from './blocks.ts';

/** The draft proposal: `a/b` key paths, `:` that merges, `=` that replaces, and `""` text blocks. */
export class DraftReader extends BlockReader {
  protected readonly repeat = 'join';

  protected line(indent: string): Line | undefined {
    const start = this.at;
    this.#refuseTabs(indent);
    const keys = this.#keyPath();
    const operator = this.next;
    if (!keys || (operator !== ':' && operator !== '=')) {
      // Without an operator this is an item, unless a block follows and makes a key path of it.
      const isPath = keys !== undefined && this.sees(/[\r\n]|$/y);
      if (isPath && this.seesBlock(indent) && !this.text.startsWith('""', start))
        return { keys, repeat: 'join' };
      this.at = start;
      if (!this.sees(/[\]},:=]/y)) return { keys: [], value: this.#value(indent), repeat: 'join' };
      this.error('unexpected', `Expected a key or a value but found ${this.found()}.`, this.here());
      return undefined;
    }
    this.at++;
    this.skip(BLANKS);
    const value = this.#value(indent);
    if (operator === ':') return { keys, value, repeat: 'join' };
    const isEmpty = !value && !this.seesBlock(indent);
    return { keys, value: isEmpty ? str('', this.span(this.at)) : value, repeat: 'replace' };
  }

  protected beforeBlock(line: Line): Line | undefined {
    return line.value ? undefined : line;
  }

  #refuseTabs(indent: string): void {
    if (!indent.includes('\t')) return;
    const start = this.at - indent.length;
    const fix = this.edit('Indent with spaces', start, this.at, indent.replaceAll('\t', '    '));
    this.error(
      'bad-indent',
      'This line is indented with a tab. The draft allows only spaces.',
      this.span(start),
      fix,
    );
  }

  #keyPath(): Value[] | undefined {
    const keys: Value[] = [];
    do {
      this.skip(BLANKS);
      const start = this.at;
      if (this.sees(/"(?!"")[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"[ \t]*(?:[/:=\r\n]|$)/y)) keys.push(this.string());
      else {
        const name = this.sees(/["[\]{},]/y) ? '' : this.takeTrimmed(/[^/:=\r\n]*/y);
        if (!name) return undefined;
        keys.push(str(name, this.span(start)));
      }
      this.skip(BLANKS);
    } while (this.skip(/\//y));
    return keys;
  }

  #value(indent: string): Value | undefined {
    const start = this.at;
    const opener = this.takeText(/(?:""|\[""\])[ \t]*(?![^\r\n])/y);
    const lines = opener ? this.textLines(indent) : [];
    if (lines.length === 0) {
      this.at = start;
      return this.sees(/["[{]/y) ? this.value() : this.bare(REST_OF_LINE);
    }
    let margin = Infinity;
    for (const { text } of lines) if (text) margin = Math.min(margin, text.length - text.trimStart().length);
    const items = lines.map(({ text, end }) => {
      const kept = text.slice(margin);
      return str(kept, this.span(end - kept.length, end));
    });
    const at = this.span(start);
    return opener.startsWith('[') ? list(items, at) : str(items.map(({ value }) => value).join('\n'), at);
  }
}
