import { NOWHERE } from './build.ts';
import type { Value } from './model.ts';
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

export interface OptionRule {
  wanted: string;
  fits(setting: unknown): boolean;
}

export const FLAG: OptionRule = { wanted: 'true or false', fits: (setting) => typeof setting === 'boolean' };
export const FUNCTION: OptionRule = {
  wanted: 'a function',
  fits: (setting) => typeof setting === 'function',
};

/** Reports each option that is set to something its rule does not allow. */
export function checkSettings(options: unknown, rules: Record<string, OptionRule>, findings: Findings): void {
  const report = (subject: string, wanted: string, found: unknown): void =>
    findings.error(
      'bad-option',
      `${subject} must be ${wanted}, but found ${describeArgument(found)}.`,
      NOWHERE,
    );
  if (typeof options !== 'object' || options === null) return report('The options', 'an object', options);
  for (const [name, setting] of Object.entries(options)) {
    if (setting !== undefined && Object.hasOwn(rules, name) && !rules[name].fits(setting))
      report(`The option ${name}`, rules[name].wanted, setting);
  }
}
