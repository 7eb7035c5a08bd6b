import { NOWHERE } from './build.ts';
import type { Value } from './model.ts';
import { nearestName } from './nearest.ts';
import { shapeOf, type Options } from './options.ts';
import type { Findings } from './problems.ts';
import { shorten } from './strings.ts';

// A caller without types can pass the library anything.

/** Such as `undefined`, `"two"` or `an instance of Map`. */
export function describeArgument(given: unknown): string {
  if (typeof given === 'string') return JSON.stringify(shorten(given));
  if (typeof given === 'function' || typeof given === 'symbol') return `a ${typeof given}`;
  if (typeof given !== 'object' || given === null) return String(given);
  return `an instance of ${Object.getPrototypeOf(given)?.constructor?.name || 'an unnamed class'}`;
}

/** Why this is not a node of the value model, or nothing. Only the root is looked at. */
export function valueFault(given: unknown): string | undefined {
  const { kind, start, end } = (given ?? {}) as Partial<Value>;
  if (typeof kind === 'string' && typeof start === 'number' && typeof end === 'number') return undefined;
  const advice =
    given === undefined
      ? 'A read that fails gives no value: see its problems.'
      : 'Use dumps for JavaScript values.';
  return `Expected the value member of what read gives, but found ${describeArgument(given)}. ${advice}`;
}

/** Why this is neither text nor bytes, or nothing. Bytes may come from another realm, such as a frame. */
export function inputFault(given: unknown): string | undefined {
  if (typeof given === 'string' || Object.prototype.toString.call(given) === '[object Uint8Array]')
    return undefined;
  return `Expected a string or a Uint8Array, but found ${describeArgument(given)}.`;
}

function reportUnknown(name: string, names: string[], findings: Findings): void {
  const nearest = nearestName(name, names);
  const known = names.length > 0 ? `The options are: ${names.join(', ')}.` : 'This library has none.';
  const advice = nearest ? `Did you mean ${nearest}?` : known;
  const message = `There is no option ${describeArgument(name)}, so it is ignored. ${advice}`;
  findings.warning('unknown-option', message, NOWHERE);
}

/** A setting of the wrong type is an error, and one that is neither `declared` nor `passedOn` a warning. */
export function checkSettings(
  given: unknown,
  declared: Options,
  findings: Findings,
  passedOn: Options = {},
): void {
  const report = (subject: string, wanted: string, found: unknown): void =>
    findings.error(
      'bad-option',
      `${subject} must be ${wanted}, but found ${describeArgument(found)}.`,
      NOWHERE,
    );
  if (typeof given !== 'object' || given === null) return report('The options', 'an object', given);
  for (const [name, setting] of Object.entries(given)) {
    if (setting === undefined) continue;
    if (Object.hasOwn(declared, name)) {
      const { wanted, fits } = shapeOf(declared[name]);
      if (!fits(setting)) report(`The option ${name}`, wanted, setting);
    } else if (!Object.hasOwn(passedOn, name))
      reportUnknown(name, Object.keys({ ...declared, ...passedOn }), findings);
  }
}
