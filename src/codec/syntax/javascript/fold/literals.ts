import { list, str } from '../../../value/build.ts';
import type { DictValue, ListValue, Span, Value } from '../../../value/model.ts';
import type { Scope } from '../../folding/scope.ts';
import { Scanner } from '../../scanning/scanner.ts';
import { DATA_CLASSES } from '../source/data.ts';
import { SourceGrammar } from '../source/grammar.ts';
import { isForm, isSpread, type FunctionTerm } from '../source/tree.ts';
import { ASIDES } from '../tokens.ts';
import { iterate, keyOf } from './conversions.ts';
import { methodFor } from './functions.ts';
import { isObject, known } from './heap.ts';
import { entriesOf } from './properties.ts';
import type { Runtime } from './runtime.ts';

/**
 * A literal that was built as it was parsed is handed over as it is. It is parsed again, as code, where that would
 * not do: at each later turn of a loop, and in a program that has a `Date`, a `Set` or a `Map` of its own.
 */
export function foldData(run: Runtime, data: ListValue | DictValue, scope: Scope): Value {
  const { spentData } = run;
  if (!spentData.has(data) && !DATA_CLASSES.some((name) => scope.ownerOf(name))) {
    spentData.set(data, undefined);
    run.allowFor(data);
    return { ...data };
  }
  const code = spentData.get(data) ?? readAsCode(run, data);
  spentData.set(data, code);
  return run.evaluate(code, scope);
}

function readAsCode(run: Runtime, { start, end }: Span): Value {
  const scanner = new Scanner(run.scanner.text.slice(0, end), ASIDES);
  scanner.at = start;
  return new SourceGrammar(scanner, run.partners).expression();
}

/** An array literal, or a call's arguments. Where something unknown is spread, one unknown item stands for it. */
export function foldArray(run: Runtime, terms: Value[], scope: Scope): ListValue {
  const array = list([], run.at);
  run.growItems(terms.length);
  for (const term of terms) {
    if (!isSpread(term)) {
      array.items.push(run.evaluate(term, scope));
      continue;
    }
    const spread = run.attempt(term, () => list(iterate(run, run.evaluate(term.operands[0], scope))));
    for (const item of spread.kind === 'list' ? spread.items : [spread]) array.items.push(item);
    if (spread.kind !== 'list') run.heap.give(array, { gap: spread });
  }
  return array;
}

function addMember(run: Runtime, object: DictValue, written: Value, term: Value, scope: Scope): void {
  const { heap } = run;
  if (isSpread(term)) {
    for (const [key, item] of entriesOf(run, run.evaluate(term.operands[0], scope), true))
      heap.put(object, key, item);
    return;
  }
  const key = keyOf(run, run.evaluate(written, scope));
  const value = isForm(term, 'function')
    ? methodFor(run, term as FunctionTerm, scope, heap.own(object, key))
    : run.evaluate(term, scope);
  const isPrototype = written.kind === 'str' && written.value === '__proto__' && term.start > written.start;
  if (!isPrototype) heap.put(object, key, named(value, key));
  else if (known(value).kind === 'null') object.subtype = 'null-prototype';
  else if (isObject(value)) heap.give(object, { inherits: value });
}

/** A function that has no name takes that of its first holder. */
export function named(value: Value, key: Value): Value {
  if (value.kind === 'symbol' && value.name === '(anonymous)' && key.kind === 'str') value.name = key.value;
  return value;
}

/** A member whose key is unknown is kept under its source. */
export function foldObject(run: Runtime, literal: DictValue, scope: Scope): DictValue {
  const object = run.heap.newObject(literal);
  for (const [index, term] of literal.items.entries()) {
    const key = literal.keys[index];
    if (key.kind === 'str' && key.value !== '__proto__' && !isSpread(term) && !isForm(term, 'function')) {
      run.heap.put(object, key, named(run.evaluate(term, scope), key));
      continue;
    }
    const place = isSpread(term) ? term : key;
    const gap = run.attempt(place, () => (addMember(run, object, key, term, scope), object));
    if (gap !== object) run.heap.put(run.heap.give(object, { gap }), str(run.quote(place), place), gap);
  }
  return object;
}
