import { dict, list, str } from '../../../value/build.ts';
import { jsHole } from '../../../value/javascript.ts';
import { LimitError } from '../../../value/limits.ts';
import { repeatedKeys } from '../../../value/members.ts';
import type { Span, Value } from '../../../value/model.ts';
import { shorten } from '../../../value/strings.ts';
import type { Dialect, Reading } from '../../brackets/dialect.ts';
import { Frame } from '../../brackets/frame.ts';
import { BracketParser } from '../../brackets/parser.ts';
import { expression } from '../../folding/expression.ts';
import { Operators, type Operator } from '../../folding/operators.ts';
import { SYNTAX_LIMITS } from '../../limits.ts';
import { COLON, COMMA } from '../../scanning/characters.ts';
import { insertion } from '../../scanning/repairs.ts';
import type { Scanner } from '../../scanning/scanner.ts';
import { keepOrder, numberOf, regexOf, reportRepeatedKey } from '../meaning.ts';
import { endsItem, readPlainTerm, SharedKeys } from '../plain-terms.ts';
import { PrintedGrammar } from '../printed/grammar.ts';
import { WORDS } from '../printed/leaves.ts';
import { ONLY_PRINTED } from '../printed/patterns.ts';
import { NUMERAL, readString, REGEX, startsString, unescape } from '../tokens.ts';
import { asCode, asData } from './data.ts';
import { DOTTED_NAME, NAME, PROPERTY_NAME, readArrow, readClass, readFunction } from './definitions.ts';
import { readKey, readManner, readName, type SourceReader } from './definitions.ts';
import { INFIX, INFIX_SIGN, PREFIX_SIGN, prefixOperator } from './precedence.ts';
import { Partners, Skipper } from './skipping.ts';
import { dottedName, isForm, isSpread, type FunctionTerm } from './tree.ts';

const FUNCTION_WORD = /(async\s+)?function(?![\w$])\s*(\*)?\s*/y;
const PLAIN_NEW = /new [A-Z]\w*\(/y;
const TEMPLATE_TEXT = /[^`\\$\r]+|\$(?!\{)/y;
const FIRST_ITEM = /[ \n]*[\w'"[{]/y;
const TYPE_ASSERTION = /(?:as|satisfies)\s/y;
const ENDS_TERM = /[,;\]})]/y;
/** Calls whose arguments are worth showing even when the text ends among them. */
const HOLDS_DATA = /^(?:Set|Map|console\.\w+|JSON\.stringify|Object\.\w+)$/;

class CallFrame extends Frame {
  /** The term that the arguments complete. */
  readonly head: { form: 'call' | 'new'; name: string; callee: Value };

  constructor(outer: Frame, at: Span, head: CallFrame['head']) {
    super(outer, 'call', at.start, at.end, dottedName(head.callee));
    this.head = head;
  }
}

class ArrayFrame extends Frame {
  /** Each empty slot, with the number of items before it. */
  readonly holes: [before: number, hole: Value][] = [];
}

/** Reads the expressions of JavaScript and TypeScript. */
export class SourceGrammar implements Dialect, SourceReader {
  readonly scanner: Scanner;
  readonly skipper: Skipper;
  readonly hasParentheses = true;
  readonly nouns = { parens: 'bracket' };
  readonly #operators = new Operators();
  /** The parser for each level of expressions inside expressions, such as those of a template. */
  readonly #parsers: BracketParser[] = [];
  readonly #buildsData: boolean;
  readonly #sharedKeys: SharedKeys | undefined;
  #level = 0;
  /** The level at which a colon belongs to `?`, and so makes no key of what stands before it. */
  #colonLevel = -1;

  /** With `buildsData`, a literal that holds only constants is given as its value. */
  constructor(scanner: Scanner, partners = new Partners(scanner.text), buildsData = false) {
    this.scanner = scanner;
    this.#buildsData = buildsData;
    this.#sharedKeys = buildsData ? new SharedKeys(scanner) : undefined;
    this.skipper = new Skipper(scanner, partners);
  }

  /** Has the outermost expressions read by a parser that may follow the layout. */
  useParser(parser: BracketParser): void {
    this.#parsers[0] = parser;
  }

  expression(): Value {
    const { scanner } = this;
    scanner.skipTrivia();
    const at = { start: scanner.at, end: Math.min(scanner.at + 1, scanner.text.length) };
    if (this.#level >= SYNTAX_LIMITS.expressionDepth) throw new LimitError('nesting', 'This expression', at);
    const parser = (this.#parsers[this.#level++] ??= new BracketParser(this, false));
    const faults = scanner.repairs.length + scanner.findings.errorCount;
    const term = scanner.sees(ENDS_TERM) ? undefined : parser.value();
    this.#level--;
    if (!term && faults === scanner.repairs.length + scanner.findings.errorCount) this.#lacks('a value', at);
    return term ?? scanner.opaque('unreadable', scanner.spanFrom(at.start));
  }

  expect(token: string): void {
    const { scanner } = this;
    const end = scanner.at;
    scanner.skipTrivia();
    if (scanner.next === token) scanner.at++;
    else if (scanner.next === '' && !this.#isCutShort())
      scanner.repair('truncated', `The input ends with ${token} still to come.`, { start: end - 1, end }, [
        insertion(end, token),
      ]);
    else this.#lacks(token, { start: scanner.at, end: Math.min(scanner.at + 1, scanner.text.length) });
  }

  #isCutShort(): boolean {
    return this.scanner.repairs.at(-1)?.code === 'truncated';
  }

  #lacks(expected: string, at: Span): void {
    const { scanner } = this;
    const found = shorten(/\S*/.exec(scanner.text.slice(at.start, at.start + 30))?.[0] ?? '', 20);
    if (found || !this.#isCutShort())
      scanner.findings.error(
        'unexpected-text',
        `Found ${found || 'the end of the input'}, but expected ${expected}.`,
        at,
      );
  }

  readPlain(frame: Frame, code: number): Value | undefined {
    if (frame.awaitsKey) return this.#sharedKeys?.read(frame, code);
    // A minus sign is an operator, which an operator before it may have to wait for.
    return code === 0x2d && this.#operators.isWaiting(frame) ? undefined : readPlainTerm(this.scanner, code);
  }

  readTerm(frame: Frame, code: number): Reading | undefined {
    const { scanner } = this;
    const start = scanner.at;
    if (frame.awaitsKey) return this.#readProperty(frame);
    if (code === 0x60) return this.#readTemplate();
    if (startsString(scanner, code)) return str(readString(scanner), scanner.spanFrom(start));
    if (code === 0x6e && scanner.skip(PLAIN_NEW)) {
      const at = { start: start + 'new '.length, end: scanner.at - 1 };
      const callee = expression('name', scanner.text.slice(at.start, at.end), [], at);
      return new CallFrame(frame, scanner.spanFrom(start), { form: 'new', name: '', callee });
    }
    if (scanner.sees(ONLY_PRINTED)) {
      const value = new BracketParser(new PrintedGrammar(scanner), false).value();
      return value && expression('printed', '', [value], value);
    }
    if (code === 0x7b) return new Frame(frame, 'dict', start, ++scanner.at);
    if (code === 0x5b) return this.#readHoles(new ArrayFrame(frame, 'list', start, ++scanner.at), 0);
    const numeral = scanner.takeText(NUMERAL);
    if (numeral) return numberOf(scanner, numeral, scanner.spanFrom(start));
    const regex = code === 0x2f ? scanner.take(REGEX) : null;
    if (regex) return regexOf(scanner, regex[1], regex[2], scanner.spanFrom(start));
    const arrow = readArrow(this);
    if (arrow) return arrow.bodyAt === undefined ? this.#prefix(frame, '=>', arrow, [arrow]) : arrow;
    if (code === 0x28) return new Frame(frame, 'parens', start, ++scanner.at);
    if (this.skipper.typeArguments()) return this.#prefix(frame, '<>', scanner.spanFrom(start));
    const sign = scanner.takeText(PREFIX_SIGN);
    return sign ? this.#prefix(frame, sign, scanner.spanFrom(start)) : this.#readWord(frame);
  }

  #prefix(frame: Frame, name: string, at: Span, operands?: Value[]): Reading {
    return this.#operators.prefix(frame, prefixOperator(name), at, operands);
  }

  readFunction(): FunctionTerm | undefined {
    const start = this.scanner.at;
    const [word, isAsync, isGenerator] = this.scanner.take(FUNCTION_WORD) ?? [];
    const timing = isGenerator ? 'generator' : isAsync ? 'async' : 'now';
    return word
      ? readFunction(this, this.scanner.takeText(NAME), { role: 'function', timing }, start)
      : undefined;
  }

  #readWord(frame: Frame): Reading | undefined {
    const { scanner } = this;
    const start = scanner.at;
    const term = this.readFunction() ?? readName(this);
    if (!term || !isForm(term, 'name')) return term;
    if (term.name === 'class') return readClass(this, start);
    if (term.name !== 'new' || scanner.next === '.') return WORDS.get(term.name)?.(term) ?? term;
    scanner.skipTrivia();
    const callee = this.#readClassAfterNew();
    if (!callee) return term;
    this.skipper.typeArguments();
    if (!scanner.skip(/\s*\(/y)) return expression('new', '', [callee], scanner.spanFrom(start));
    return new CallFrame(frame, scanner.spanFrom(start), { form: 'new', name: '', callee });
  }

  #readClassAfterNew(): Value | undefined {
    const start = this.scanner.at;
    if (this.scanner.skip(/class(?![\w$])/y)) return readClass(this, start);
    if (!this.scanner.skip(/\(/y)) return readName(this, DOTTED_NAME);
    const callee = this.expression();
    this.expect(')');
    return callee;
  }

  /** Gives a key. A member that has no colon gets its key here, and gives its value. */
  #readProperty(frame: Frame): Reading | undefined {
    const { scanner } = this;
    const start = scanner.at;
    if (scanner.skip(/\.\.\./y)) {
      frame.add(str('...', scanner.spanFrom(start)), scanner.at);
      return this.#prefix(frame, '...', scanner.spanFrom(start));
    }
    const manner = readManner(this);
    const key = readKey(this);
    if (!key || scanner.next === ':') return key;
    const name = key.kind === 'str' ? key.value : '';
    const mark = scanner.mark();
    scanner.skipTrivia();
    const isMethod = scanner.sees(/[(<]/y);
    const isShorthand = scanner.text.startsWith(name || ' ', start) && scanner.sees(/[,}]|=(?!>)/y);
    scanner.rewind(mark);
    if (!isMethod && !isShorthand) return key;
    frame.add(key, scanner.at);
    return isMethod ? readFunction(this, name, manner, start) : expression('name', name, [], key);
  }

  #readTemplate(): Value {
    const { scanner } = this;
    const start = scanner.at++;
    const pieces: Value[] = [];
    let text = '';
    while (!scanner.skip(/`/y)) {
      if (scanner.next === '') {
        scanner.cut = { inside: 'a string', edits: [insertion(scanner.at, '`')] };
        break;
      }
      if (scanner.skip(/\$\{/y)) {
        pieces.push(str(text), this.expression());
        this.expect('}');
        text = '';
      } else if (scanner.next === '\\') text += unescape(scanner);
      else text += scanner.skip(/\r\n?/y) ? '\n' : scanner.takeText(TEMPLATE_TEXT);
    }
    const at = scanner.spanFrom(start);
    return pieces.length === 0 ? str(text, at) : expression('template', '', [...pieces, str(text)], at);
  }

  /** Takes each comma that stands for an empty slot, and leaves the one that only separates. */
  #readHoles(frame: ArrayFrame, before: number): ArrayFrame {
    const { scanner } = this;
    if (before === 0 && scanner.sees(FIRST_ITEM)) return frame;
    for (let mark = scanner.mark(); ; mark = scanner.mark()) {
      const isComma = scanner.skipTrivia() === COMMA;
      const at = { start: scanner.at, end: ++scanner.at };
      if (!isComma || (before > 0 && scanner.skipTrivia() !== COMMA)) {
        scanner.rewind(mark);
        return frame;
      }
      frame.holes.push([before, jsHole(at)]);
    }
  }

  extend(term: Value, frame: Frame): Reading | undefined {
    const { scanner } = this;
    if (frame.awaitsKey || scanner.cut) return undefined;
    if (endsItem(scanner.text, scanner.at)) return this.#operators.finish(frame, term);
    const mark = scanner.mark();
    const code = scanner.skipTrivia();
    if (!scanner.sees(ENDS_TERM)) {
      const isOnLine = !/[\r\n]/.test(scanner.text.slice(mark.at, scanner.at));
      const longer = this.#readPostfix(term, frame, isOnLine) ?? this.#readInfix(term, frame);
      if (longer) return longer;
    }
    scanner.rewind(mark);
    const whole = this.#operators.finish(frame, term);
    if (whole) return whole;
    if (code === COMMA && frame instanceof ArrayFrame) this.#readHoles(frame, frame.size + 1);
    const isBeforeColon = code === COLON && !frame.outer && this.#colonLevel === this.#level;
    return isBeforeColon && term.kind === 'str' ? expression('group', '', [term], term) : undefined;
  }

  #readPostfix(term: Value, frame: Frame, isOnLine: boolean): Reading | undefined {
    const { scanner, skipper } = this;
    const { at: start } = scanner;
    const upToHere = (): Span => scanner.spanFrom(term.start);
    const name = scanner.takeText(/\?\.(?!\d)/y);
    if (name || scanner.skip(/\.(?![.\d])/y)) {
      scanner.skipTrivia();
      const keyAt = scanner.at;
      const key = scanner.takeText(PROPERTY_NAME);
      if (key) return expression('member', name, [term, str(key, scanner.spanFrom(keyAt))], upToHere());
    }
    // After a literal on the line above, a bracket more likely starts the next item than indexes this one.
    const continues = isOnLine || (term.kind === 'opaque' && !frame.outer);
    if (continues && scanner.skip(/\[/y)) {
      const key = this.expression();
      this.expect(']');
      return expression('member', name, [term, key], upToHere());
    }
    if (continues && term.kind === 'opaque') {
      skipper.typeArguments();
      if (scanner.skip(/\(/y)) return new CallFrame(frame, upToHere(), { form: 'call', name, callee: term });
      scanner.at = start;
      if (isOnLine && scanner.next === '`') return this.#readTagged(term);
    }
    scanner.at = start;
    if (!isOnLine) return undefined;
    const step = scanner.takeText(/\+\+|--/y);
    if (step) return expression('postfix', step, [term], upToHere());
    if (scanner.skip(TYPE_ASSERTION)) skipper.type();
    return scanner.at > start || scanner.skip(/!(?!=)/y) ? term : undefined;
  }

  #readTagged(tag: Value): Value {
    const { scanner } = this;
    const start = scanner.at;
    this.skipper.bracket();
    const raw = scanner.text.slice(start + 1, scanner.at - 1);
    const at = scanner.spanFrom(tag.start);
    if (dottedName(tag) === 'String.raw' && !raw.includes('${')) return str(raw.replace(/\r\n?/g, '\n'), at);
    return expression('unsupported', 'a tagged template', [], at);
  }

  #readInfix(term: Value, frame: Frame): Reading | undefined {
    const operator = INFIX.get(this.scanner.takeText(INFIX_SIGN));
    const follows = operator && this.#operators.infix(frame, term, operator);
    if (operator?.name !== '?') return follows;
    const outerLevel = this.#colonLevel;
    this.#colonLevel = this.#level + 1;
    const middle = this.expression();
    this.#colonLevel = outerLevel;
    this.expect(':');
    return this.#operators.infix(frame, middle, INFIX.get(':') as Operator);
  }

  needsAllItems(frame: Frame): boolean {
    return frame instanceof CallFrame && !HOLDS_DATA.test(frame.name);
  }

  build(frame: Frame, at: Span): Value {
    const items = frame.items();
    if (frame instanceof CallFrame)
      return expression(frame.head.form, frame.head.name, [frame.head.callee, ...items], at);
    if (frame.bracket === 'parens') return expression('group', '', items, at);
    if (frame.bracket === 'dict') return this.#buildObject(frame, items, at);
    const slots = frame instanceof ArrayFrame ? withHoles(items, frame) : items;
    const data = this.#mayBeData(at) && asData(slots);
    return data ? list(data, at) : asCode(list(slots, at));
  }

  /** A literal with damage in it might not be mended alike if it had to be parsed again. */
  #mayBeData({ start }: Span): boolean {
    return this.#buildsData && (this.scanner.repairs.at(-1)?.end ?? -1) < start;
  }

  #buildObject(frame: Frame, items: Value[], at: Span): Value {
    const shared = this.#sharedKeys?.of(frame);
    const keys = shared ?? this.#sharedKeys?.ownKeys(frame) ?? frame.keys();
    const repeats = shared ? [] : repeatedKeys(keys);
    for (const [first, repeat] of repeats)
      if (!isSpread(items[first]) && !isAccessor(items[repeat]))
        reportRepeatedKey(this.scanner, keys[first], keys[repeat]);
    const hasPlainKeys = shared || (repeats.length === 0 && keepOrder(keys) && !keys.some(isPrototypeKey));
    const data = hasPlainKeys && this.#mayBeData(at) && asData(items);
    return data ? dict(keys, data, at) : asCode(dict(keys, items, at));
  }
}

const isPrototypeKey = (key: Value): boolean => key.kind === 'str' && key.value === '__proto__';

function isAccessor(term: Value): boolean {
  return isForm(term, 'function') && ['get', 'set'].includes((term as FunctionTerm).role);
}

function withHoles(items: Value[], { holes }: ArrayFrame): Value[] {
  if (holes.length === 0) return items;
  const slots: Value[] = [];
  let next = 0;
  for (let index = 0; index <= items.length; index++) {
    while (holes[next]?.[0] === index) slots.push(holes[next++][1]);
    if (index < items.length) slots.push(items[index]);
  }
  return slots;
}
