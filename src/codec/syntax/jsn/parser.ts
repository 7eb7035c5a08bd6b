import { dict, list, str } from '../../value/build.ts';
import { indexOfKey } from '../../value/members.ts';
import type { DictValue, ListValue, StrValue, Value } from '../../value/model.ts';
import { BracketReader, type Punctuation } from '../config/brackets.ts';
import { append, KeyIndex } from '../config/key-index.ts';
import { cite, REST_OF_LINE } from '../config/reader.ts';
import { spanOf, trace, valueStep } from '../config/tracing.ts';
import { hasShift, typeBare } from './unquoted.ts';
import { INHERIT_KEY } from './keywords.ts';

/** Recovery looks no further ahead than this, so that it stays linear on one long line. */
const SHORT_LINE = 80;
const BARE_RUN = /[^,\]}\r\n/$]*/y;
const VARIABLE = /\$\{[^${}\r\n]*\}/y;
const COMMENT_START = /\/[/*]/y;
const KEY_RUN = /[^:=,<([\]{}"'\r\n/]*/y;
/** Commas may stand inside a key's `<…>` and `(…)`. */
const KEY_GROUP = /<[^<>:{}\r\n]*>|\([^():{}]*\)/y;
const KEY_AHEAD =
  /(?:"[^"\r\n]{0,200}"|'[^'\r\n]{0,200}')[ \t]*:|[\w.<>()-]{1,200}[ \t]*:(?:\s*[[{"']|[ \t]+[^\s,\]}/])/y;
/** A second item on the line, where the comma was forgotten: `a: 1 b: 2` or `[1 2]`. */
const BEFORE_FORGOTTEN_COMMA =
  /^\S+(?=[ \t]+["']?[\w.<>()-]+["']?:)|^[+-]?[\d.]+(?=[ \t]+[+-]?[\d.]+(?:[ \t]|$))/;

interface JsnFile {
  imports: StrValue[];
  root: Value | undefined;
}

interface Key {
  name: StrValue;
  /** The two readings of `child(base)`, which is a plain name unless its value is an object. */
  heir?: { name: StrValue; bases: ListValue };
}

/** Reads one file without resolving it. `child(base): {…}` comes out as the `jsn_inherit` member it stands for. */
export class JsnParser extends BracketReader<Key> {
  protected readonly punctuation: Punctuation = { commas: ',', colons: ':', loose: true };
  readonly #index = new KeyIndex();
  #lastCommentEnd: number | undefined;

  file(): JsnFile {
    const imports: StrValue[] = [];
    for (this.skipBlank(); this.sees(/import(?![^\s"'])/y); this.skipBlank()) {
      const name = this.#importName();
      if (name) imports.push(name);
    }
    const root = this.#root();
    this.skipBlank();
    if (root && this.at < this.text.length) {
      const hint = this.sees(/import\s/y) ? ' Imports go before the opening brace.' : '';
      const message = `Expected the end of the file but found ${this.found()}.${hint}`;
      this.error('stray-text', message, this.span(this.at, this.text.length));
    }
    return { imports, root };
  }

  #importName(): StrValue | undefined {
    const start = this.at;
    this.skip(/import[ \t]*/y);
    if (this.sees(/["']/y)) return this.quoted({ extraEscapes: true });
    const nameStart = this.at;
    const name = this.takeTrimmed(/(?:[^{\r\n/]|\/(?![/*])){0,4096}/y);
    if (name) return str(name, this.span(nameStart));
    this.error('missing-value', 'Expected a file name after import, such as common.jsn.', this.span(start));
    return undefined;
  }

  #root(): Value | undefined {
    if (this.next === '{') return this.value();
    const message = `A jsn file is one object. Expected { but found ${this.found()}.`;
    if (this.seesKey()) {
      const { edits } = this.edit('', this.at, this.at, '{\n');
      edits.push({ ...this.span(this.text.length, this.text.length), text: '\n}' });
      this.error('root-not-object', message, this.here(), { title: 'Put braces around it', edits });
      return this.items(dict([], [], this.here()));
    }
    this.error('root-not-object', message, this.here());
    if (this.next !== '[') this.skip(/[^{]*/y);
    return this.value();
  }

  protected skipBlank(): boolean {
    let broke = this.skipSpace();
    while (this.next === '/' && this.sees(COMMENT_START)) {
      const start = this.at;
      if (this.text[start + 1] === '/') this.skip(REST_OF_LINE);
      else this.#skipBlockComment();
      broke ||= /[\r\n]/.test(this.text.slice(start, this.at));
      broke = this.skipSpace() || broke;
    }
    return broke;
  }

  /** A comment that is never closed is taken to end with its line, which saves the rest of the file. */
  #skipBlockComment(): void {
    if ((this.#lastCommentEnd ??= this.text.lastIndexOf('*/')) >= this.at + 2) {
      this.at = this.text.indexOf('*/', this.at + 2) + 2;
      return;
    }
    const message = 'This comment is not closed. Expected */; if /* is part of a path, quote the path.';
    this.error('open-comment', message, this.span(this.at, this.at + 2));
    this.skip(REST_OF_LINE);
  }

  protected seesKey(): boolean {
    return this.sees(KEY_AHEAD);
  }

  protected scalar(): Value | undefined {
    if (this.sees(/["']/y)) return this.quoted({ extraEscapes: true });
    const start = this.at;
    const text = this.#bareText();
    if (!text) return undefined;
    this.at = start + text.length;
    const at = this.span(start);
    const typed = typeBare(text, at);
    if (!('kind' in typed)) {
      this.error(typed.code, typed.message, at, this.edit('Quote it', start, this.at, JSON.stringify(text)));
      return str(text, at);
    }
    if (typed.kind === 'str' && this.sees(COMMENT_START)) this.#warnOfCutText(start);
    return typed;
  }

  #bareText(): string {
    const start = this.at;
    const word = BEFORE_FORGOTTEN_COMMA.exec(
      /^[^,\]}\r\n]*/.exec(this.text.slice(start, start + SHORT_LINE))?.[0] ?? '',
    );
    if (word && !hasShift(word[0]) && !/\/[/*]/.test(word[0])) return word[0];
    for (this.skip(BARE_RUN); this.sees(/\$|\/(?![/*])/y); this.skip(BARE_RUN))
      if (!this.skip(VARIABLE)) this.at++;
    return this.text.slice(start, this.at).trimEnd();
  }

  #warnOfCutText(start: number): void {
    const whole = /^[^\s,\]}]*/.exec(this.text.slice(start, this.at + 2000))?.[0] ?? '';
    if (!/:\/\/|\/\*[^\s]/.test(whole)) return;
    const message = `${this.text.slice(this.at, this.at + 2)} opens a comment, so this value is only ${cite(this.text.slice(start, this.at))}. Quote it to keep the rest.`;
    const fix = this.edit('Quote it', start, start + whole.length, JSON.stringify(whole));
    this.context.findings.frequentWarning('cut-by-comment', message, this.span(start, start + whole.length), {
      fix,
    });
  }

  protected key(): Key | undefined {
    const start = this.at;
    if (this.sees(/["']/y)) {
      const name = this.quoted({ extraEscapes: true }).value + this.takeText(/<\w+>/y);
      return { name: str(name, this.span(start)) };
    }
    for (this.skip(KEY_RUN); this.sees(/[<(]|\/(?![/*])/y); this.skip(KEY_RUN))
      if (!this.skip(KEY_GROUP)) this.at++;
    let text = this.text.slice(start, this.at).trimEnd();
    // With no colon on the line, the first word is the key and the rest is its value.
    if (text.length < SHORT_LINE && !this.sees(/[:=]/y) && !text.includes('(')) text = text.split(/\s/, 1)[0];
    this.at = start + text.length;
    if (!text) return undefined;
    const name = str(text, this.span(start));
    const heir = this.#heir(text, start);
    if (/\s/.test(heir?.name.value ?? text)) {
      const fix = heir ? undefined : this.edit('Quote it', start, this.at, JSON.stringify(text));
      this.error('bare-space', `A key without quotes cannot hold spaces. Quote ${cite(text)}.`, name, fix);
    }
    return { name, heir };
  }

  #heir(text: string, start: number): Key['heir'] {
    const open = text.endsWith(')') ? text.lastIndexOf('(') : -1;
    if (open <= 0) return undefined;
    const name = text.slice(0, open).trimEnd();
    const bases = list([], this.span(start + open));
    let offset = start + open + 1;
    for (const part of text.slice(open + 1, -1).split(',')) {
      const base = part.trim();
      const baseStart = offset + part.indexOf(base);
      bases.items.push(str(base, this.span(baseStart, baseStart + base.length)));
      offset += part.length + 1;
    }
    return { name: str(name, this.span(start, start + name.length)), bases };
  }

  protected store(object: DictValue, { name, heir }: Key, value: Value): void {
    if (!heir || value.kind !== 'dict') return this.#put(object, name, value);
    const written = indexOfKey(value, INHERIT_KEY);
    if (written < 0) append(value, str(INHERIT_KEY, heir.bases), heir.bases);
    else {
      const message = `The ${INHERIT_KEY} member of this object replaces these bases. Use one or the other.`;
      const related = { ...spanOf(value.keys[written]), message: 'The member is here.' };
      this.context.findings.frequentWarning('duplicate-key', message, heir.bases, { related });
    }
    this.#put(object, heir.name, value);
  }

  #put(object: DictValue, key: StrValue, value: Value): void {
    const index = this.#index.find(object, key.value);
    if (index < 0) return append(object, key, value);
    const [earlierKey, earlier] = [object.keys[index], object.items[index]];
    object.keys[index] = key;
    object.items[index] = value;
    const message = `The key ${cite(key.value)} is repeated. In jsn this value replaces the earlier one.`;
    const related = { ...spanOf(earlierKey), message: 'The earlier one is here.' };
    this.context.findings.frequentWarning('duplicate-key', message, key, { related });
    trace(this.context, key, () => ({
      kind: 'merge',
      label: key.value,
      status: 'resolved',
      result: value,
      note: 'A repeated key replaces the earlier one.',
      steps: [valueStep('written', value, value), valueStep('overrides', earlier, earlier)],
      definition: spanOf(earlierKey),
    }));
  }
}
