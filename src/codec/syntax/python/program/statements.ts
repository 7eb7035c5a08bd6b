import { LimitError } from '../../../value/limits.ts';
import type { Span, Value } from '../../../value/model.ts';
import { shorten } from '../../../value/strings.ts';
import { SYNTAX_LIMITS } from '../../limits.ts';
import { END, type Scanner } from '../../scanning/scanner.ts';
import { NAME, type ProgramGrammar } from './grammar.ts';
import { PROMPT_FILLER } from './transcript.ts';
import { isNode, node, type Block, type Statement, type StatementOf } from './tree.ts';

const LINE = { inBrackets: false };
const BRACKETS = { inBrackets: true };
const KEYWORD = /(?:async +)?[a-z]+\b|@/y;
const EQUALS = /=(?!=)/y;
const AUGMENTED = /(?:\*\*|\/\/|<<|>>|[-+*/%@&|^])=/y;
const IMPORT = /(?:([\w.]+) +import\b *)?(\([^)]*\)|(?:[\w., *]|\\\r?\n)+)/y;
const PRINT_STATEMENT = /print +(?=[\w'"[{])/y;
const MATCH = /match .*: *(?:#.*)?(?=[\r\n])/y;

type Content = { [T in Statement['type']]: Omit<StatementOf<T>, keyof Span> }[Statement['type']];

/** Reads statements and blocks. The grammar reads each expression in them. */
export class StatementReader {
  readonly #grammar: ProgramGrammar;
  readonly #scanner: Scanner;
  #depth = 0;

  /** By their first word. Each is given the indentation of its line. */
  readonly #compound = new Map<string, (indent: number) => Content>([
    ['if', (indent) => this.#if(indent)],
    ['for', (indent) => this.#for(indent)],
    ['while', (indent) => ({ type: 'while', test: this.#test(), ...this.#loopBlocks(indent) })],
    ['with', (indent) => this.#with(indent)],
    ['try', (indent) => this.#try(indent)],
    ['def', (indent) => this.#def(indent)],
    ['class', (indent) => this.#class(indent)],
    ['@', (indent) => this.#decorated(indent)],
  ]);

  readonly #simple = new Map<string, () => Content>([
    ['import', () => this.#import()],
    ['from', () => this.#import()],
    ['del', () => ({ type: 'del', target: this.#grammar.expressions(LINE) })],
    ['return', () => ({ type: 'return', value: this.#optional() })],
    ['break', () => ({ type: 'break' })],
    ['continue', () => ({ type: 'continue' })],
    ['pass', () => ({ type: 'pass' })],
    ['assert', () => this.#ignoring('pass')],
    ['raise', () => this.#ignoring('raise')],
    ['global', () => this.#global(false)],
    ['nonlocal', () => this.#global(true)],
  ]);

  constructor(grammar: ProgramGrammar) {
    this.#grammar = grammar;
    this.#scanner = grammar.scanner;
  }

  /** The lines that are indented by at least `least`. The top level takes any, as pasted code is often ragged. */
  block(least = 0): Block {
    const scanner = this.#scanner;
    if (++this.#depth > SYNTAX_LIMITS.expressionDepth / 2)
      throw new LimitError('nesting', 'This block', scanner.spanFrom(scanner.at - 1));
    const block: Block = [];
    for (let indent = this.#nextIndent(); indent >= least; indent = this.#nextIndent()) {
      scanner.skipTrivia();
      for (const statement of this.#line(indent)) block.push(statement);
    }
    this.#depth--;
    return block;
  }

  /** Of the next line with code, without moving. -1 at the end. */
  #nextIndent(): number {
    const scanner = this.#scanner;
    const mark = scanner.mark();
    let indent = scanner.skipTrivia() === END || scanner.exhausted ? -1 : 0;
    for (let at = scanner.at - 1; indent >= 0 && at >= 0; at--) {
      const character = scanner.text[at];
      if (character === '\n' || character === '\r' || character === PROMPT_FILLER || /\S/.test(character))
        break;
      indent += character === '\t' ? 8 : 1;
    }
    scanner.rewind(mark);
    return indent;
  }

  #line(indent: number): Block {
    const scanner = this.#scanner;
    const start = scanner.at;
    if (scanner.skip(MATCH)) {
      while (this.#nextIndent() > indent) scanner.skip(/\s*.*/y);
      return [{ type: 'unread', ...scanner.spanFrom(start) }];
    }
    const read = this.#compound.get(scanner.takeText(KEYWORD).replace(/^async +/, ''));
    if (read) return [{ ...read(indent), ...scanner.spanFrom(start) }];
    scanner.at = start;
    return this.#simpleStatements();
  }

  #simpleStatements(): Block {
    const scanner = this.#scanner;
    const block: Block = [];
    do {
      const start = scanner.at;
      const read = this.#simple.get(scanner.takeText(KEYWORD));
      if (!read) scanner.at = start;
      const content = read ? read() : this.#expressionOrAssignment();
      const hasMore = !this.#grammar.accept(/;/y, LINE) && this.#grammar.reach(LINE);
      if (hasMore) this.#rejectRestOfLine();
      block.push({ ...(hasMore ? { type: 'unread' } : content), ...scanner.spanFrom(start) });
    } while (this.#grammar.reach(LINE) && !scanner.exhausted);
    return block;
  }

  #rejectRestOfLine(): void {
    const scanner = this.#scanner;
    const start = scanner.at;
    const found = shorten(scanner.takeText(/[^\r\n]+/y), 30);
    const message = `Found ${found}, but expected the end of the statement. This line is left out.`;
    scanner.findings.error('unexpected-text', message, scanner.spanFrom(start));
  }

  #expressionOrAssignment(): Content {
    const grammar = this.#grammar;
    const start = this.#scanner.at;
    const print = this.#scanner.takeSpan(PRINT_STATEMENT);
    const first = grammar.expressions(LINE);
    if (print) {
      const operands = [
        node('name', 'print', [], print),
        ...(first.kind === 'tuple' ? first.items : [first]),
      ];
      return { type: 'expression', value: node('call', '', operands, this.#scanner.spanFrom(start)) };
    }
    const operator = grammar.accept(AUGMENTED, LINE).slice(0, -1);
    if (operator) return { type: 'augment', target: first, operator, value: this.#assigned() };
    if (isNode(first) && grammar.accept(/:/y, LINE)) {
      const annotation = grammar.expression(LINE);
      const value = grammar.accept(EQUALS, LINE) ? this.#assigned() : undefined;
      return { type: 'assign', targets: [first], value, annotation };
    }
    const parts = [first];
    while (grammar.accept(EQUALS, LINE)) parts.push(this.#assigned());
    if (parts.length === 1) return { type: 'expression', value: first };
    return { type: 'assign', targets: parts.slice(0, -1), value: parts.at(-1) };
  }

  #assigned(): Value {
    return this.#optional() ?? this.#grammar.expected('a value');
  }

  #optional(): Value | undefined {
    const grammar = this.#grammar;
    return grammar.reach(LINE) && this.#scanner.next !== ';' ? grammar.expressions(LINE) : undefined;
  }

  #ignoring(type: 'pass' | 'raise'): Content {
    do this.#optional();
    while (this.#grammar.accept(/from\b/y, LINE));
    return { type };
  }

  #global(isNonlocal: boolean): Content {
    return { type: 'global', names: this.#scanner.takeText(/[\w, ]*/y).match(/\w+/g) ?? [], isNonlocal };
  }

  #import(): Content {
    this.#grammar.reach(LINE);
    const [, module, list = ''] = this.#scanner.take(IMPORT) ?? [];
    const entries = list.replace(/#.*/g, '').matchAll(/([\w.]+|\*)(?:\s+as\s+(\w+))?/g);
    const paths = [...entries].map(([, name, alias]): [string, string] => {
      if (module) return [alias || name, `${module}.${name}`];
      const [top] = name.split('.');
      return alias ? [alias, name] : [top, top];
    });
    if (paths.length === 0) this.#grammar.expected('the name of a module');
    return { type: 'import', paths };
  }

  #body(indent: number): Block {
    const grammar = this.#grammar;
    grammar.expect(/:/y, 'a colon', LINE);
    if (grammar.reach(LINE)) return this.#simpleStatements();
    const inner = this.#nextIndent();
    if (inner > indent) return this.block(inner);
    grammar.expected('an indented block');
    return [];
  }

  /** Moves past a word such as `else` that carries on the statement at this indentation. */
  #clause(word: RegExp, indent: number): boolean {
    return this.#nextIndent() === indent && this.#grammar.accept(word, BRACKETS) !== '';
  }

  #otherwise(word: RegExp, indent: number): Block {
    return this.#clause(word, indent) ? this.#body(indent) : [];
  }

  #test(): Value {
    return this.#grammar.expression({ ...LINE, loosest: ':=' });
  }

  #if(indent: number): Content {
    const branches: StatementOf<'if'>['branches'] = [];
    do branches.push({ test: this.#test(), body: this.#body(indent) });
    while (this.#clause(/elif\b/y, indent));
    return { type: 'if', branches: [...branches, { body: this.#otherwise(/else\b/y, indent) }] };
  }

  #loopBlocks(indent: number): { body: Block; otherwise: Block } {
    return { body: this.#body(indent), otherwise: this.#otherwise(/else\b/y, indent) };
  }

  #for(indent: number): Content {
    const grammar = this.#grammar;
    const target = grammar.expressions({ ...LINE, loosest: '|' });
    grammar.expect(/in\b/y, 'the word in', LINE);
    return { type: 'for', target, source: grammar.expressions(LINE), ...this.#loopBlocks(indent) };
  }

  #with(indent: number): Content {
    const grammar = this.#grammar;
    const managers: StatementOf<'with'>['managers'] = [];
    do {
      const value = grammar.expression(LINE);
      managers.push({ value, target: grammar.accept(/as\b/y, LINE) ? grammar.expression(LINE) : undefined });
    } while (grammar.accept(/,/y, LINE));
    return { type: 'with', managers, body: this.#body(indent) };
  }

  #try(indent: number): Content {
    const body = this.#body(indent);
    const handlers: Block[] = [];
    while (this.#clause(/except\b[^:\r\n]*/y, indent)) handlers.push(this.#body(indent));
    const rest = [...this.#otherwise(/else\b/y, indent), ...this.#otherwise(/finally\b/y, indent)];
    return { type: 'try', body, handlers, rest };
  }

  #def(indent: number): Content {
    const grammar = this.#grammar;
    const name = grammar.expect(NAME, 'a name', LINE);
    grammar.expect(/\(/y, 'a (', LINE);
    const parameters = grammar.parameters(BRACKETS, true);
    grammar.expect(/\)/y, 'a )', BRACKETS);
    if (grammar.accept(/->/y, LINE)) grammar.expression(LINE);
    return { type: 'def', name, parameters, body: this.#body(indent), decorators: [] };
  }

  #class(indent: number): Content {
    const head = this.#grammar.expression(LINE);
    const bases = isNode(head, 'call') ? head : undefined;
    const named = bases?.operands[0] ?? head;
    if (!isNode(named, 'name')) this.#grammar.expected('the name of a class');
    const name = isNode(named) ? named.name : '';
    return { type: 'class', name, bases, body: this.#body(indent), decorators: [] };
  }

  #decorated(indent: number): Content {
    const decorators: Value[] = [];
    do decorators.push(this.#grammar.expression(LINE));
    while (this.#grammar.accept(/@/y, BRACKETS));
    const word = this.#grammar.expect(/(?:async +)?def\b|class\b/y, 'def or class', BRACKETS);
    if (!word) return { type: 'unread' };
    const definition = word === 'class' ? this.#class(indent) : this.#def(indent);
    return 'decorators' in definition ? { ...definition, decorators } : definition;
  }
}
