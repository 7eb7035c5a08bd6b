import { LimitError } from '../../../value/limits.ts';
import type { Span, Value } from '../../../value/model.ts';
import { removeText } from '../../brackets/document.ts';
import { expression } from '../../folding/expression.ts';
import { SYNTAX_LIMITS } from '../../limits.ts';
import { END } from '../../scanning/scanner.ts';
import { mayAlter } from './effects.ts';
import { NAME, readBinding, readClass, readInitial, readKey, skipDecorators } from './definitions.ts';
import type { SourceGrammar } from './grammar.ts';
import type { Binding, Statement, StatementOf } from './tree.ts';

type Unplaced<S = Statement> = S extends Statement ? Omit<S, keyof Span> : never;
type Rule = (reader: StatementReader, match: RegExpExecArray) => Unplaced | undefined;

const NOTHING: Unplaced = { type: 'block', body: [] };

function skipStatement({ grammar }: StatementReader): Unplaced {
  grammar.skipper.statement();
  return NOTHING;
}

function readDeclaration(
  reader: StatementReader,
  [, word]: RegExpExecArray,
): Unplaced<StatementOf<'declare'>> {
  const bindings: Binding[] = [];
  do bindings.push(readBinding(reader.grammar));
  while (reader.takes(/,/y));
  return { type: 'declare', bindings, isVar: word === 'var' };
}

const readClassDeclaration: Rule = ({ grammar }, { index }) => {
  const initial = readClass(grammar, index);
  const target = expression('name', initial.name, [], initial);
  return { type: 'declare', bindings: [{ target, initial }], isVar: false };
};

const readEnum: Rule = (reader) => {
  const { grammar } = reader;
  const name = grammar.scanner.takeText(NAME);
  const members: StatementOf<'enum'>['members'] = [];
  grammar.expect('{');
  for (let key = readKey(grammar); key; key = reader.takes(/,/y) ? readKey(grammar) : undefined)
    members.push({ key, initial: readInitial(grammar) });
  grammar.expect('}');
  return { type: 'enum', name, members };
};

const readIf: Rule = (reader) => {
  const test = reader.expressions(')');
  const body = reader.statement();
  return {
    type: 'if',
    test,
    body,
    otherwise: reader.takes(/else(?![\w$])/y) ? reader.statement() : undefined,
  };
};

const readFor: Rule = (reader) => {
  const { scanner } = reader.grammar;
  scanner.skipTrivia();
  const start = scanner.at;
  const declaration = scanner.take(DECLARATION);
  const declared = declaration && readDeclaration(reader, declaration);
  const over = declared && scanner.take(/\s*(of|in)(?![\w$])/y)?.[1];
  if (declared && (over === 'of' || over === 'in')) {
    const source = reader.expressions(')');
    return { type: 'each', target: declared.bindings[0].target, over, source, body: reader.statement() };
  }
  if (declared) reader.grammar.expect(';');
  const term = declared || reader.takes(/;/y) ? undefined : reader.expressions(';');
  const opening = declared ?? (term && ({ type: 'expression', term } as const));
  const first = opening && { ...opening, ...scanner.spanFrom(start) };
  const test = reader.takes(/;/y) ? undefined : reader.expressions(';');
  const step = reader.takes(/\)/y) ? undefined : reader.expressions(')');
  return { type: 'loop', first, test, step, body: reader.statement() };
};

const readTry: Rule = (reader) => {
  const { scanner, skipper } = reader.grammar;
  const body = reader.statement();
  const start = scanner.at;
  if (reader.takes(/catch\s*(?:\([^)]*\)\s*)?(?=\{)/y)) skipper.bracket();
  const catchAlters = mayAlter(scanner.text.slice(start, scanner.at));
  const last = reader.takes(/finally(?![\w$])/y) ? reader.statement() : undefined;
  return { type: 'try', body, catchAlters, last };
};

const DECLARATION = /(const|let|var)(?:\s+(?=[^\s=])|(?=[[{]))/y;

// prettier-ignore
const RULES: readonly (readonly [RegExp, Rule])[] = [
  [/;/y, () => NOTHING],
  [/import(?![\w$]|\s*[(.])|export\s*(?:type\s*)?(?=[{*])/y, skipStatement],
  [/(?:interface|declare|type)[ \t]+(?=[\w$])/y, skipStatement],
  [/export\s+default\s+(?=(?:async\s+)?function\s+[\w$]|class\s+[\w$]|interface\s)|export\s+(?!default\b|=)/y, (reader) => reader.statement()],
  [/export\s*(?:default(?![\w$])|=)/y, (reader) => reader.ended({ type: 'export', term: reader.grammar.expression() })],
  [/(?:const\s+)?enum\s+/y, readEnum],
  [DECLARATION, (reader, match) => reader.ended(readDeclaration(reader, match))],
  [/(?:abstract\s+)?class(?=\s+(?!extends\s)[\w$])/y, readClassDeclaration],
  [/(?=(?:async\s+)?function[\s*]+[\w$])/y, ({ grammar }) => {
    const term = grammar.readFunction();
    return term?.bodyAt === undefined ? NOTHING : { type: 'hoisted', term };
  }],
  [/return(?![\w$])/y, (reader) => {
    const isBare = reader.grammar.scanner.sees(/[ \t]*(?:[;}\r\n]|\/\/|$)/y);
    return reader.ended({ type: 'return', term: isBare ? undefined : reader.expressions() });
  }],
  [/(?:break|continue)(?=[ \t]*[;}\r\n])/y, (reader, [word]) => reader.ended({ type: 'jump', word: word as 'break' | 'continue' })],
  [/if\s*\(/y, readIf],
  [/for\s*\(/y, readFor],
  [/while\s*\(/y, (reader) => ({ type: 'loop', test: reader.expressions(')'), body: reader.statement() })],
  [/try\s*(?=\{)/y, readTry],
  [/(switch|do|throw|with|namespace|for|break|continue|debugger)(?![\w$]|\s*[:=.])/y, (reader, [word]) => {
    reader.grammar.skipper.statement();
    return reader.ended({ type: 'skipped', word });
  }],
];

export class StatementReader {
  readonly grammar: SourceGrammar;
  #depth = 0;

  constructor(grammar: SourceGrammar) {
    this.grammar = grammar;
  }

  /** Every statement up to the end of the text. Here `{` starts an object, as it does in a console. */
  program(): Statement[] {
    const { scanner } = this.grammar;
    const statements: Statement[] = [];
    scanner.skip(/#!.*/y);
    while (scanner.skipTrivia() !== END && !scanner.exhausted) statements.push(this.statement());
    return statements;
  }

  statement(): Statement {
    const { scanner } = this.grammar;
    scanner.skipTrivia();
    skipDecorators(this.grammar);
    const start = scanner.at;
    if (++this.#depth > SYNTAX_LIMITS.expressionDepth)
      throw new LimitError('nesting', 'This statement', { start, end: start });
    const statement = this.#depth > 1 && scanner.next === '{' ? this.block() : this.#simple();
    this.#depth--;
    return { ...statement, start, end: scanner.at };
  }

  block(): Unplaced<StatementOf<'block'>> {
    const { scanner } = this.grammar;
    const body: Statement[] = [];
    this.grammar.expect('{');
    this.#depth++;
    while (scanner.skipTrivia() !== END && scanner.next !== '}' && !scanner.exhausted)
      body.push(this.statement());
    this.#depth--;
    this.grammar.expect('}');
    return { type: 'block', body };
  }

  #simple(): Unplaced {
    const { scanner } = this.grammar;
    for (const [opening, rule] of RULES) {
      const match = scanner.take(opening);
      if (match) return rule(this, match) ?? NOTHING;
    }
    const stray = scanner.takeSpan(/[\]}),]+/y);
    if (!stray) return this.ended({ type: 'expression', term: this.expressions() });
    scanner.replace(
      'extra-bracket',
      `This ${scanner.text[stray.start]} stands outside any value. Remove it.`,
      stray,
      '',
    );
    return NOTHING;
  }

  /** One expression, or several with commas between them, and then `closer`. */
  expressions(closer?: string): Value {
    const { grammar } = this;
    const terms = [grammar.expression()];
    while (this.takes(/,/y) && !grammar.scanner.sees(/\s*$/y)) terms.push(grammar.expression());
    const at = grammar.scanner.spanFrom(terms[0].start);
    if (closer) grammar.expect(closer);
    return terms.length === 1 ? terms[0] : expression('group', ',', terms, at);
  }

  /** Moves past a token if it comes next. */
  takes(token: RegExp): boolean {
    const { scanner } = this.grammar;
    const mark = scanner.mark();
    scanner.skipTrivia();
    if (scanner.skip(token)) return true;
    scanner.rewind(mark);
    return false;
  }

  /** Checks that nothing more stands on the statement's line. */
  ended(statement: Unplaced): Unplaced {
    const { scanner } = this.grammar;
    if (this.takes(/;/y)) return statement;
    const { at: end } = scanner;
    const mark = scanner.mark();
    scanner.skipTrivia();
    const isStray = !scanner.sees(/[\]})]|$/y) && !/[\r\n]/.test(scanner.text.slice(mark.at - 1, scanner.at));
    if (isStray && scanner.takeTrimmed(/.+/y)) removeText(scanner, scanner.spanFrom(end), 'after');
    else scanner.rewind(mark);
    return statement;
  }
}
