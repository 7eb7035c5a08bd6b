import { str } from '../../../value/build.ts';
import { jsUndefined } from '../../../value/javascript.ts';
import type { DictValue, ListValue, Value } from '../../../value/model.ts';
import { giveUp } from '../../folding/fold.ts';
import type { Scope } from '../../folding/scope.ts';
import { isForm, isSpread } from '../source/tree.ts';
import { arrayOf, iterate, keyOf } from './conversions.ts';
import { identityOf } from './heap.ts';
import { named } from './literals.ts';
import { entriesOf, getProperty, setProperty } from './properties.ts';
import type { Runtime } from './runtime.ts';

/** A variable or a property. */
export interface Place {
  get(): Value;
  set(value: Value): void;
}

function outermost(scope: Scope): Scope {
  return scope.outer ? outermost(scope.outer) : scope;
}

export function placeOf(run: Runtime, target: Value, scope: Scope): Place {
  if (isForm(target, 'group') && target.operands.length === 1) return placeOf(run, target.operands[0], scope);
  if (isForm(target, 'name')) {
    const { names } = scope.ownerOf(target.name) ?? outermost(scope);
    return { get: () => run.evaluate(target, scope), set: (value) => void names.set(target.name, value) };
  }
  if (!isForm(target, 'member')) return giveUp('only a variable or a property can be assigned');
  const [holder, key] = target.operands.map((operand) => run.evaluate(operand, scope));
  const set = (value: Value): void => {
    if (holder.kind === 'opaque') {
      const name = run.quote(target);
      const message = `The change to ${name} is not followed, and is taken to make no difference.`;
      if (/\.prototype\b/.test(name)) run.guess(name, message, target);
      return;
    }
    const outcome = run.attempt(run.at, () => (setProperty(run, holder, keyOf(run, key), value), holder));
    if (outcome !== holder) run.spoil(holder, run.at);
    else if (key.standIn) holder.standIn = true;
  };
  return {
    get: () => run.attempt(target, () => run.traced(() => getProperty(run, holder, keyOf(run, key)))),
    set,
  };
}

function bindItems(run: Runtime, pattern: ListValue, value: Value, scope: Scope, declares: boolean): void {
  const all = run.attempt(pattern, () => arrayOf(run, iterate(run, value)));
  for (const [index, target] of pattern.items.entries()) {
    if (target.kind === 'undefined') continue;
    const item =
      all.kind !== 'list' ? all : isSpread(target) ? arrayOf(run, all.items.slice(index)) : all.items[index];
    bind(run, target, item ?? jsUndefined(target), scope, declares);
  }
}

function bindMembers(run: Runtime, pattern: DictValue, value: Value, scope: Scope, declares: boolean): void {
  const taken = new Set<unknown>();
  for (const [index, target] of pattern.items.entries()) {
    const member = run.attempt(target, () => {
      if (isSpread(target)) {
        const rest = run.heap.newObject(target);
        for (const [key, item] of entriesOf(run, value, true))
          if (!taken.has(identityOf(key))) run.heap.put(rest, key, item);
        return rest;
      }
      const key = keyOf(run, run.evaluate(pattern.keys[index], scope));
      taken.add(identityOf(key));
      return run.traced(() => getProperty(run, value, key));
    });
    bind(run, target, member, scope, declares);
  }
}

export function bind(run: Runtime, target: Value, value: Value, scope: Scope, declares: boolean): void {
  if (target.kind === 'list') return bindItems(run, target, value, scope, declares);
  if (target.kind === 'dict') return bindMembers(run, target, value, scope, declares);
  if (isSpread(target)) return bind(run, target.operands[0], value, scope, declares);
  if (isForm(target, 'infix') && target.name === '=') {
    const [inner, fallback] = target.operands;
    return bind(
      run,
      inner,
      value.kind === 'undefined' ? run.evaluate(fallback, scope) : value,
      scope,
      declares,
    );
  }
  if (declares && isForm(target, 'name')) scope.names.set(target.name, named(value, str(target.name)));
  else placeOf(run, target, scope).set(value);
}
