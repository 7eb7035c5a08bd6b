import { isArrayIndex } from '../../value/strings.ts';
import { around, group, oneLine, type Code } from '../layout.ts';

const SHORT_ESCAPES = new Map([
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
  ['\\', '\\\\'],
  ["'", "\\'"],
]);

/** A string literal. Nothing invisible is left raw, so the code reads as it runs. */
export function stringCode(text: string): string {
  const escape = (character: string): string =>
    SHORT_ESCAPES.get(character) ?? `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
  return `'${text.replace(/['\\]|(?! )[\p{C}\p{Z}]/gu, escape)}'`;
}

export function numberCode(number: number): string {
  return Object.is(number, -0) ? '-0' : String(number);
}

function keyCode(name: string): string {
  // Unless it is computed, this key sets the prototype.
  if (name === '__proto__') return "['__proto__']";
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : stringCode(name);
}

export function objectCode(names: readonly (string | { computed: Code })[], parts: Code[]): Code {
  return group(
    '{ ',
    names.map((name, index) =>
      around(`${typeof name === 'string' ? keyCode(name) : `[${oneLine(name.computed)}]`}: `, parts[index]),
    ),
    ' }',
  );
}

/** Whether an object keeps these keys in order, given that it lists array indexes first and ascending. */
export function isArrayIndexOrderKept(names: string[]): boolean {
  const rank = (name: string): number => (isArrayIndex(name) ? Number(name) : Infinity);
  return names.every((name, index) => index === 0 || rank(names[index - 1]) <= rank(name));
}
