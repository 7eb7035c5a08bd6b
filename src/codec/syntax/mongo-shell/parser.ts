import { bool, dict, float, int, list, make, nullValue, str } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { Span, Value } from '../../value/model.ts';
import type { Findings } from '../../value/problems.ts';
import { shorten } from '../../value/strings.ts';
import { BracketParser } from '../brackets/parser.ts';
import { asRecord, construct } from '../constructors/call.ts';
import { Cursor, replacing } from '../scanning/scanner.ts';
import type { Frame } from '../brackets/frame.ts';
import { readQuoted, type Unescape } from '../scanning/quoted.ts';
import { CONSTRUCTORS, date, regex } from './constructors.ts';

/** A prompt with its command, such as `shop> db.items.find()` or `rs0:PRIMARY> it`, and its further lines. */
export const PROMPT =
  /(?<![^\r\n])(?:\w[\w:[\] .-]{0,99}|\[[a-z][\w: -]{0,40}\] [\w-]{1,64})?>(?= |$).*(?:\r?\n\.\.\. .*)*/m;
export const MORE_RESULTS = /(?<![^\r\n])(?:Type "it" for more|has more$)/m;

const ASIDES = new RegExp(
  String.raw`//.*|/\*[^]*?(?:\*/|(?![^]))|;|${PROMPT.source}|${MORE_RESULTS.source}|(?<![^\r\n])switched to db .*`,
  'my',
);
const ASIDE_STARTS = '/;>[_0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

const BARE_KEY = /[\p{ID_Continue}$.]+(?=\s*:)/uy;
const NAME = /(?:new +)?([\p{ID_Start}$_][\p{ID_Continue}$.]*)(\()?/uy;
const NUMBER = /[+-]?(?:0x[\da-f]+|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|Infinity)(?![\w.])/iy;
const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;
const REGEX = /\/((?:[^\\/[\r\n]|\\.|\[(?:[^\\\]\r\n]|\\.){0,999}\]){1,9999})\/([a-z]*)/y;
export const OMISSION =
  /\[(?:Object|Array|Getter|Circular(?: \*\d+)?|(?:Async)?Function(?:: [\w$ ]{1,200}| \(anonymous\))?)\]|\.\.\. \d+ more items?/y;
/** Node.js prints a Date with no quotes, and a BigInt with an n. */
export const BARE_DATE = /\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z/y;
const BIG_INTEGER = /-?(?:0|[1-9]\d*)n\b/y;
const OMITTED_CHARACTERS = /\.\.\. \d+ more characters?/y;
const CONCATENATION = /\s*\+\s*(?=['"`])/y;
const CODE_ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{(0*(?:10|[\da-fA-F])?[\da-fA-F]{1,4})\})/y;

const SHORT_ESCAPES = new Map(
  Object.entries({ n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', v: '\v', 0: '\0', '\n': '' }),
);

const WORDS = new Map<string, (at: Span) => Value>([
  ['null', nullValue],
  ['true', (at) => bool(true, at)],
  ['false', (at) => bool(false, at)],
  ['undefined', (at) => make('undefined', {}, at)],
  ['NaN', (at) => float(NaN, at)],
  ['MinKey', (at) => make('minkey', { items: [] }, at)],
  ['MaxKey', (at) => make('maxkey', { items: [] }, at)],
]);

const unescape: Unescape = (cursor) => {
  const match = cursor.take(CODE_ESCAPE);
  if (match) return String.fromCodePoint(parseInt(match[1] ?? match[2] ?? match[3], 16));
  const start = cursor.position;
  const letter = cursor.text[start + 1];
  cursor.position += 2;
  if (letter !== 'x' && letter !== 'u') return SHORT_ESCAPES.get(letter) ?? letter;
  const message = `Expected ${letter === 'x' ? 'two' : 'four'} hex digits after \\${letter}.`;
  cursor.findings.error('invalid-escape', message, cursor.spanFrom(start));
  return `\\${letter}`;
};

function numberOf(written: string, at: Span): Value {
  if (written.length > LIMITS.digits) throw new LimitError('digits', 'This number', at);
  if (JSON_NUMBER.test(written))
    return /[.e]/i.test(written) || written === '-0'
      ? float(written === '-0' ? -0 : written, at)
      : int(written, at);
  const sign = written.startsWith('-') ? -1 : 1;
  const digits = written.replace(/^[+-]/, '');
  if (/^(?:0x|\d+$)/i.test(digits)) return int(BigInt(sign) * BigInt(digits), at);
  return float(sign * (/^i/i.test(digits) ? Infinity : Number(digits)), at);
}

/** Reads what `mongo` and `mongosh` print, which is JavaScript with BSON's constructors. */
export class MongoShellParser extends BracketParser {
  constructor(text: string, findings: Findings, onProgress?: (fraction: number) => void) {
    super(new Cursor(text, findings, ASIDES, ASIDE_STARTS), onProgress);
    const more = new RegExp(`${MORE_RESULTS.source}\\s*(?:[^\\r\\n>]{0,99}>\\s*)?(?![^])`, 'm').exec(text);
    if (!more) return;
    const message = 'The shell had more results than it printed. Use .toArray() to print all of them.';
    findings.warning('incomplete', message, {
      start: more.index,
      end: more.index + more[0].trimEnd().length,
    });
  }

  protected readTerm(code: number): boolean {
    const start = this.cursor.position;
    this.#read(code);
    return this.cursor.position > start;
  }

  #read(code: number): void {
    const { cursor } = this;
    const start = cursor.position;
    if (code === 0x22 || code === 0x27 || code === 0x60) return this.add(this.#readString());
    if (cursor.skip(OMISSION)) return this.add(this.#omitted(start));
    if (code === 0x7b || code === 0x5b) {
      cursor.position++;
      return this.open(code === 0x7b ? 'dict' : 'list', start);
    }
    if (!this.awaitsMemberValue() && cursor.skip(BARE_KEY))
      return this.add(str(cursor.text.slice(start, cursor.position), cursor.spanFrom(start)));
    if (cursor.skip(BARE_DATE)) return this.add(this.#date(cursor.spanFrom(start)));
    if (cursor.skip(BIG_INTEGER))
      return this.add(numberOf(cursor.text.slice(start, cursor.position - 1), cursor.spanFrom(start)));
    if (cursor.skip(NUMBER))
      return this.add(numberOf(cursor.text.slice(start, cursor.position), cursor.spanFrom(start)));
    const pattern = code === 0x2f ? cursor.take(REGEX) : null;
    // The shell escapes a slash only because it would end the literal.
    if (pattern)
      return this.add(
        regex(
          pattern[1].replace(/\\./g, (escape) => (escape === '\\/' ? '/' : escape)),
          pattern[2],
          cursor.spanFrom(start),
        ),
      );
    const name = cursor.take(NAME);
    if (name?.[2]) this.open('call', start, name[1]);
    else if (name) this.add(this.#word(name[1], cursor.spanFrom(start)));
  }

  protected needsAllArguments(name: string): boolean {
    return CONSTRUCTORS.has(name);
  }

  protected build(frame: Frame, at: Span): Value {
    if (frame.bracket === 'dict')
      return dict(
        this.alternateItemsOf(frame, 0).map((key) => this.#asKey(key)),
        this.alternateItemsOf(frame, 1),
        at,
      );
    const items = this.itemsOf(frame);
    if (frame.bracket !== 'call') return list(items, at);
    const call = { start: at.start, end: at.end, name: frame.name, items, keywords: [], cursor: this.cursor };
    const known = CONSTRUCTORS.get(call.name);
    if (known) return construct(known, call);
    const message = `${shorten(call.name)}(…) is not a BSON type, and it is not run. It is kept as a record of its arguments.`;
    this.cursor.findings.frequentWarning('not-evaluated', message, at);
    return asRecord(call);
  }

  /** mongosh prints a string with line breaks as one piece per line, joined by `+`. */
  #readString(): Value {
    const { cursor } = this;
    const start = cursor.position;
    let value = '';
    do value += readQuoted(cursor, cursor.text[cursor.position], unescape);
    while (cursor.skip(CONCATENATION));
    const end = cursor.position;
    if (cursor.skip(OMITTED_CHARACTERS)) this.#omitted(end);
    return str(value, cursor.spanFrom(start));
  }

  #date(at: Span): Value {
    const { cursor } = this;
    const items = [str(cursor.text.slice(at.start, at.end), at)];
    return construct(date, { ...at, name: 'Date', items, keywords: [], cursor });
  }

  #omitted(start: number): Value {
    const at = this.cursor.spanFrom(start);
    const message =
      'The shell left something out here, so the value is incomplete. EJSON.stringify(…) prints all of it.';
    this.cursor.findings.frequentWarning('incomplete', message, at);
    return this.cursor.opaque('ellipsis', at);
  }

  #word(name: string, at: Span): Value {
    const { cursor } = this;
    const value = WORDS.get(name)?.(at);
    if (value) return value;
    // A key that has lost its colon, or that the input ends after, is reported as that.
    if (this.frame.bracket === 'dict' && !this.awaitsMemberValue()) return str(name, at);
    const message = `Found the name ${shorten(name, 40)}, but expected a value. Variables are not evaluated; if it is text, put it in quotes.`;
    cursor.findings.error('unknown-name', message, at, replacing('Put it in quotes', at, `'${name}'`));
    return cursor.opaque('name', at);
  }

  #asKey(key: Value): Value {
    if (key.kind === 'str') return key;
    const { text, findings } = this.cursor;
    if (key.kind !== 'opaque') findings.error('invalid-key', 'Expected a name or a string as this key.', key);
    return str(text.slice(key.start, key.end), key);
  }
}
