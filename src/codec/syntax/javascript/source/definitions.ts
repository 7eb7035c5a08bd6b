// Functions, methods and classes, and the bindings that they and declarations share.

import { str } from '../../../value/build.ts';
import type { Value } from '../../../value/model.ts';
import { expression } from '../../folding/expression.ts';
import type { Scanner } from '../../scanning/scanner.ts';
import { numberOf } from '../meaning.ts';
import { IDENTIFIER, NUMERAL, readString, startsString } from '../tokens.ts';
import type { Skipper } from './skipping.ts';
import { isForm, type Binding, type ClassMember, type ClassTerm, type FunctionTerm } from './tree.ts';

/** What the readers of larger forms need of the grammar of expressions. */
export interface SourceReader {
  readonly scanner: Scanner;
  readonly skipper: Skipper;
  /** Reads one expression, up to any comma. Where there is none, that is reported. */
  expression(): Value;
  /** Moves past a token, or reports that it is missing. */
  expect(token: string): void;
}

export const NAME = new RegExp(IDENTIFIER, 'uy');
export const PROPERTY_NAME = new RegExp(`#?${IDENTIFIER}`, 'uy');
export const DOTTED_NAME = new RegExp(String.raw`${IDENTIFIER}(?:\.${IDENTIFIER})*`, 'uy');
const BEFORE_KEY = String.raw`(?=[\p{ID_Continue}$#*['"])`;
const METHOD_MODIFIER = new RegExp(String.raw`(get|set|async)[ \t]+${BEFORE_KEY}|(\*)\s*`, 'uy');
const MEMBER_MODIFIER = new RegExp(
  String.raw`(static|public|private|protected|readonly|override|abstract|declare|accessor)\s+(?:${BEFORE_KEY}|(?=\{))`,
  'uy',
);
const PARAMETER_MODIFIERS = /(?:(?:public|private|protected|readonly|override)\s+(?=[\w$]))+/y;

export function readName({ scanner }: SourceReader, pattern = NAME): Value | undefined {
  const start = scanner.at;
  const name = scanner.takeText(pattern);
  return name ? expression('name', name, [], scanner.spanFrom(start)) : undefined;
}

/** A name or a string gives a string; a number or a computed key gives the term to fold. */
export function readKey(reader: SourceReader): Value | undefined {
  const { scanner } = reader;
  const code = scanner.skipTrivia();
  const start = scanner.at;
  if (startsString(scanner, code)) return str(readString(scanner, true), scanner.spanFrom(start));
  const name = scanner.takeText(PROPERTY_NAME);
  if (name) return str(name, scanner.spanFrom(start));
  const numeral = scanner.takeText(NUMERAL);
  if (numeral) return numberOf(scanner, numeral, scanner.spanFrom(start));
  if (!scanner.skip(/\[/y)) return undefined;
  const key = reader.expression();
  reader.expect(']');
  return expression('group', '', [key], scanner.spanFrom(start));
}

export type Manner = Pick<FunctionTerm, 'role' | 'timing'>;

/** Reads `get`, `set`, `async` and `*` before a method's name. */
export function readManner({ scanner }: SourceReader): Manner {
  const manner: Manner = { role: 'function', timing: 'now' };
  for (let match = scanner.take(METHOD_MODIFIER); match; match = scanner.take(METHOD_MODIFIER)) {
    const [, word] = match;
    if (word === 'get' || word === 'set') manner.role = word;
    else manner.timing = word ? 'async' : 'generator';
  }
  return manner;
}

/** Reads from a function's type parameters, or its round bracket, to the end of its body. */
export function readFunction(
  reader: SourceReader,
  name: string,
  manner: Manner,
  start: number,
): FunctionTerm {
  const { scanner, skipper } = reader;
  scanner.skipTrivia();
  skipper.typeArguments();
  const parametersAt = scanner.at;
  if (scanner.next === '(') skipper.bracket();
  else reader.expect('(');
  skipper.annotation();
  const bodyAt = scanner.skip(/\s*(?=\{)/y) ? scanner.at : undefined;
  if (bodyAt !== undefined) skipper.bracket();
  return { ...expression('function', name, [], scanner.spanFrom(start)), ...manner, parametersAt, bodyAt };
}

/** Reads an arrow function's parameters and arrow, and its body if that is a block. */
export function readArrow({ scanner, skipper }: SourceReader): FunctionTerm | undefined {
  const mark = scanner.mark();
  const timing = scanner.skip(/async(?:\s*(?=[(<])|[ \t]+(?=[\w$]))/y) ? 'async' : 'now';
  skipper.typeArguments();
  const parametersAt = scanner.at;
  const isBracketed = scanner.next === '(' && skipper.closedBracket();
  // A space before the colon is how the middle of `a ? (b) : c => d` is written.
  if (isBracketed && scanner.sees(/:/y)) skipper.annotation();
  if (!(isBracketed || scanner.skip(NAME)) || !scanner.skip(/\s*=>/y)) return void scanner.rewind(mark);
  const bodyAt = scanner.skip(/\s*(?=\{)/y) ? scanner.at : undefined;
  if (bodyAt !== undefined) skipper.bracket();
  const at = scanner.spanFrom(mark.at);
  return { ...expression('function', '', [], at), role: 'arrow', timing, parametersAt, bodyAt };
}

export function skipDecorators({ scanner, skipper }: SourceReader): void {
  while (scanner.skip(/@[\w$.]+/y)) {
    if (scanner.next === '(') skipper.bracket();
    scanner.skipTrivia();
  }
}

export function readInitial(reader: SourceReader): Value | undefined {
  return reader.scanner.skip(/\s*=(?![=>])/y) ? reader.expression() : undefined;
}

function readMember(reader: SourceReader): ClassMember | undefined {
  const { scanner, skipper } = reader;
  skipDecorators(reader);
  const start = scanner.at;
  const modifiers: string[] = [];
  for (let match = scanner.take(MEMBER_MODIFIER); match; match = scanner.take(MEMBER_MODIFIER))
    modifiers.push(match[1]);
  const isStatic = modifiers.includes('static');
  const manner = readManner(reader);
  const key = scanner.sees(/\[\s*[\w$]+\s*:|static\s*\{/y) ? undefined : readKey(reader);
  if (!key) {
    const isBlock = scanner.sees(/(?:static)?\s*\{/y);
    skipper.statement();
    const message = 'A static block is not followed, so whatever it sets is left out.';
    if (isBlock) scanner.findings.frequentWarning('left-out', message, scanner.spanFrom(start));
    return undefined;
  }
  scanner.skip(/[?!]/y);
  if (scanner.sees(/\s*[(<]/y)) {
    const method = readFunction(reader, key.kind === 'str' ? key.value : '', manner, start);
    return method.bodyAt === undefined ? undefined : { key, isStatic, method };
  }
  skipper.annotation();
  const initial = readInitial(reader);
  return modifiers.includes('declare') || modifiers.includes('abstract')
    ? undefined
    : { key, isStatic, initial };
}

/** Reads what follows the word `class`. */
export function readClass(reader: SourceReader, start: number): ClassTerm {
  const { scanner, skipper } = reader;
  scanner.skipTrivia();
  const name = scanner.sees(/(?:extends|implements)\s/y) ? '' : scanner.takeText(NAME);
  skipper.typeArguments();
  const parent = scanner.skip(/\s*extends\s+/y) ? readName(reader, DOTTED_NAME) : undefined;
  if (parent && !skipper.typeArguments() && scanner.next === '(') skipper.bracket();
  if (scanner.skip(/\s*implements\s/y))
    do skipper.type();
    while (scanner.skip(/\s*,/y));
  reader.expect('{');
  const members: ClassMember[] = [];
  for (scanner.skipTrivia(); !scanner.sees(/\}|$/y) && !scanner.exhausted; scanner.skipTrivia()) {
    const member = scanner.skip(/;/y) ? undefined : readMember(reader);
    if (member) members.push(member);
  }
  reader.expect('}');
  return { ...expression('class', name, parent ? [parent] : [], scanner.spanFrom(start)), members };
}

export function readBinding(reader: SourceReader): Binding {
  const { scanner, skipper } = reader;
  scanner.skipTrivia();
  const target = readName(reader) ?? reader.expression();
  if (isForm(target, 'infix') && target.name === '=')
    return { target: target.operands[0], initial: target.operands[1] };
  scanner.skip(/[?!]/y);
  skipper.annotation();
  return { target, initial: readInitial(reader) };
}

export function readParameters(reader: SourceReader): Binding[] {
  const { scanner } = reader;
  if (!scanner.skip(/\(/y)) return [{ target: readName(reader) ?? reader.expression(), initial: undefined }];
  const parameters: Binding[] = [];
  do {
    scanner.skipTrivia();
    if (scanner.next === ')') break;
    skipDecorators(reader);
    const isProperty = scanner.skip(PARAMETER_MODIFIERS);
    const isRest = scanner.skip(/\.\.\./y);
    const binding = readBinding(reader);
    // TypeScript's `this: Type` takes no argument.
    if (!isForm(binding.target, 'name') || binding.target.name !== 'this')
      parameters.push({ ...binding, isProperty, isRest });
    scanner.skipTrivia();
  } while (scanner.skip(/,/y));
  reader.expect(')');
  return parameters;
}
