import { int, str } from '../../../value/build.ts';
import { jsUndefined } from '../../../value/javascript.ts';
import type { Value } from '../../../value/model.ts';
import { giveUp } from '../../folding/fold.ts';
import { Scope } from '../../folding/scope.ts';
import { dottedName, isForm, type Statement, type StatementOf } from '../source/tree.ts';
import { isTruthy, iterate, keyOf } from './conversions.ts';
import { FUNCTION, makeFunction } from './functions.ts';
import { binary } from './operators.ts';
import { entriesOf } from './properties.ts';
import type { Jump, Runtime } from './runtime.ts';

type Rules = {
  [K in Statement['type']]: (run: Runtime, statement: StatementOf<K>, scope: Scope) => Jump | undefined;
};

export function hoist(run: Runtime, statements: Statement[], scope: Scope): void {
  for (const each of statements)
    if (each.type === 'hoisted') scope.names.set(each.term.name, makeFunction(run, each.term, scope));
}

/** Like an `import`, it binds nothing, so that `crypto` or `superjson` is still known by its name. */
function isRequire(term: Value): boolean {
  if (isForm(term, 'member') || isForm(term, 'prefix')) return isRequire(term.operands[0]);
  return isForm(term, 'call') && ['require', 'import'].includes(dottedName(term.operands[0]) ?? '');
}

/** Runs a loop's body, and says whether the loop ends there and with what. */
function turn(run: Runtime, body: Statement, scope: Scope): { jump?: Jump } | undefined {
  const jump = execute(run, body, scope);
  if (!jump || jump.word === 'continue') return undefined;
  return jump.word === 'return' ? { jump } : {};
}

const CHANGES_SOURCE = 'the loop changes what it goes through';

const RULES: Rules = {
  declare(run, { bindings, isVar }, scope) {
    const home = (isVar && scope.ownerOf(FUNCTION)) || scope;
    for (const { target, initial } of bindings) {
      if (initial ? isRequire(initial) : isVar && home.names.has(dottedName(target) ?? '')) continue;
      run.bind(target, initial ? run.evaluate(initial, scope) : jsUndefined(target), home, true);
    }
    return undefined;
  },
  hoisted: () => undefined,
  enum(run, statement, scope) {
    const object = run.heap.newObject(statement);
    const inner = new Scope(scope);
    scope.names.set(statement.name, object);
    let previous: Value = int(-1);
    for (const { key, initial } of statement.members) {
      const before: Value = previous;
      previous = initial
        ? run.evaluate(initial, inner)
        : run.attempt(key, () => binary(run, '+', before, int(1)));
      run.heap.put(object, keyOf(run, key), previous);
      if (key.kind === 'str') inner.names.set(key.value, previous);
      if (previous.kind === 'int' || previous.kind === 'float')
        run.heap.put(object, str(String(Number(previous.text)), key), key);
    }
    return undefined;
  },
  expression: (run, { term }, scope) => void run.evaluate(term, scope),
  export: (run, { term }, scope) => void run.evaluate(term, scope),
  return: (run, { term }, scope) => ({
    word: 'return',
    value: term ? run.evaluate(term, scope) : jsUndefined(run.at),
  }),
  jump: (_, { word }) => ({ word }),
  block(run, { body }, outer) {
    const scope = new Scope(outer);
    hoist(run, body, scope);
    for (const statement of body) {
      const jump = execute(run, statement, scope);
      if (jump) return jump;
    }
    return undefined;
  },
  try(run, { body, catchAlters, last }, scope) {
    const unknowns = run.unknownCount;
    const jump = execute(run, body, scope);
    // Whatever would throw is unknown here, so a block with no unknowns never reaches its `catch`.
    if (catchAlters && run.unknownCount > unknowns)
      run.guess('catch', 'The try block is taken not to throw, so its catch is not followed.', body);
    return (last && execute(run, last, scope)) ?? jump;
  },
  if(run, { test, body, otherwise }, scope) {
    const chosen = isTruthy(run, run.evaluate(test, scope)) ? body : otherwise;
    return chosen && execute(run, chosen, scope);
  },
  loop(run, { first, test, step, body }, outer) {
    let scope = new Scope(outer);
    if (first) execute(run, first, scope);
    while (!test || isTruthy(run, run.evaluate(test, scope))) {
      const end = turn(run, body, scope);
      if (end) return end.jump;
      // Each turn has its own copy of the loop's variables, which a closure may keep.
      const { names } = scope;
      scope = new Scope(outer);
      for (const [name, value] of names) scope.names.set(name, value);
      if (step) run.evaluate(step, scope);
    }
    return undefined;
  },
  each(run, { target, over, source, body }, outer) {
    const value = run.evaluate(source, outer);
    const size = (): number => ('items' in value ? value.items.length : 0);
    const before = size();
    const items = over === 'of' ? iterate(run, value) : entriesOf(run, value).map(([key]) => key);
    const first = over === 'of' && value.kind === 'list' ? [...value.items] : undefined;
    for (const [index, item] of items.entries()) {
      if (first && value.kind === 'list' && value.items[index] !== first[index]) giveUp(CHANGES_SOURCE);
      const scope = new Scope(outer);
      run.bind(target, item, scope, true);
      const end = turn(run, body, scope);
      if (end) return end.jump;
      if (over === 'of' && size() !== before) giveUp(CHANGES_SOURCE);
    }
    return undefined;
  },
  skipped: (_, { word }) => giveUp(word === 'throw' ? 'it throws' : `${word} is not followed`),
};

/** Gives up where the next step depends on something unknown. The caller then abandons all that it runs. */
export function execute(run: Runtime, statement: Statement, scope: Scope): Jump | undefined {
  const rule = RULES[statement.type] as Rules['block'];
  let jump: Jump | undefined;
  const done = jsUndefined();
  const outcome = run.attempt(statement, () => {
    jump = rule(run, statement as StatementOf<'block'>, scope);
    return done;
  });
  return outcome === done ? jump : giveUp(outcome);
}
