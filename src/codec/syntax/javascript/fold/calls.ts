import { str } from '../../../value/build.ts';
import { jsUndefined } from '../../../value/javascript.ts';
import type { Value } from '../../../value/model.ts';
import { shorten } from '../../../value/strings.ts';
import { giveUp, Unfoldable } from '../../folding/fold.ts';
import type { Scope } from '../../folding/scope.ts';
import { CONSTANTS, CONSTRUCTORS, FUNCTIONS, SERIALISER } from '../library/globals.ts';
import { methodOf } from '../library/methods.ts';
import { dottedName, isForm, type Term } from '../source/tree.ts';
import { keyOf } from './conversions.ts';
import { construct, errorClass, isErrorClass, SUPER, SUPER_CALL, THIS } from './functions.ts';
import { isNullish, known } from './heap.ts';
import { foldArray } from './literals.ts';
import { getProperty } from './properties.ts';
import type { Runtime } from './runtime.ts';
import { abandon, expose } from './unfollowed.ts';

/** `Math.max` where the program has no `Math` of its own. */
export function globalName(term: Value, scope: Scope): string | undefined {
  const name = dottedName(term);
  return name && !scope.ownerOf(name.split('.', 1)[0])
    ? name.replace(/^(?:globalThis|window)\./, '')
    : undefined;
}

/** What JavaScript itself gives this name, if that is in the tables. */
export function globalValue(run: Runtime, name: string): Value | undefined {
  if (isErrorClass(name)) return errorClass(run, name);
  const builtIn = FUNCTIONS.get(name) ?? CONSTRUCTORS.get(name);
  if (!builtIn) return CONSTANTS.get(name)?.(run);
  const call = (_: Value, inputs: Value[]): Value =>
    FUNCTIONS.has(name) ? run.traced(() => builtIn(run, inputs)) : giveUp(`${name} needs new`);
  return run.heap.newFunction(name.slice(name.lastIndexOf('.') + 1), { call }, run.at);
}

/** Whether an optional link of this chain found nothing, so that the rest is skipped. */
export function isCutOff(term: Term, value: Value): boolean {
  let link: Value = term;
  while ((isForm(link, 'member') || isForm(link, 'call')) && link.name !== '?.') link = link.operands[0];
  return isNullish(value) && (isForm(link, 'member') || isForm(link, 'call'));
}

/** Folds a call's arguments and then the call. If either gives up, all that it was handed is exposed. */
function apply(
  run: Runtime,
  term: Term,
  scope: Scope,
  call: (inputs: Value[]) => Value,
  self?: Value,
): Value {
  const inputs = foldArray(run, term.operands.slice(1), scope);
  try {
    return call(run.inspect(inputs).items);
  } catch (thrown) {
    if (!(thrown instanceof Unfoldable)) throw thrown;
    const [callee] = term.operands;
    const isRow = globalName(callee, scope) !== undefined && FUNCTIONS.has(globalName(callee, scope) ?? '');
    if (self || isRow) abandon(run, term, scope);
    const handed =
      isRow || CONSTRUCTORS.has(dottedName(callee) ?? '')
        ? inputs.items.filter(({ kind }) => kind === 'symbol')
        : inputs.items;
    expose(run, handed, term);
    throw thrown;
  }
}

function callMethod(run: Runtime, term: Term, [object, written]: Value[], scope: Scope): Value {
  const isSuper = isForm(object, 'name') && object.name === SUPER;
  const holder = run.evaluate(object, scope);
  const self = (isSuper && scope.get(THIS)) || holder;
  if (isCutOff(term.operands[0] as Term, holder)) return jsUndefined(term);
  const key = run.evaluate(written, scope);
  return apply(
    run,
    term,
    scope,
    (inputs) => {
      const name = keyOf(run, key);
      const builtIn = name.kind === 'str' && !run.heap.find(holder, name) && methodOf(holder, name.value);
      if (builtIn) return run.traced(() => builtIn(run, inputs));
      const method = getProperty(run, holder, name);
      return term.name === '?.' && isNullish(method) ? jsUndefined(term) : run.call(method, self, inputs);
    },
    self,
  );
}

/** A call such as `superjson.stringify(value)` or `res.json(value)`, of a function that the text does not define. */
function isSerialiser(callee: Value, scope: Scope): boolean {
  const [object, key] = isForm(callee, 'member')
    ? callee.operands
    : [undefined, str(dottedName(callee) ?? '')];
  const own = scope.get(dottedName(object ?? callee)?.split('.', 1)[0] ?? '');
  return key.kind === 'str' && SERIALISER.test(key.value) && (!own || own.kind === 'opaque');
}

export function foldCall(run: Runtime, term: Term, scope: Scope): Value {
  const [callee, first] = term.operands;
  const name = globalName(callee, scope);
  const builtIn = FUNCTIONS.get(name ?? '');
  if (builtIn) return apply(run, term, scope, (inputs) => run.traced(() => builtIn(run, inputs)));
  if (first && isSerialiser(callee, scope)) {
    const [value] = foldArray(run, term.operands.slice(1), scope).items;
    if (value) run.witness('stringified', value, term);
    return giveUp('what a library writes is shown in the panes, and is not followed further');
  }
  if (name && !isErrorClass(name))
    return apply(run, term, scope, () =>
      giveUp(`${shorten(name, 40)} is not defined in this text, and nothing is run`),
    );
  if (isForm(callee, 'member')) return callMethod(run, term, callee.operands, scope);
  const target = (dottedName(callee) === SUPER && scope.get(SUPER_CALL)) || run.evaluate(callee, scope);
  if (isCutOff(term, target)) return jsUndefined(term);
  return apply(run, term, scope, (inputs) => run.call(target, jsUndefined(term), inputs));
}

export function foldNew(run: Runtime, term: Term, scope: Scope): Value {
  const [callee] = term.operands;
  const builtIn = CONSTRUCTORS.get(globalName(callee, scope) ?? '');
  const made = builtIn ? undefined : run.evaluate(callee, scope);
  const value = run.attempt(term, () =>
    apply(run, term, scope, (inputs) =>
      made ? construct(run, known(made), inputs) : run.traced(() => builtIn?.(run, inputs) as Value),
    ),
  );
  return value.kind === 'opaque' ? Object.assign(value, { name: dottedName(callee) ?? value.name }) : value;
}
