import type { Operator } from '../../folding/operators.ts';

/** From the loosest to the tightest. */
const LEVELS = [
  '= += -= *= /= %= **= <<= >>= >>>= &= |= ^= &&= ||= ??= ? :',
  '?? ||',
  '&&',
  '|',
  '^',
  '&',
  '== != === !==',
  '< > <= >= instanceof in',
  '<< >> >>>',
  '+ -',
  '* / %',
  '**',
];

export const INFIX: ReadonlyMap<string, Operator> = new Map(
  LEVELS.flatMap((names, precedence) =>
    names
      .split(' ')
      .map((name) => [name, { name, precedence, groupsRight: precedence === 0 || name === '**' }]),
  ),
);

export const INFIX_SIGN =
  /[=!]==?|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?|=(?!>)|\?|(?:instanceof|in)(?![\w$])/y;
export const PREFIX_SIGN = /\.\.\.|\+\+|--|[-+!~]|(?:typeof|void|delete|await|yield)(?![\w$])/y;

/** An arrow and a spread take all that follows them. */
export function prefixOperator(name: string): Operator {
  return { name, precedence: name === '=>' || name === '...' || name === 'yield' ? -1 : LEVELS.length };
}
