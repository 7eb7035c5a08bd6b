import { str } from '../../../value/build.ts';
import { ERROR_CLASSES, jsSealed, jsUndefined } from '../../../value/javascript.ts';
import type { DictValue, Value } from '../../../value/model.ts';
import { giveUp } from '../../folding/fold.ts';
import { Scope } from '../../folding/scope.ts';
import { Scanner } from '../../scanning/scanner.ts';
import { readParameters } from '../source/definitions.ts';
import { SourceGrammar } from '../source/grammar.ts';
import { StatementReader } from '../source/statements.ts';
import { isForm, type Binding, type ClassTerm, type FunctionTerm, type Statement } from '../source/tree.ts';
import { ASIDES } from '../tokens.ts';
import { arrayOf, keyOf, textOf } from './conversions.ts';
import { isObject, isPrimitive, known, throws, type Callable } from './heap.ts';
import { getProperty } from './properties.ts';
import type { Runtime } from './runtime.ts';
import { wholly } from './unfollowed.ts';

/** Names in a scope that no source can declare. */
export const THIS = 'this';
export const SUPER = 'super';
export const SUPER_CALL = 'super()';

interface Definition {
  parameters: Binding[];
  body: Statement | undefined;
}

const definitions = new WeakMap<FunctionTerm, Definition | undefined>();

/** Reads a function at its first call. */
function definitionOf(run: Runtime, term: FunctionTerm): Definition {
  if (!definitions.has(term)) {
    const scanner = new Scanner(run.scanner.text, ASIDES);
    const grammar = new SourceGrammar(scanner, run.partners);
    scanner.at = term.parametersAt;
    const parameters = readParameters(grammar);
    const start = (scanner.at = term.bodyAt ?? term.end);
    const block = term.bodyAt === undefined ? undefined : new StatementReader(grammar).block();
    const isSound = scanner.repairs.length + scanner.findings.errorCount === 0;
    if (isSound) for (const finding of scanner.findings.all) run.scanner.findings.add(finding);
    definitions.set(
      term,
      isSound ? { parameters, body: block && { ...block, start, end: term.end } } : undefined,
    );
  }
  return definitions.get(term) ?? giveUp('the function has syntax that is not followed');
}

function enter(run: Runtime, parameters: Binding[], inputs: Value[], scope: Scope): void {
  for (const [index, { target, initial, isRest }] of parameters.entries()) {
    const given = isRest ? arrayOf(run, inputs.slice(index)) : (inputs[index] ?? jsUndefined(target));
    run.bind(
      target,
      given.kind === 'undefined' && initial ? run.evaluate(initial, scope) : given,
      scope,
      true,
    );
  }
}

function finish(run: Runtime, body: Statement | undefined, scope: Scope): Value {
  const jump = body && run.execute(body, scope);
  return jump?.word === 'return' ? jump.value : jsUndefined(run.at);
}

function scopeOfCall(outer: Scope, self?: Value): Scope {
  const scope = new Scope(outer);
  scope.names.set(FUNCTION, jsUndefined());
  if (self) scope.names.set(THIS, self);
  return scope;
}

/** Marks the scope that `var` declares in. */
export const FUNCTION = 'function';

/** `result` is the body of an arrow that has no block. */
export function makeFunction(run: Runtime, term: FunctionTerm, outer: Scope, result?: Value): Value {
  const at = { start: term.start, end: (result ?? term).end };
  const call: Callable['call'] = (self, inputs) =>
    run.attempt(run.at, () => {
      const scope = scopeOfCall(outer, term.role === 'arrow' ? undefined : self);
      const value = wholly(run, at, scope, () => {
        if (term.timing === 'generator') giveUp('a generator is not followed');
        const { parameters, body } = definitionOf(run, term);
        enter(run, parameters, inputs, scope);
        return result ? run.evaluate(result, scope) : finish(run, body, scope);
      });
      return term.timing === 'async' ? promiseOf(run, value) : value;
    });
  const construct: Callable['construct'] = (instance, inputs) =>
    checkReturned(call(instance, inputs), instance);
  const callable = { call, source: { at, scope: outer }, ...(term.role === 'function' && { construct }) };
  const made = run.heap.newFunction(term.name, callable, at);
  if (callable.construct) givePrototype(run, made, term.name);
  return made;
}

export const isPromise = (value: Value): value is Extract<Value, { kind: 'record' }> =>
  value.kind === 'record' && value.name === 'Promise';

export function promiseOf(run: Runtime, value: Value): Value {
  return isPromise(value) ? value : jsSealed('Promise', [['value', value]], run.at);
}

function checkReturned(returned: Value, instance: Value): void {
  if (!isPrimitive(known(returned)) && returned !== instance)
    giveUp('the constructor returns another object');
}

function givePrototype(run: Runtime, made: Value, className: string): DictValue {
  const prototype = run.heap.give(run.heap.newObject(made), { className });
  run.heap.hide(made, 'prototype', prototype);
  run.heap.hide(prototype, 'constructor', made);
  return prototype;
}

/** Stores a method, or joins a getter or a setter to the other of its pair. */
export function methodFor(
  run: Runtime,
  term: FunctionTerm,
  scope: Scope,
  previous: Value | undefined,
): Value {
  const method = makeFunction(run, term, scope);
  if (term.role !== 'get' && term.role !== 'set') return method;
  const accessor = { ...(previous && run.heap.traits(previous).accessor), [term.role]: method };
  return run.heap.give(jsUndefined(term), { accessor });
}

export function construct(run: Runtime, made: Value, inputs: Value[]): Value {
  const fill =
    run.heap.traits(known(made)).callable?.construct ?? throws('TypeError', 'it is no constructor');
  const instance = run.heap.give(run.heap.newObject(), {
    inherits: getProperty(run, made, str('prototype')),
  });
  fill(instance, inputs);
  return instance;
}

export const isErrorClass = (name: string): boolean => ERROR_CLASSES.has(name) || name === 'AggregateError';

/** One of the built-in classes of errors, which a program may extend. */
export function errorClass(run: Runtime, name: string): Value {
  const { heap } = run;
  const callable: Callable = {
    call: (_, inputs) => construct(run, made, inputs),
    construct(error, inputs) {
      const [message, options] = inputs.slice(name === 'AggregateError' ? 1 : 0);
      if (message && message.kind !== 'undefined')
        heap.hide(
          error,
          'message',
          run.attempt(message, () => run.traced(() => str(textOf(run, message), message))),
        );
      const cause = options && isObject(run.inspect(options)) && heap.find(options, str('cause'));
      if (cause) heap.hide(error, 'cause', cause);
    },
  };
  const made = heap.newFunction(name, callable, run.at);
  const prototype = heap.give(givePrototype(run, made, name), { errorClass: name });
  heap.hide(prototype, 'name', str(name));
  heap.hide(prototype, 'message', str(''));
  return made;
}

export function makeClass(run: Runtime, term: ClassTerm, outer: Scope): Value {
  const { heap } = run;
  const parent = term.operands.map((operand) => run.evaluate(operand, outer)).at(0);
  const fillParent =
    parent &&
    (heap.traits(known(parent)).callable?.construct ?? giveUp('the class that it extends is not followed'));
  const scope = new Scope(outer);
  const fields: [key: Value, initial: Value | undefined][] = [];
  const own = term.members.find(
    ({ key, isStatic }) => !isStatic && key.kind === 'str' && key.value === 'constructor',
  )?.method;

  const define = (holder: Value, key: Value, initial: Value | undefined): void => {
    const value = initial ? run.evaluate(initial, scopeOfCall(scope, holder)) : jsUndefined(key);
    if (isObject(holder) && !(key.kind === 'str' && key.value.startsWith('#'))) heap.put(holder, key, value);
    else heap.hide(holder, key, value);
  };
  const fill: Callable['construct'] = (instance, inputs) => {
    const inner = scopeOfCall(scope, instance);
    const { parameters, body } = own ? definitionOf(run, own) : { parameters: [], body: undefined };
    const start: Callable['call'] = (_, passed) => {
      fillParent?.(instance, passed);
      for (const { target, isProperty } of parameters)
        if (isProperty && isForm(target, 'name'))
          heap.put(instance, str(target.name, target), run.evaluate(target, inner));
      for (const [key, initial] of fields) define(instance, key, initial);
      return instance;
    };
    const returned = run.attempt(run.at, () =>
      wholly(run, own ?? term, inner, () => {
        enter(run, parameters, inputs, inner);
        if (own && parent) inner.names.set(SUPER_CALL, heap.newFunction('', { call: start }, term));
        else start(instance, inputs);
        return finish(run, body, inner);
      }),
    );
    checkReturned(returned, instance);
  };
  const call = (): never => throws('TypeError', 'a class needs new');
  const made = heap.give(heap.newFunction(term.name, { call, construct: fill }, term, 'class'), {
    inherits: parent,
  });
  const inherits = parent && getProperty(run, parent, str('prototype'));
  const prototype = heap.give(givePrototype(run, made, term.name), { inherits });
  if (term.name) scope.names.set(term.name, made);
  if (inherits) scope.names.set(SUPER, inherits);

  const statics: typeof fields = [];
  for (const { key: written, isStatic, method, initial } of term.members) {
    const key = keyOf(run, run.evaluate(written, scope));
    const holder = isStatic ? made : prototype;
    if (!method) (isStatic ? statics : fields).push([key, initial]);
    else if (method !== own) heap.hide(holder, key, methodFor(run, method, scope, heap.own(holder, key)));
  }
  for (const [key, initial] of statics) define(made, key, initial);
  return made;
}
