import { make } from '../../value/build.ts';
import type { Kind, RecordValue, Span, Value, ValueOf } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import { plural } from '../../value/strings.ts';
import { typeName } from '../../value/type-names.ts';
import type { Scanner } from '../scanning/scanner.ts';

/** A call as it was written. It is only ever looked up in a table, never run. */
export interface Call extends Span {
  name: string;
  items: Value[];
  /** The keyword of each item that has one, at that item's index. */
  keywords: readonly (string | undefined)[];
  scanner: Scanner;
}

export type Constructor = (call: Call) => Value;

/** Abandons one call. It is no `Error`, because a stack trace for each bad call would cost too much. */
export class BadArgument {
  readonly reason: string;
  readonly at: Span;

  constructor(reason: string, at: Span) {
    this.reason = reason;
    this.at = at;
  }
}

/** `reason` is a clause such as `the month is 13, but must be from 1 to 12`. */
export function reject(reason: string, at: Span): never {
  throw new BadArgument(reason, at);
}

export function mismatch(value: Value, expected: string): never {
  const found = value.kind === 'null' ? 'None' : `the ${typeName(value)} ${preview(value, 40)}`;
  return reject(`found ${found}, but expected ${expected}`, value);
}

/** Builds a call's value. Invalid arguments give an error, and the call's text stands in for it. */
export function construct(build: Constructor, call: Call): Value {
  try {
    return build(call);
  } catch (thrown) {
    if (!(thrown instanceof BadArgument)) throw thrown;
    const at = thrown.at.start < 0 ? call : thrown.at;
    call.scanner.findings.error('invalid-argument', `${call.name}(…) is not valid: ${thrown.reason}.`, at);
    return call.scanner.opaque(call.name, call);
  }
}

/** The arguments in the order of `parameters`, of which the first `required` must be there. */
export function bind(call: Call, parameters: readonly string[], required = 0): Value[] | undefined[] {
  const { items, keywords } = call;
  const bound = keywords.length === 0 ? items : [];
  for (let index = 0; index < items.length; index++) {
    const keyword = keywords[index];
    const place = keyword === undefined ? index : parameters.indexOf(keyword);
    if (place < 0)
      reject(`it has no argument ${keyword}; it takes ${parameters.join(', ') || 'none'}`, items[index]);
    if (place >= parameters.length)
      reject(`it takes at most ${plural(parameters.length, 'argument')}`, items[index]);
    if (bound === items) continue;
    if (place in bound) reject(`${parameters[place]} is given twice`, items[index]);
    bound[place] = items[index];
  }
  for (let place = 0; place < required; place++)
    if (!(place in bound)) reject(`the argument ${parameters[place]} is missing`, call);
  return bound;
}

/** The one argument of a call that takes exactly one. */
export function sole(call: Call, parameter: string): Value {
  return bind(call, [parameter], 1)[0] as Value;
}

export function ofKind<K extends Kind>(value: Value | undefined, kind: K, expected: string): ValueOf<K> {
  if (!value) return reject(`${expected} is missing`, { start: -1, end: -1 });
  return value.kind === kind ? (value as ValueOf<K>) : mismatch(value, expected);
}

export function asText(value: Value | undefined): string {
  return ofKind(value, 'str', 'a string').value;
}

export function asInteger(value: Value | undefined): number {
  return Number(ofKind(value, 'int', 'an integer').text);
}

export function asIntegerIn(value: Value | undefined, low: number, high: number): number {
  const integer = asInteger(value);
  return integer >= low && integer <= high
    ? integer
    : mismatch(value as Value, `an integer from ${low} to ${high}`);
}

export function asReal(value: Value): number {
  if (value.kind === 'bool') return Number(value.value);
  return value.kind === 'int' || value.kind === 'float' ? Number(value.text) : mismatch(value, 'a number');
}

/** Reads a string argument with `parse`, which gives nothing for text that it does not take. */
export function asParsed<T>(
  value: Value | undefined,
  parse: (text: string) => T | undefined,
  expected: string,
): T {
  const text = ofKind(value, 'str', expected);
  return parse(text.value) ?? mismatch(text, expected);
}

/** Whether an optional argument was given as something other than None or null. */
export function isGiven(value: Value | undefined): value is Value {
  return value !== undefined && value.kind !== 'null';
}

/** A call of an unknown class, kept as data. Arguments without a keyword are numbered. */
export function asRecord(call: Call): RecordValue {
  const dot = call.name.lastIndexOf('.');
  const fields = call.items.map((_, index) => call.keywords[index] ?? String(index));
  const record = make('record', { items: call.items, name: call.name.slice(dot + 1), fields }, call);
  // A prefix with a capital or `<locals>` is an enclosing class or function, not a module.
  if (dot > 0 && !/(?:^|\.)[A-Z<]/.test(call.name.slice(0, dot))) record.module = call.name.slice(0, dot);
  if (fields.length > 0 && call.keywords[0] === undefined) record.storage = 'arguments';
  return record;
}
