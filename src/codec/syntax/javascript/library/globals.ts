// The names that JavaScript and Node define, as tables. A name that is in none is unknown.

import { bool, list, str } from '../../../value/build.ts';
import {
  isSymbol,
  jsBoxed,
  jsNumber,
  jsRegExp,
  jsSealed,
  jsSearchParams,
  jsSymbol,
  jsUndefined,
  jsUrl,
} from '../../../value/javascript.ts';
import type { Value } from '../../../value/model.ts';
import { giveUp } from '../../folding/fold.ts';
import { isTruthy, natively, nodeOf, numberIn, textOf } from '../fold/conversions.ts';
import { promiseOf } from '../fold/functions.ts';
import { isObject, throws } from '../fold/heap.ts';
import { entriesOf } from '../fold/properties.ts';
import type { Runtime } from '../fold/runtime.ts';
import { ARRAY_FUNCTIONS, newArray } from './arrays.ts';
import { mayAlter } from '../source/effects.ts';
import { BINARY_CONSTRUCTORS, BINARY_FUNCTIONS } from './binary.ts';
import { callHost, hostFunctions, isGiven, orUndefined, table, type BuiltIn } from './built-in.ts';
import { newMap, newSet, pairsIn } from './collections.ts';
import { DATE_FUNCTIONS, newDate } from './dates.ts';
import { JSON_FUNCTIONS } from './json.ts';
import { OBJECT_FUNCTIONS, toObject } from './objects.ts';

/** The last name of a call that hands its argument to a JSON library. */
export const SERIALISER = /^(?:stringify|serialize|uneval|json)$/;

function sharedSymbol(run: Runtime, key: string, description: string): Value {
  const symbol = run.symbols.get(key) ?? jsSymbol(description, run.at);
  run.symbols.set(key, symbol);
  return symbol;
}

const toText: BuiltIn = (run, [value]) => {
  if (value?.kind === 'builtin' && isSymbol(value)) return str(`Symbol(${value.text})`, run.at);
  return nodeOf(run, value ? textOf(run, value) : '');
};
const toNumber: BuiltIn = (run, [value]) => jsNumber(value ? numberIn(run, value) : 0, run.at);
const toBoolean: BuiltIn = (run, [value]) => bool(!!value && isTruthy(run, value), run.at);
const boxed =
  (convert: BuiltIn): BuiltIn =>
  (run, inputs) =>
    jsBoxed(
      run.traced(() => convert(run, inputs)),
      run.at,
    );

const newRegExp: BuiltIn = (run, [pattern, flags]) => {
  const source = pattern?.kind === 'regex' ? pattern.pattern : isGiven(pattern) ? textOf(run, pattern) : '';
  const letters = isGiven(flags) ? textOf(run, flags) : pattern?.kind === 'regex' ? pattern.flags : '';
  // It is compiled for its escaped source, and never matched against anything.
  const { source: escaped } = natively(() => new RegExp(source, letters));
  return jsRegExp(escaped, letters, run.at) ?? throws('SyntaxError', 'the flags are not valid');
};

const newUrl: BuiltIn = (run, [text, base]) =>
  jsUrl(textOf(run, orUndefined(run, text)), isGiven(base) ? textOf(run, base) : undefined, run.at) ??
  throws('TypeError', 'the URL is not valid');

const newSearchParams: BuiltIn = (run, [init]) => {
  if (!isGiven(init) || init.kind === 'str')
    return jsSearchParams(isGiven(init) ? textOf(run, init) : '', run.at);
  const pairs = isObject(init) ? entriesOf(run, init) : pairsIn(run, init);
  return jsSearchParams(
    pairs.map(([key, value]) => [textOf(run, key), textOf(run, value)]),
    run.at,
  );
};

const randomUuid: BuiltIn = (run) =>
  run.standIn(
    str(`00000000-0000-4000-8000-${String(run.draw()).padStart(12, '0')}`, run.at),
    run.quote(run.at),
    run.at,
  );

/** `console.log('label', value)` prints one value; several that are no labels are shown as an array. */
const print: BuiltIn = (run, inputs) => {
  const values = inputs.filter(({ kind }) => kind !== 'str');
  if (values.length > 0) run.witness('printed', values.length > 1 ? list(values, run.at) : values[0], run.at);
  return jsUndefined(run.at);
};

const sealed = (name: string): [string, BuiltIn] => [name, (run) => jsSealed(name, [], run.at)];

const newPromise: BuiltIn = (run) => {
  const message = 'The function that this Promise runs is not followed, and is taken to change nothing.';
  if (mayAlter(run.source(run.at))) run.guess('Promise', message);
  return jsSealed('Promise', [], run.at);
};

export const CONSTRUCTORS = table<BuiltIn>({
  ...BINARY_CONSTRUCTORS,
  ...Object.fromEntries(
    ['WeakMap', 'WeakSet', 'WeakRef', 'TextEncoder', 'Headers', 'FormData', 'Blob'].map(sealed),
  ),
  Promise: newPromise,
  Array: newArray,
  Object: toObject,
  Date: newDate,
  Map: newMap,
  Set: newSet,
  RegExp: newRegExp,
  URL: newUrl,
  URLSearchParams: newSearchParams,
  String: boxed(toText),
  Number: boxed(toNumber),
  Boolean: boxed(toBoolean),
});

export const FUNCTIONS = table<BuiltIn>({
  ...ARRAY_FUNCTIONS,
  ...BINARY_FUNCTIONS,
  ...DATE_FUNCTIONS,
  ...JSON_FUNCTIONS,
  ...OBJECT_FUNCTIONS,
  ...hostFunctions(
    '',
    globalThis,
    'parseInt parseFloat isNaN isFinite encodeURI encodeURIComponent decodeURI decodeURIComponent',
  ),
  ...hostFunctions(
    'Math.',
    Math,
    'abs cbrt ceil cos exp floor fround hypot log log10 log2 max min pow round sign sin sqrt tan trunc',
  ),
  ...hostFunctions('Number.', Number, 'parseInt parseFloat isNaN isFinite isInteger isSafeInteger'),
  ...hostFunctions('String.', String, 'fromCharCode fromCodePoint'),
  ...Object.fromEntries(['log', 'info', 'debug', 'warn', 'error'].map((name) => [`console.${name}`, print])),
  ...Object.fromEntries(
    ['console.dir', 'console.table', 'util.inspect', 'inspect'].map(
      (name) =>
        [
          name,
          (run, inputs) => (
            print(run, inputs.slice(0, 1)),
            name.endsWith('inspect') ? giveUp('its text is not followed') : jsUndefined(run.at)
          ),
        ] as [string, BuiltIn],
    ),
  ),
  ...Object.fromEntries(
    ['crypto.randomUUID', 'randomUUID', 'uuidv4', 'uuid.v4'].map((name) => [name, randomUuid]),
  ),
  'Math.random': (run) =>
    run.standIn(jsNumber((run.draw() * (Math.SQRT2 - 1)) % 1, run.at), 'Math.random()', run.at),
  'Promise.resolve': (run, [value]) => promiseOf(run, orUndefined(run, value)),
  'Error.captureStackTrace': (run) => jsUndefined(run.at),
  'Object.setPrototypeOf'(run, [object, prototype]) {
    // An error class restores its own prototype in this way, which changes nothing.
    if (prototype && run.heap.traits(object).inherits === prototype) return object;
    if (object) run.spoil(object, run.at);
    return orUndefined(run, object);
  },
  String: toText,
  Number: toNumber,
  Boolean: toBoolean,
  BigInt: (run, inputs) => callHost(run, BigInt, undefined, inputs.slice(0, 1)),
  RegExp: newRegExp,
  Symbol: (run, [description]) => jsSymbol(isGiven(description) ? textOf(run, description) : '', run.at),
  'Symbol.for'(run, [key]) {
    const description = textOf(run, orUndefined(run, key));
    return sharedSymbol(run, `for ${description}`, description);
  },
});

type Constant = (run: Runtime) => Value;

const numbersOf = (prefix: string, holder: object): [string, Constant][] =>
  Object.getOwnPropertyNames(holder)
    .filter((name) => /^[A-Z]/.test(name))
    .map((name) => [prefix + name, (run) => jsNumber(Reflect.get(holder, name) as number, run.at)]);

export const CONSTANTS: ReadonlyMap<string, Constant> = new Map([
  ...numbersOf('Math.', Math),
  ...numbersOf('Number.', Number),
  ...['iterator', 'asyncIterator', 'toPrimitive', 'toStringTag'].map((name): [string, Constant] => [
    `Symbol.${name}`,
    (run) => sharedSymbol(run, `Symbol.${name}`, `Symbol.${name}`),
  ]),
]);
