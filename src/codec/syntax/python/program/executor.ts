import { nullValue, tuple } from '../../../value/build.ts';
import { MAIN, type Span, type Value } from '../../../value/model.ts';
import type { Expression } from '../../folding/expression.ts';
import { giveUp } from '../../folding/fold.ts';
import { Scope } from '../../folding/scope.ts';
import { specimenOf } from '../unknown-objects.ts';
import { annotationOf, listedName } from './annotations.ts';
import { bound } from './classes/attributes.ts';
import { defineClass } from './classes/definition.ts';
import { addMethod, newClass } from './classes/records.ts';
import { Evaluator } from './evaluator.ts';
import { augment } from './library/operators.ts';
import { each, keywordsOf, positional } from './library/row.ts';
import { snapshot } from './objects/presenting.ts';
import { iterate } from './objects/protocols.ts';
import { unsupported, type Invocation, type Runtime } from './objects/runtime.ts';
import type { Annotation } from './objects/user-class.ts';
import { dottedName, isNode, type Block, type Node, type StatementOf, type StatementType } from './tree.ts';

/** How a block was left before its end. One that Python only may take is `unsure`. */
interface Exit extends Span {
  type: 'break' | 'continue' | 'return' | 'raise';
  value?: Value;
  unsure?: boolean;
}

type Rule<T extends StatementType, Result> = (statement: StatementOf<T>, scope: Scope) => Result;
type Rules = { [T in StatementType]: Rule<T, Exit | undefined> | Rule<T, void> };

/** Bases that are known at least to be none of JSON's types. */
const ORDINARY_BASE = /^(?:Exception|(?:Value|Runtime|Key|Type)Error|(?:models|db)\.Model)$/;

const BINDINGS = { staticmethod: 'static', classmethod: 'class', property: 'property' } as const;

/** Folds statements in order, and keeps track of what could be the program's value. */
export class Executor {
  readonly globals = new Scope();
  /** The last expression that stood alone or was printed, as it was then. */
  shown: (Span & { value: Value }) | undefined;
  /** The last name assigned at the top level. */
  assigned: (Span & { name: string }) | undefined;
  readonly #run: Runtime;
  readonly #isEchoed: (statement: Span) => boolean;
  readonly #evaluator: Evaluator;
  readonly #annotations = new WeakMap<Scope, Map<string, Annotation>>();

  /** How many loops are open. A name that one assigns is a step on the way, and not the value. */
  #loops = 0;

  readonly #rules: Rules = {
    expression: ({ value }, scope) => this.#expression(value, scope),
    assign: ({ targets, value: term, annotation }, scope) => {
      if (annotation && isNode(targets[0], 'name'))
        this.#annotations.get(scope)?.set(targets[0].name, annotationOf(this.#run, annotation, scope));
      const value = term && this.#evaluator.evaluate(term, scope);
      for (const target of value ? targets : []) this.#assign(target, value as Value, scope);
    },
    augment: (statement, scope) => {
      const { target, operator, value } = statement;
      const [left, right] = [target, value].map((term) => this.#evaluator.evaluate(term, scope));
      if (left.kind === 'opaque') this.#run.spoilAll([left]);
      this.#assign(
        target,
        this.#run.attempt(statement, () => augment(this.#run, operator, left, right)),
        scope,
      );
    },
    import: ({ paths }, scope) => {
      for (const [name, path] of paths)
        if (name === '*') this.#evaluator.starImports.push(path.slice(0, -2));
        else scope.names.set(name, this.#evaluator.imported(path));
    },
    del: ({ target }, scope) => void this.#evaluator.assign(target, undefined, scope),
    global: ({ names, isNonlocal }, scope) => {
      const borrowed = this.#evaluator.borrowed.get(scope) ?? new Map<string, Scope>();
      for (const name of names) borrowed.set(name, (isNonlocal && scope.ownerOf(name)) || this.globals);
      this.#evaluator.borrowed.set(scope, borrowed);
    },
    if: (statement, scope) => this.#if(statement, scope),
    for: (statement, scope) => this.#for(statement, scope),
    while: (statement, scope) => {
      const truth = this.#evaluator.truth(this.#evaluator.evaluate(statement.test, scope));
      return truth === false
        ? this.block(statement.otherwise, scope)
        : this.#unsureLoop(statement, scope, () => undefined);
    },
    with: ({ managers, body }, scope) => {
      for (const { value, target } of managers) {
        const manager = this.#evaluator.evaluate(value, scope);
        this.#run.spoilAll([manager]);
        if (target) this.#evaluator.assign(target, this.#run.unknown(value, manager), scope);
      }
      return this.block(body, scope);
    },
    try: (statement, scope) => this.#try(statement, scope),
    def: (statement, scope) => this.#def(statement, scope),
    class: (statement, scope) => this.#class(statement, scope),
    return: (statement, scope) => ({
      ...statement,
      value: statement.value ? this.#evaluator.evaluate(statement.value, scope) : nullValue(),
    }),
    break: (statement) => statement,
    continue: (statement) => statement,
    raise: (statement) => statement,
    pass: () => undefined,
    unread: (statement, scope) => {
      const run = this.#run;
      run.scanner.findings.frequentWarning(
        'not-evaluated',
        `${run.quote(statement)} is not followed.`,
        statement,
      );
      this.#evaluator.abandon(statement, scope);
      for (const [, name] of run.source(statement).matchAll(/(\w+) *[-+*/|]?=(?!=)/g))
        scope.names.set(name, run.unknown(statement, `it sets ${name} in a way that is not followed`));
    },
  };

  /** `isEchoed` says whether a statement is the last, or one for which a session printed something. */
  constructor(run: Runtime, isEchoed: (statement: Span) => boolean) {
    this.#isEchoed = isEchoed;
    this.#run = run;
    const print = (call: Invocation): Value => {
      const value = positional(call).findLast((item) => item.kind !== 'symbol' && !this.#isLabel(item, call));
      if (value) this.#show(value, call);
      return nullValue();
    };
    this.#evaluator = new Evaluator(run, {
      moves: each('print pprint pprint.pprint pprint.pp', () => print),
    });
  }

  /** Whether this is text that the call itself spells out, as in `print('Done')`. */
  #isLabel(item: Value, call: Span): boolean {
    return (
      item.kind === 'str' &&
      item.start > call.start &&
      item.end < call.end &&
      /^\w?['"]/.test(this.#run.source(item))
    );
  }

  #expression(term: Value, scope: Scope): void {
    const value = this.#evaluator.evaluate(term, scope);
    const isCall = isNode(term, 'call');
    if (scope !== this.globals || (isCall && value.kind === 'null')) return;
    // An unknown call in the middle of a script is there for what it does, and so is a docstring.
    const isAside = isCall
      ? (value.kind === 'opaque' && value.name === 'value') || this.#changesItsObject(term)
      : term.kind === 'str';
    if (!isAside || this.#isEchoed(term)) this.#show(value, term);
    scope.names.set('_', value);
  }

  /** These methods give a value too, which a script that calls one alone has no use for. */
  #changesItsObject({ operands: [callee] }: Expression): boolean {
    return /\.(?:setdefault|pop|popitem|popleft)$/.test(this.#run.source(callee));
  }

  #show(value: Value, { start, end }: Span): void {
    if (!this.#run.dumped) this.shown = { start, end, value: snapshot(this.#run, value) };
  }

  #assign(target: Value, value: Value, scope: Scope): void {
    this.#evaluator.assign(target, value, scope);
    const last = target.kind === 'tuple' ? target.items.at(-1) : target;
    const isData = !this.#run.callables.has(value) || value.kind === 'opaque';
    if (scope === this.globals && last && isNode(last, 'name') && isData && this.#loops === 0)
      this.assigned = last;
  }

  block(block: Block, scope: Scope): Exit | undefined {
    for (const [place, statement] of block.entries()) {
      let exit: Exit | undefined;
      const rule = this.#rules[statement.type] as (one: typeof statement, scope: Scope) => Exit | undefined;
      this.#run.attempt(statement, () => ((exit = rule(statement, scope)), nullValue()));
      if (exit?.unsure) this.#evaluator.inDoubt(exit, () => this.block(block.slice(place + 1), scope));
      if (exit) return exit;
    }
    return undefined;
  }

  /** A `raise` that may not happen did not, if the program went on to give a value. */
  #unsure(at: Span, block: Block, scope: Scope): Exit | undefined {
    const exit = this.#evaluator.inDoubt(at, () => this.block(block, scope));
    return exit && exit.type !== 'raise'
      ? { ...exit, start: at.start, end: at.end, unsure: true }
      : undefined;
  }

  #if(statement: StatementOf<'if'>, scope: Scope): Exit | undefined {
    for (const [place, { test, body }] of statement.branches.entries()) {
      const truth = !test || this.#evaluator.truth(this.#evaluator.evaluate(test, scope));
      if (truth) return this.block(body, scope);
      if (truth === false) continue;
      const exits = statement.branches
        .slice(place)
        .map((branch) => this.#unsure(statement, branch.body, scope));
      return exits.find((exit) => exit?.type === 'return') ?? exits.find(Boolean);
    }
    return undefined;
  }

  /** A loop whose rounds are not known. Its second round sees all that the first has made unknown. */
  #unsureLoop(statement: StatementOf<'for' | 'while'>, scope: Scope, enter: () => unknown): Exit | undefined {
    this.#loops++;
    const exits = [statement.body, statement.body].map(
      (body) => (enter(), this.#unsure(statement, body, scope)),
    );
    this.#loops--;
    return [...exits, this.#unsure(statement, statement.otherwise, scope)].find(
      (exit) => exit?.type === 'return',
    );
  }

  #for(statement: StatementOf<'for'>, scope: Scope): Exit | undefined {
    const run = this.#run;
    const source = this.#evaluator.evaluate(statement.source, scope);
    const rounds = run.attempt(statement.source, () => tuple(iterate(run, source)));
    const inDoubt = (): Exit | undefined => {
      const item = run.unknown(statement.source, rounds);
      run.holders.set(item, [source]);
      return this.#unsureLoop(statement, scope, () => this.#evaluator.assign(statement.target, item, scope));
    };
    if (rounds.kind !== 'tuple') return inDoubt();
    const size = 'items' in source && !run.lazies.has(source) ? source.items.length : undefined;
    for (const item of rounds.items) {
      this.#evaluator.assign(statement.target, item, scope);
      this.#loops++;
      const exit = this.block(statement.body, scope);
      this.#loops--;
      // A list that changes under its loop gives other rounds than those taken from it.
      const isChanged = size !== undefined && (!('items' in source) || source.items.length !== size);
      if (isChanged) run.spoilAll([source], statement);
      if (isChanged || (exit?.unsure && exit.type !== 'continue')) return inDoubt();
      if (exit && exit.type !== 'continue') return exit.type === 'break' ? undefined : exit;
    }
    return this.block(statement.otherwise, scope);
  }

  #try(statement: StatementOf<'try'>, scope: Scope): Exit | undefined {
    const run = this.#run;
    const { failures } = run;
    const exit = this.block(statement.body, scope);
    const hasRaised = exit?.type === 'raise' && statement.handlers.length > 0;
    if (hasRaised || run.failures > failures) {
      const [dumped, shown, assigned] = [run.dumped, this.shown, this.assigned];
      for (const handler of statement.handlers) this.#unsure(statement, handler, scope);
      [run.dumped, this.shown, this.assigned] = [dumped, shown, assigned];
    }
    return this.block(statement.rest, scope) ?? (hasRaised ? undefined : exit);
  }

  #def(statement: StatementOf<'def'>, scope: Scope): void {
    const run = this.#run;
    const { name, parameters, body, decorators } = statement;
    // A method does not see the names of its class's body.
    const outer = this.#annotations.has(scope) ? (scope.outer as Scope) : scope;
    const value = this.#evaluator.function(statement, parameters, outer, (inner) => {
      const self = inner.names.values().next().value;
      if (outer !== scope && self)
        inner.names.set(
          'super',
          run.callable('super', () => this.#super(outer, self)),
        );
      const exit = this.block(body, inner);
      if (exit?.type === 'raise') giveUp('Python raises an exception');
      return exit?.unsure
        ? run.unknown(exit, 'it is not known which way this goes')
        : (exit?.value ?? nullValue());
    });
    const [decorator = ''] = decorators.map((term) => dottedName(term) ?? '?');
    const binding = Object.entries(BINDINGS).find(([written]) => written === decorator)?.[1];
    if (binding) run.bindings.set(value, binding);
    if (decorator === `${name}.setter`) return void scope.names.set(decorator, value);
    const isPlain = decorators.length === (binding ? 1 : 0);
    const wrapped = isPlain ? value : run.unknown(decorators[0], 'what this decorator does is not known');
    if (!isPlain)
      run.callables.set(wrapped, (call) => {
        run.spoilAll(call.items);
        this.#evaluator.abandon(statement, scope);
        return giveUp(wrapped);
      });
    this.#evaluator.bind(name, wrapped, scope);
  }

  /** A class whose members are those of the parent, bound to the object. */
  #super(ofClass: Scope, self: Value): Value {
    const run = this.#run;
    const type = run.classes.get(ofClass.get('__class__') ?? unsupported()) ?? unsupported();
    const proxy = newClass(run, 'super', 'object');
    addMethod(run, proxy, '__init__', () => nullValue(), 'class');
    for (const [name, member] of type.parent?.members ?? [])
      if (run.bindings.get(member) !== 'property')
        proxy.members.set(name, bound(run, member, self, run.classes.get(self) ?? type));
    return proxy.symbol;
  }

  #class(statement: StatementOf<'class'>, scope: Scope): void {
    const run = this.#run;
    const evaluator = this.#evaluator;
    const { name, bases, body, decorators } = statement;
    const generic = (term: Value): Value => (isNode(term, 'subscript') ? term.operands[0] : term);
    const type = run.attempt({ start: statement.start, end: bases?.end ?? statement.end }, () => {
      const call = bases
        ? evaluator.arguments({ ...bases, operands: bases.operands.map(generic) }, scope)
        : run.invocation([]);
      return defineClass(run, {
        name,
        bases: positional(call),
        keywords: keywordsOf(call),
        decorators: new Map(
          decorators.map((term) =>
            isNode(term, 'call')
              ? [
                  listedName(run, term.operands[0], scope),
                  keywordsOf(evaluator.arguments(term as Node, scope)),
                ]
              : [listedName(run, term, scope), new Map<string, Value>()],
          ),
        ),
        isNested: scope !== this.globals,
        foldBody: ({ symbol }) => {
          const inner = new Scope(new Scope(scope));
          const annotations = new Map<string, Annotation>();
          inner.outer?.names.set('__class__', symbol);
          this.#annotations.set(inner, annotations);
          this.block(body, inner);
          return { names: inner.names, annotations };
        },
      });
    });
    const isOrdinary =
      decorators.length === 0 &&
      bases?.operands.length === 2 &&
      ORDINARY_BASE.test(dottedName(bases.operands[1]) ?? '');
    if (type.kind === 'opaque')
      run.callables.set(type, (call) => {
        const instance = run.unknown(call, type, {
          name,
          ...(isOrdinary && { specimen: specimenOf(MAIN, name) }),
        });
        run.holders.set(instance, call.items);
        return instance;
      });
    evaluator.bind(name, type, scope);
  }
}
