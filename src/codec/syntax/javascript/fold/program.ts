// Folds a program's statements in order, and chooses the value to show.

import { jsUndefined } from '../../../value/javascript.ts';
import type { Span, Value } from '../../../value/model.ts';
import { reportGaps } from '../../folding/freeze.ts';
import { Scope } from '../../folding/scope.ts';
import type { Scanner } from '../../scanning/scanner.ts';
import { guessed, reportMoved } from '../meaning.ts';
import { leavesDataAlone } from '../source/data.ts';
import type { Partners } from '../source/skipping.ts';
import { dottedName, isForm, type Statement, type Term } from '../source/tree.ts';
import { bind } from './assignment.ts';
import { execute, hoist } from './execution.ts';
import { evaluate, isAssignment } from './expressions.ts';
import { FUNCTION, isPromise } from './functions.ts';
import { Runtime, type Jump } from './runtime.ts';
import { snapshot, type Snapshot } from './snapshot.ts';
import { wholly } from './unfollowed.ts';

/** A value that the program may be about. */
interface Subject {
  at: Span;
  /** Completes "The value is…". */
  role: string;
  take(): Snapshot;
}

/** Calls that are made for what they change, and not for what they give. */
const EFFECT = /^(?:push|unshift|pop|shift|splice|set\w*|add|delete|clear|append|forEach|define\w+)$/;

function isEffect(term: Value, scope: Scope): boolean {
  if (isForm(term, 'postfix') || (isForm(term, 'prefix') && /^(?:delete|\+\+|--)$/.test(term.name)))
    return true;
  const [callee] = isForm(term, 'call') ? term.operands : [];
  const key = callee && isForm(callee, 'member') ? callee.operands[1] : undefined;
  let root = callee;
  while (root && (isForm(root, 'member') || isForm(root, 'call'))) root = root.operands[0];
  const name = root && dottedName(root);
  return key?.kind === 'str' && EFFECT.test(key.value) && (name === 'Object' || !!scope.ownerOf(name ?? ''));
}

class Program extends Runtime {
  readonly #scope = new Scope();
  readonly #subjects: Partial<Record<'stringified' | 'expression' | 'name' | 'unknown', Subject>> = {};
  /** How many array and object literals are open. What is serialised inside one is only a member of it. */
  #literals = 0;
  #witnessed = 0;
  /** Whether the program only names data, which is then a tree as it stands, with nothing unknown in it. */
  #onlyNamesData = false;

  evaluate(term: Value, scope: Scope): Value {
    const opens = Number(term.kind === 'list' || term.kind === 'dict');
    this.#literals += opens;
    const value = evaluate(this, term, scope);
    this.#literals -= opens;
    return value;
  }

  execute(statement: Statement, scope: Scope): Jump | undefined {
    return execute(this, statement, scope);
  }

  bind(target: Value, value: Value, scope: Scope, declares: boolean): void {
    bind(this, target, value, scope, declares);
  }

  witness(how: 'stringified' | 'printed', value: Value, at: Span): void {
    if (this.#literals > 0) return;
    this.#witnessed++;
    this.#literals++;
    const taken = snapshot(this, value);
    this.#literals--;
    const role = `what ${this.quote(at)} ${how === 'printed' ? 'prints' : 'is given'}`;
    this.#subjects[how === 'printed' ? 'expression' : how] = { at, role, take: () => taken };
  }

  fold(statements: Statement[]): Subject | undefined {
    const scope = this.#scope;
    scope.names.set(FUNCTION, jsUndefined());
    const done = jsUndefined();
    this.#onlyNamesData = statements.every(leavesDataAlone);
    hoist(this, statements, scope);
    for (const statement of statements) {
      const outcome = this.attempt(statement, () =>
        wholly(this, statement, scope, () => (this.#follow(statement), done)),
      );
      const cause = this.causeOf(outcome);
      const message = `${this.quote(statement)} is not followed, so whatever it changes is unknown.`;
      if (cause)
        this.scanner.findings.frequentWarning('not-evaluated', message, statement, { related: cause });
    }
    const { stringified, expression, name, unknown } = this.#subjects;
    return stringified ?? expression ?? name ?? unknown;
  }

  #follow(statement: Statement): void {
    if (statement.type === 'export' || (statement.type === 'return' && statement.term)) {
      const role = statement.type === 'export' ? 'the default export' : 'what is returned';
      return this.#offer('expression', statement, role, this.evaluate(statement.term as Value, this.#scope));
    }
    if (statement.type === 'expression') return this.#followExpression(statement.term);
    this.execute(statement, this.#scope);
    if (statement.type === 'enum') this.#offerName(statement.name, statement);
    for (const { target } of statement.type === 'declare' ? statement.bindings : [])
      if (isForm(target, 'name')) this.#offerName(target.name, target);
  }

  #followExpression(term: Value): void {
    const scope = this.#scope;
    const target = isAssignment(term) ? (term as Term).operands[0] : undefined;
    const path = (target && dottedName(target)) ?? '';
    const exportsAt = /^(?:module\.exports|exports)\./.exec(path);
    if (exportsAt && !scope.ownerOf(path.split('.', 1)[0])) this.#export(this.heap.newObject(term), term);
    const witnessed = this.#witnessed;
    const value = this.evaluate(term, scope);
    if (path === 'module.exports') return this.#export(value, term);
    if (target && isForm(target, 'name')) return this.#offerName(path, target);
    if (target && path && !scope.ownerOf(path.split('.', 1)[0]))
      return this.#offer('name', target, `${path}, the last name`, value);
    const isDirective = value.kind === 'str' && /^use \w+$/.test(value.value);
    if (target || isDirective || this.#witnessed > witnessed || isEffect(term, scope)) return;
    const isEmpty =
      value.kind === 'opaque' || (term.kind === 'opaque' && (value.kind === 'undefined' || isPromise(value)));
    this.#offer(isEmpty ? 'unknown' : 'expression', term, 'the last expression', value);
  }

  #export(value: Value, at: Span): void {
    const module = this.heap.newObject(at);
    this.heap.hide(module, 'exports', value);
    this.#scope.names.set('module', module).set('exports', value);
    this.#offer('expression', at, 'module.exports', value);
  }

  #offerName(name: string, at: Span): void {
    const value = this.#scope.get(name);
    if (!value || (value.kind === 'symbol' && this.#subjects.name)) return;
    const take = (): Snapshot => this.#snapshot(this.#scope.get(name) ?? value);
    this.#subjects[value.kind === 'symbol' ? 'unknown' : 'name'] = {
      at,
      role: `${name}, the last name`,
      take,
    };
  }

  #offer(rank: 'expression' | 'name' | 'unknown', at: Span, role: string, value: Value): void {
    this.#subjects[rank] = { at, role, take: () => this.#snapshot(value) };
  }

  isPlainData({ kind }: Value): boolean {
    return this.#onlyNamesData && (kind === 'list' || kind === 'dict');
  }

  #snapshot(value: Value): Snapshot {
    return this.isPlainData(value) ? { value, moved: [], guesses: [] } : snapshot(this, value);
  }
}

/**
 * The argument of the last stringify call, else the last expression, else the last name. May throw a
 * `LimitError`.
 */
export function foldProgram(
  statements: Statement[],
  scanner: Scanner,
  partners: Partners,
): Value | undefined {
  const program = new Program(scanner, partners);
  const subject = program.fold(statements);
  if (!subject) return undefined;
  const { value, moved, guesses } = subject.take();
  if (statements.length > 1 || subject.role !== 'the last expression')
    scanner.findings.info(
      'value-chosen',
      `The value is ${subject.role}. What that does not use is left out.`,
      subject.at,
    );
  for (const key of moved) reportMoved(scanner, key);
  if (!program.isPlainData(value)) reportGaps(value, program);
  for (const guess of guesses) guessed(scanner, value, guess.name, guess.message, guess);
  return value;
}
