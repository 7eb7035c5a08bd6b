import { make, nullValue, tuple } from '../../../value/build.ts';
import { LimitError } from '../../../value/limits.ts';
import type { Span, Value } from '../../../value/model.ts';
import { TERM_FOLLOWS, type Reading } from '../../brackets/dialect.ts';
import { Frame } from '../../brackets/frame.ts';
import { BracketParser } from '../../brackets/parser.ts';
import { Operators, type Operator } from '../../folding/operators.ts';
import { SYNTAX_LIMITS } from '../../limits.ts';
import { PythonGrammar } from '../grammar.ts';
import { IDENTIFIER, PYTHON_KEYWORDS } from '../known-names.ts';
import { readNumber } from '../numbers.ts';
import { startsString } from '../strings.ts';
import { readJoinedStrings } from './strings.ts';
import { ABSENT, isNode, node, type Node } from './tree.ts';

export const NAME = new RegExp(IDENTIFIER, 'uy');
const ATTRIBUTE = new RegExp(String.raw`\. *(${IDENTIFIER})`, 'uy');
const PARAMETER = new RegExp(String.raw`\*{0,2}${IDENTIFIER}|[*/]`, 'uy');
const INFIX =
  /(?:\*\*|\/\/|<<|>>|[-+*/%@&|^])(?![=*/<>])|[<>=!:]=|[<>](?![<>])|(?:not\s+in|is\s+not|in|is|and|or|if|else)\b/y;
const PREFIX = /\*\*|[-+~*]|(?:not|await|yield(?:\s+from)?|lambda)\b/y;
const EQUALS = /=(?!=)/y;
const FOR = /(?:async\s+)?for\b/y;
const ENDS_LIST = /[=:;)\]}]|in\b|$/y;
/** Python would subtract, but whoever writes this has left the quotes off a date. */
const BARE_DATE = /\d{4}-\d\d-\d\d/y;

/** Loosest first. Prefix operators are written with their operand. */
const LEVELS = [
  [':=', 'yield x', 'yield from x'],
  ['lambda x', '* x', '** x'],
  ['if', 'else'],
  ['or'],
  ['and'],
  ['not x'],
  ['<', '>', '<=', '>=', '==', '!=', 'in', 'not in', 'is', 'is not'],
  ['|'],
  ['^'],
  ['&'],
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/', '//', '%', '@'],
  ['+ x', '- x', '~ x'],
  ['**'],
  ['await x'],
];

const OPERATORS = new Map(
  LEVELS.flatMap((level, precedence) =>
    level.map((written): [string, Operator] => {
      const name = written.replace(/ x$/, '');
      return [written, { name, precedence, groupsRight: ['if', 'else', '**'].includes(name) }];
    }),
  ),
);

function operatorOf(written: string): Operator {
  return OPERATORS.get(written.replace(/\s+/g, ' ')) as Operator;
}

/** What an expression outside all of its own brackets ends at. */
interface Bounds {
  /** Whether it lies in brackets, where a line break ends nothing. */
  inBrackets: boolean;
  /** The loosest operator that it may hold. */
  loosest?: string;
}

/** Adds names, operators, calls, subscripts and comprehensions to the grammar of printed values. */
export class ProgramGrammar extends PythonGrammar {
  readonly #operators = new Operators();
  readonly #callees = new WeakMap<Frame, Value>();
  /** A parser for each depth of expressions that are read from inside another, such as a subscript's. */
  readonly #parsers: BracketParser[] = [];
  #depth = 0;
  #bounds: Bounds = { inBrackets: false };
  #whole: Node | undefined;

  /** Reads one expression, and stops right after it. */
  expression(bounds: Bounds): Value {
    const { scanner } = this;
    const outer = this.#bounds;
    const { at: start } = scanner;
    if (this.#depth > SYNTAX_LIMITS.expressionDepth)
      throw new LimitError('nesting', 'This expression', { start, end: start + 1 });
    this.#bounds = bounds;
    const read = (this.#parsers[this.#depth++] ??= new BracketParser(this, false)).value();
    this.#depth--;
    this.#bounds = outer;
    if (!read) return this.expected('a value');
    if (read !== this.#whole) return read;
    scanner.at = read.end;
    return this.#whole.operands[0];
  }

  /** Expressions with commas between them, which make a tuple. */
  expressions(bounds: Bounds, read = (): Value => this.expression(bounds)): Value {
    const items = [read()];
    if (!this.accept(/,/y, bounds)) return items[0];
    while (this.reach(bounds) && !this.scanner.sees(ENDS_LIST)) {
      items.push(read());
      if (!this.accept(/,/y, bounds)) break;
    }
    return tuple(items, { start: items[0].start, end: items[items.length - 1].end });
  }

  /** Moves to the next token, unless the statement ends before it. */
  reach({ inBrackets }: Bounds): boolean {
    const { scanner } = this;
    if (inBrackets) return scanner.skipTrivia() >= 0;
    scanner.skip(/(?:[^\S\r\n]|\\\r?\n)*/y);
    return !scanner.sees(/[#\r\n]|$/y);
  }

  /** Moves past a token if it comes next, and gives it. */
  accept(token: RegExp, bounds: Bounds): string {
    const mark = this.scanner.mark();
    const found = this.reach(bounds) ? this.scanner.takeText(token) : '';
    if (!found) this.scanner.rewind(mark);
    return found;
  }

  expect(token: RegExp, what: string, bounds: Bounds): string {
    const found = this.accept(token, bounds);
    if (!found) this.expected(what);
    return found;
  }

  expected(what: string): Value {
    const { at, findings, text } = this.scanner;
    const start = Math.min(at, text.length - 1);
    findings.error('unexpected-text', `Python expects ${what} here.`, { start, end: start + 1 });
    return this.scanner.opaque('unreadable', { start, end: start });
  }

  /** Those of a `def`, which may have annotations, or of a lambda. */
  parameters(bounds: Bounds, areAnnotated: boolean): Node {
    const start = this.scanner.at;
    const [names, defaults]: [string[], Value[]] = [[], []];
    for (let name = this.accept(PARAMETER, bounds); name;) {
      if (areAnnotated && this.accept(/:/y, bounds)) this.expression(bounds);
      const fallback = this.accept(EQUALS, bounds) ? this.expression(bounds) : ABSENT;
      if (name !== '/') defaults[names.push(name) - 1] = fallback;
      name = this.accept(/,/y, bounds) && this.accept(PARAMETER, bounds);
    }
    return node('parameters', '', defaults, this.scanner.spanFrom(start), names);
  }

  override readTerm(frame: Frame, code: number): Reading | undefined {
    const { scanner } = this;
    const start = scanner.at;
    if (isInRepr(frame) || code === 0x3c) return super.readTerm(frame, code);
    if (code === 0x28 || code === 0x5b || code === 0x7b)
      return new Frame(frame, code === 0x28 ? 'parens' : code === 0x5b ? 'list' : 'set', start, ++scanner.at);
    if (startsString(scanner)) {
      const inBrackets = this.#boundsOf(frame).inBrackets;
      return readJoinedStrings(scanner, frame, inBrackets, () => this.expressions({ inBrackets: true }));
    }
    const prefix = scanner.takeText(PREFIX);
    if (prefix) return this.#readPrefix(frame, prefix, scanner.spanFrom(start));
    if (scanner.skip(/\.\.\./y)) return node('name', '...', [], scanner.spanFrom(start));
    if (code <= 0x39) return scanner.sees(BARE_DATE) ? undefined : readNumber(scanner, false);
    return this.#readName(frame);
  }

  #readName(frame: Frame): Reading | undefined {
    const { scanner } = this;
    const start = scanner.at;
    const name = scanner.takeText(NAME);
    if (!name || (PYTHON_KEYWORDS.has(name) && !/^[A-Z]/.test(name))) return void (scanner.at = start);
    if (frame.bracket !== 'call' || !this.accept(EQUALS, { inBrackets: true }))
      return node('name', name, [], scanner.spanFrom(start));
    (frame.keywords ??= [])[frame.size] = name;
    return TERM_FOLLOWS;
  }

  #readPrefix(frame: Frame, written: string, at: Span): Reading {
    const bounds = this.#boundsOf(frame);
    const operands = written === 'lambda' ? [this.parameters(bounds, false)] : [];
    if (written === 'lambda') this.expect(/:/y, 'a colon', bounds);
    if (written !== '**' || !frame.awaitsKey)
      return this.#operators.prefix(frame, operatorOf(`${written} x`), at, operands);
    frame.bracket = 'dict';
    frame.add(ABSENT, at.end);
    return TERM_FOLLOWS;
  }

  #boundsOf(frame: Frame): Bounds {
    return frame.outer ? { inBrackets: true, loosest: ':=' } : this.#bounds;
  }

  extend(term: Value, frame: Frame): Reading | undefined {
    if (term === this.#whole || isInRepr(frame)) return undefined;
    const { scanner } = this;
    const bounds = this.#boundsOf(frame);
    const mark = scanner.mark();
    const further = this.reach(bounds) ? this.#readFurther(term, frame, bounds) : undefined;
    if (further) return further;
    scanner.rewind(mark);
    const whole = this.#operators.finish(frame, term);
    if (frame.outer) return whole;
    // The wrapper keeps the parser from taking `'a':` for a key, and notes where the expression ends.
    return (this.#whole = node('group', '', [whole ?? term], scanner.spanFrom(term.start)));
  }

  #readFurther(term: Value, frame: Frame, bounds: Bounds): Reading | undefined {
    const { scanner } = this;
    const { next } = scanner;
    if (',)]}'.includes(next)) return undefined;
    // Nothing can follow `[1]` as `[2]` does in `[[1] [2]]`, so a comma is missing there.
    const isSpacedData = term.end < scanner.at && !isNode(term);
    if (next === '(' && isNode(term)) {
      const call = new Frame(frame, 'call', term.start, ++scanner.at, term.name);
      this.#callees.set(call, term);
      return call;
    }
    if (next === '[' && !isSpacedData) return this.#readSubscript(term);
    const attribute = scanner.take(ATTRIBUTE);
    if (attribute) return node('attribute', attribute[1], [term], scanner.spanFrom(term.start));
    if (frame.outer && scanner.sees(FOR))
      return this.#readComprehension(this.#operators.finish(frame, term) ?? term);
    const written = scanner.takeText(INFIX);
    const operator = written ? operatorOf(written) : undefined;
    const isInside = operator && operator.precedence >= operatorOf(bounds.loosest ?? 'if').precedence;
    return isInside ? this.#operators.infix(frame, term, operator) : undefined;
  }

  #readSubscript(owner: Value): Value {
    const { scanner } = this;
    const bounds = { inBrackets: true };
    const readBound = (): Value =>
      this.reach(bounds) && scanner.sees(/[:,\]]/y) ? nullValue() : this.expression(bounds);
    const start = scanner.at++;
    const index = this.expressions(bounds, () => {
      const parts = [scanner.sees(/\s*\]/y) ? this.expected('an index') : readBound()];
      while (parts.length < 3 && this.accept(/:/y, bounds)) parts.push(readBound());
      return parts.length === 1 ? parts[0] : node('slice', '', parts, scanner.spanFrom(start));
    });
    this.expect(/\]/y, 'a ]', bounds);
    return node('subscript', '', [owner, index], scanner.spanFrom(owner.start));
  }

  #readComprehension(element: Value): Value {
    const { scanner } = this;
    const bounds = { inBrackets: true, loosest: 'or' };
    const operands = [element];
    for (;;) {
      const start = scanner.at;
      if (this.accept(FOR, bounds)) {
        const target = this.expressions({ inBrackets: true, loosest: '|' });
        this.expect(/in\b/y, 'the word in', bounds);
        operands.push(node('for', '', [target, this.expression(bounds)], scanner.spanFrom(start)));
      } else if (this.accept(/if\b/y, bounds))
        operands.push(node('if', '', [this.expression(bounds)], scanner.spanFrom(start)));
      else return node('comprehension', 'generator', operands, scanner.spanFrom(element.start));
    }
  }

  override needsAllItems({ bracket }: Frame): boolean {
    return bracket === 'call';
  }

  override build(frame: Frame, at: Span): Value {
    if (isInRepr(frame)) return super.build(frame, at);
    const items = frame.items();
    const callee = this.#callees.get(frame);
    if (callee) return node('call', '', [callee, ...items], at, frame.keywords);
    const keys = frame.bracket === 'dict' ? frame.keys() : [];
    const [sole] = items;
    if (items.length === 1 && isNode(sole, 'comprehension') && sole.name === 'generator')
      return node('comprehension', frame.bracket, [...keys, ...sole.operands], at);
    if (frame.bracket === 'list') return make('list', { items }, at);
    if (frame.bracket === 'parens')
      return items.length === 1 && !frame.separators?.length
        ? node('group', '', items, at)
        : tuple(items, at);
    return frame.bracket === 'set' && items.length > 0
      ? make('set', { items }, at)
      : make('dict', { items, keys }, at);
  }
}

/** Between the angle brackets of `<Color.RED: 1>` there is only printed data. */
function isInRepr(innermost: Frame): boolean {
  for (let frame: Frame | undefined = innermost; frame; frame = frame.outer)
    if (frame.bracket === 'tagged') return true;
  return false;
}
