import { bool, dict, float, int, list, make, nullValue, str } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { Span, Value } from '../../value/model.ts';
import type { Findings } from '../../value/problems.ts';
import { shorten } from '../../value/strings.ts';
import type { Dialect, Reading } from '../brackets/dialect.ts';
import { readPrinted, recover, reportRecovery, skipStrayPunctuation } from '../brackets/document.ts';
import { Frame } from '../brackets/frame.ts';
import type { BracketParser } from '../brackets/parser.ts';
import { asRecord, construct } from '../constructors/call.ts';
import { unknownName } from '../constructors/unknown-name.ts';
import { readMending } from '../mending/mend.ts';
import { BARE_DATE, CIRCULAR, CONCATENATION, FUNCTION, GETTER } from '../javascript/printed/patterns.ts';
import { MORE_CHARACTERS, MORE_ITEMS, TOO_DEEP } from '../javascript/printed/patterns.ts';
import { COMMENT, readString, REGEX, startsString } from '../javascript/tokens.ts';
import { asides, Scanner } from '../scanning/scanner.ts';
import { CONSTRUCTORS, date, regex } from './constructors.ts';
import { MORE_RESULTS, PROMPT } from './prompts.ts';

const ASIDE = new RegExp(
  String.raw`${COMMENT.source}|;(?= *(?:$|/[/*]))|[\f\v]|${PROMPT.source}|${MORE_RESULTS.source}|(?<![^\r\n])switched to db .*`,
  'my',
);
const ASIDES = asides(/[\w/;>[]/, (scanner) => scanner.skip(ASIDE));

const BARE_KEY = /[\p{ID_Continue}$.]+(?=\s*:)/uy;
/** Where a value is due, only a space after the colon tells a key from `12:30` or `http://`. */
const MISPLACED_KEY = /[\p{ID_Continue}$.]+(?= *:\s)/uy;
const NAME = /(?:new +)?([\p{ID_Start}$_][\p{ID_Continue}$.]*)(\()?/uy;
const NUMBER = /[+-]?(?:0x[\da-f]+|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|Infinity)(?![\w.])/iy;
const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;
const OMISSION = new RegExp(
  [TOO_DEEP, FUNCTION, CIRCULAR, GETTER, MORE_ITEMS].map(({ source }) => source).join('|'),
  'y',
);
const BOUNDARY_IN_ARRAY = /\[M(?:in|ax)Key\]/y;
const BIG_INTEGER = /-?(?:0|[1-9]\d*)n\b/y;

const WORDS = new Map<string, (at: Span) => Value>([
  ['null', nullValue],
  ['true', (at) => bool(true, at)],
  ['false', (at) => bool(false, at)],
  ['undefined', (at) => make('undefined', {}, at)],
  ['NaN', (at) => float(NaN, at)],
  ['MinKey', (at) => make('minkey', { items: [] }, at)],
  ['MaxKey', (at) => make('maxkey', { items: [] }, at)],
]);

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
class ShellGrammar implements Dialect {
  readonly scanner: Scanner;
  readonly hasParentheses = true;

  constructor(text: string) {
    this.scanner = new Scanner(text, ASIDES);
  }

  readTerm(frame: Frame, code: number): Reading | undefined {
    const { scanner } = this;
    const start = scanner.at;
    if (startsString(scanner, code))
      return str(readString(scanner, frame.awaitsKey), scanner.spanFrom(start));
    if (!scanner.sees(BOUNDARY_IN_ARRAY) && scanner.skip(OMISSION)) return this.#omitted(start);
    if (code === 0x7b || code === 0x5b)
      return frame.awaitsKey
        ? undefined
        : new Frame(frame, code === 0x7b ? 'dict' : 'list', start, ++scanner.at);
    const key = scanner.takeText(frame.awaitsValue ? MISPLACED_KEY : BARE_KEY);
    if (key) return str(key, scanner.spanFrom(start));
    if (scanner.skip(BARE_DATE)) return this.#date(scanner.spanFrom(start));
    const number = scanner.takeText(BIG_INTEGER).slice(0, -1) || scanner.takeText(NUMBER);
    if (number) return numberOf(number, scanner.spanFrom(start));
    const pattern = code === 0x2f ? scanner.take(REGEX) : null;
    if (pattern) {
      // The shell escapes a slash only because it would end the literal.
      const source = pattern[1].replace(/\\./g, (escape) => (escape === '\\/' ? '/' : escape));
      return regex(source, pattern[2], scanner.spanFrom(start));
    }
    const [, name, parenthesis] = scanner.take(NAME) ?? [];
    if (!name) return undefined;
    if (parenthesis) return new Frame(frame, 'call', start, scanner.at, name);
    const at = scanner.spanFrom(start);
    // A key that has lost its colon, or that the input ends after, is reported as that.
    return frame.awaitsKey ? str(name, at) : (WORDS.get(name)?.(at) ?? unknownName(scanner, frame, name, at));
  }

  /** mongosh prints a string with line breaks as one piece per line, joined by `+`, and cuts a long one. */
  extend(term: Value): Reading | undefined {
    const { scanner } = this;
    const start = scanner.at;
    if (term.kind !== 'str') return undefined;
    let { value } = term;
    if (scanner.skip(CONCATENATION)) value += readString(scanner);
    else if (scanner.skip(MORE_CHARACTERS)) this.#omitted(start);
    else return undefined;
    return str(value, scanner.spanFrom(term.start));
  }

  needsAllItems({ name }: Frame): boolean {
    return CONSTRUCTORS.has(name);
  }

  build(frame: Frame, at: Span): Value {
    const items = frame.items();
    if (frame.bracket === 'list') return list(items, at);
    if (frame.bracket === 'dict') {
      const keys = frame.keys().map((key) => this.#asKey(key));
      return dict(keys, items, at);
    }
    const call = {
      start: at.start,
      end: at.end,
      name: frame.name,
      items,
      keywords: [],
      scanner: this.scanner,
    };
    const known = CONSTRUCTORS.get(call.name);
    if (known) return construct(known, call);
    const message = `${shorten(call.name)}(…) is not a BSON type, and it is not run. It is kept as a record of its arguments.`;
    this.scanner.findings.frequentWarning('not-evaluated', message, at);
    return asRecord(call);
  }

  #date(at: Span): Value {
    const { scanner } = this;
    const items = [str(scanner.text.slice(at.start, at.end), at)];
    return construct(date, { ...at, name: 'Date', items, keywords: [], scanner });
  }

  #omitted(start: number): Value {
    const at = this.scanner.spanFrom(start);
    const message =
      'The shell left something out here, so the value is incomplete. EJSON.stringify(…) prints all of it.';
    this.scanner.findings.frequentWarning('incomplete', message, at);
    return this.scanner.opaque('ellipsis', at);
  }

  #asKey(key: Value): Value {
    if (key.kind === 'str') return key;
    const { text, findings } = this.scanner;
    if (key.kind !== 'opaque') findings.error('invalid-key', 'Expected a name or a string as this key.', key);
    return str(text.slice(key.start, key.end), key);
  }
}

function readDocument(parser: BracketParser, grammar: ShellGrammar): Value | undefined {
  skipStrayPunctuation(grammar);
  return readPrinted(parser, parser.value(), list);
}

/** May throw a `LimitError`. */
export function parseShell(
  text: string,
  findings: Findings,
  onProgress?: (fraction: number) => void,
): Value | undefined {
  const more = new RegExp(`${MORE_RESULTS.source}\\s*(?:[^\\r\\n>]{0,99}>\\s*)?(?![^])`, 'm').exec(text);
  const message = 'The shell had more results than it printed. Use .toArray() to print all of them.';
  if (more)
    findings.warning('incomplete', message, {
      start: more.index,
      end: more.index + more[0].trimEnd().length,
    });
  return reportRecovery(
    readMending(text, 'code', (version) =>
      recover(() => new ShellGrammar(version), readDocument, onProgress),
    ),
    findings,
  );
}
