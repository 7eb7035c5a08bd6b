import { str } from '../../value/build.ts';
import type { Value } from '../../value/model.ts';
import { REST_OF_LINE } from '../config/reader.ts';
import { typeBare } from './unquoted.ts';
import { BLANKS, BlockReader, type Line } from './blocks.ts';

/** RSON as released in version 0.9. */
export class ReleasedReader extends BlockReader {
  protected readonly repeat = 'shallow';

  protected line(indent: string): Line | undefined {
    const { repeat } = this;
    const items: Value[] = [];
    for (;;) {
      if (this.next === '=') return { keys: items, value: this.#equalsString(indent), repeat };
      const item = this.sees(/["[{]/y)
        ? this.value()
        : this.sees(/[\]},:]/y)
          ? undefined
          : this.bare(/[^:=\r\n]*/y);
      if (!item) {
        const message = `Expected a key or a value but found ${this.found()}. Quote text that starts with ${this.next}.`;
        this.error('unexpected', message, this.here());
        return undefined;
      }
      const itemEnd = this.at;
      this.skip(BLANKS);
      if (!this.sees(/[:=]/y)) {
        this.at = itemEnd;
        return { keys: items, value: item, repeat };
      }
      items.push(item);
      if (this.next === '=') continue;
      const colonEnd = ++this.at;
      this.skip(BLANKS);
      if (this.sees(/[^\r\n]/y)) continue;
      this.at = colonEnd;
      return { keys: items, repeat };
    }
  }

  /** The last item is one more key. */
  protected beforeBlock({ keys, value, repeat }: Line): Line {
    const last = keys.at(-1);
    if (!value && last && 'items' in last && last.items.length === 0)
      return { keys: keys.slice(0, -1), value: last, repeat };
    return { keys: value ? [...keys, value] : keys, repeat };
  }

  #equalsString(indent: string): Value {
    const afterEquals = ++this.at;
    const first = this.takeText(REST_OF_LINE).trimEnd();
    const start = afterEquals + first.length - first.trimStart().length;
    const later = this.textLines(indent).map(({ text }) => text.slice(indent.length + 1));
    if (later.length === 0) return typeBare(first.trimStart(), this.span(start, afterEquals + first.length));
    const lines = first ? [first, ...later] : later;
    const margin = lines.every((line) => /^(?:[ \t]|$)/.test(line)) ? 1 : 0;
    return str(lines.map((line) => `${line.slice(margin)}\n`).join(''), this.span(start));
  }
}
