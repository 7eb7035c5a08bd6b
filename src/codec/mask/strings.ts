import type { ReadOptions } from '../read/options.ts';
import { delimitersOf } from '../resolve/srjson/tags.ts';
import { fromLatin1, toLatin1 } from '../value/bytes.ts';
import { respelled, unescaped } from './escapes.ts';
import { LANGUAGES, type Language } from './languages.ts';
import { otherBase64 } from './payloads.ts';
import type { StandIns } from './stand-ins/stand-ins.ts';
import type { Survey } from './survey.ts';
import type { Role } from './tags.ts';
import { CONFIG_WORDS, isSetting } from './vocabulary.ts';

/** Masks what is written in another language inside a string. */
interface Inner {
  /** Gives nothing for a text that is not a JSON object or array. */
  json(text: string): string | undefined;
  code(text: string, language: Language): string;
}

// Each of these has one group, so that splitting a text by it keeps what it matched.
const VARIABLE = /(\$\{[^{}]*\})/;
const FORMAT_FIELD = /((?<!\{)\{[^{}]*\})/;
const FORMAT_CODE = /(%(?![\da-fA-F]{2})[-.\d]{0,3}[A-Za-z](?:T(?=%))?|\{\d?(?::[<>^,.\d]{0,5}[dfs%]?)?\})/;
const PATTERN_SYNTAX =
  /(a-z|A-Z|0-9|a-f|A-F|\{\d{1,2}(?:,\d{0,2})?\}|\(\?P|\(\?[aimsux]+\)|(?<=\/)[dgimsuvy]{1,6}$)/;
const FORMAT_SPEC = /(?:![rsa])?(?::[<>^,.\d]{0,5}[dfsxe%]?)?\}$/;

const PICKLED_KEY = 'json://';

const REFERENCE: Language = { words: CONFIG_WORDS, namesKeys: true, phrases: /(?<=\.)\d{1,3}\b/y };

const literally = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}-]/g, '\\$&');

/** Masks what stands between a string's quotes. */
export class Strings {
  readonly #survey: Survey;
  readonly #standIns: StandIns;
  readonly #inner: Inner;
  /** What refers to another member, in a config language. */
  readonly #reference: RegExp | undefined;

  constructor(survey: Survey, standIns: StandIns, options: ReadOptions, inner: Inner) {
    this.#survey = survey;
    this.#standIns = standIns;
    this.#inner = inner;
    const [open, close] = delimitersOf(options).map(literally);
    const { syntax } = survey.written;
    if (syntax === 'jsn') this.#reference = VARIABLE;
    if (syntax === 'srjson') this.#reference = new RegExp(`(${open}[^${open}${close}]+${close})`);
  }

  /** For a string that is not in a key's place. `prefix` is Python's. */
  value(source: string, start: number, quote: string, role?: Role, prefix = ''): string {
    const survey = this.#survey;
    const language = LANGUAGES[survey.written.syntax];
    const text = unescaped(source);
    if (role?.is === 'structure' && text.length <= 1000) return source;
    const owner = survey.ownerAt(start);
    const isValue =
      survey.strings.has(text) || /b/i.test(prefix) || (owner?.kind === 'path' && owner.text === text);
    if (!isValue && this.#isStructure(text)) return source;
    if (role?.is === 'source') return this.#quoted(this.#inner.code(text, LANGUAGES.python), quote);

    const base64 = role?.is === 'binary' && owner ? otherBase64(text, owner, this.#standIns) : undefined;
    if (base64 !== undefined) return this.#quoted(base64, quote);
    const json = quote && !/r/i.test(prefix) ? this.#inner.json(text) : undefined;
    if (json !== undefined) return this.#quoted(json, quote);
    if (/b/i.test(prefix) && source.includes('\\x')) return this.#bytes(text);

    if (/f/i.test(prefix)) return this.#around(source, FORMAT_FIELD, (field) => this.#formatField(field));
    if (quote === '`' && language.isCode)
      return this.#around(source, VARIABLE, (hole) => `$${this.#inner.code(hole.slice(1), language)}`);
    if (this.#reference)
      return this.#around(source, this.#reference, (tag) => this.#inner.code(tag, REFERENCE));
    if (owner?.kind === 'regex') return this.pattern(source);
    if (language.isCode && !survey.strings.has(text))
      return this.#around(source, FORMAT_CODE, (code) => code);
    return this.#plain(source);
  }

  /** A key stays, unless it is jsonpickle's spelling of one that is not a string. */
  key(source: string, quote: string): string {
    if (!source.startsWith(PICKLED_KEY)) return source;
    const json = this.#inner.json(`[${unescaped(source).slice(PICKLED_KEY.length)}]`);
    return json === undefined ? source : this.#quoted(PICKLED_KEY + json.slice(1, -1), quote);
  }

  /** A regular expression, which stays valid. */
  pattern(source: string): string {
    return this.#around(source, PATTERN_SYNTAX, (syntax) => syntax);
  }

  /** A key, a class, a namedtuple's fields or a setting, as an argument or a part of a tag. */
  #isStructure(text: string): boolean {
    const survey = this.#survey;
    if (!survey.written.value) return false;
    if (survey.keys.has(text) && !survey.isDoubtful) return true;
    return isSetting(text) || text.split(/[ ,.]+/).every((word) => survey.names.has(word));
  }

  #plain(source: string): string {
    return respelled(source, this.#standIns.text(unescaped(source)));
  }

  #around(source: string, hole: RegExp, maskHole: (hole: string) => string): string {
    const parts = source.split(hole);
    return parts.map((part, index) => (index % 2 === 0 ? this.#plain(part) : maskHole(part))).join('');
  }

  #formatField(field: string): string {
    const end = field.search(FORMAT_SPEC);
    return this.#inner.code(field.slice(0, end), LANGUAGES.python) + field.slice(end);
  }

  /** In binary data, punctuation is data too. */
  #bytes(text: string): string {
    const drawn = toLatin1(this.#standIns.bytes(fromLatin1(text)));
    return drawn.replace(/[^a-z]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`);
  }

  #quoted(text: string, quote: string): string {
    const escaped = JSON.stringify(text).slice(1, -1);
    return quote === '"'
      ? escaped
      : escaped.replace(/\\.|['`]/g, (mark) => (mark === '\\"' ? '"' : mark === quote ? `\\${mark}` : mark));
  }
}
