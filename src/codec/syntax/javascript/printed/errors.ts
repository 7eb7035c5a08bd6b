import { str } from '../../../value/build.ts';
import { ERROR_CLASSES, jsError } from '../../../value/javascript.ts';
import type { Span, Value } from '../../../value/model.ts';
import type { Scanner } from '../../scanning/scanner.ts';
import { guessed } from '../meaning.ts';
import { ERROR_HEADING, STACK_FRAME } from './patterns.ts';

/** How far past its heading an error's stack is sought. */
const LONGEST_MESSAGE = 4000;
const ERROR_NAME = /(?:Error|Exception)$/;
/** A frame ends before the comma or bracket of whatever holds the error, and before its own properties. */
const FRAMES =
  /(?:\r?\n +(?:at .*?\S(?=,?$| \{$| => |(?: [\]}])+,?$)|\.\.\. \d+ lines? matching cause stack trace \.\.\.))+/my;
const BRACKETED_MESSAGE = /((?:[^[\]]|\[[^[\]]{0,200}\]){0,4000})\]/y;
/** A line that closes a bracket or starts another member cannot be part of a message. */
const NEXT_MEMBER = /,\r?\n *(?:[\w$]+|'[^'\n]*'): |\n[\]}]/;

export interface ErrorHeading {
  name: string;
  /** What Node adds in brackets: the error's `name` when its class has another, or its code. */
  alias: string | undefined;
  message: string;
}

function withoutIndent(message: string, indent: number): string {
  return message.replace(new RegExp(String.raw`\r?\n {0,${Math.max(indent, 0)}}`, 'g'), '\n');
}

/** Reads `Error: boom` with the stack below it, or `[Error: boom]`, which has none. */
export function readErrorHeading(scanner: Scanner): ErrorHeading | undefined {
  const { text, at: start } = scanner;
  const isBracketed = scanner.next === '[';
  scanner.at += Number(isBracketed);
  const [heading, name, alias] = scanner.take(ERROR_HEADING) ?? [];
  const isErrorName = ERROR_NAME.test(name) || ERROR_NAME.test(alias);
  if (heading && isBracketed && isErrorName && heading.includes(':')) {
    const message = scanner.take(BRACKETED_MESSAGE)?.[1];
    const line =
      text
        .slice(Math.max(0, start - 200), start)
        .split('\n')
        .at(-1) ?? '';
    if (message !== undefined) return { name, alias, message: withoutIndent(message, line.search(/\S|$/)) };
  } else if (heading && !isBracketed && (isErrorName || /^[A-Z]/.test(name))) {
    const rest = text.slice(scanner.at, scanner.at + LONGEST_MESSAGE);
    const end = rest.search(STACK_FRAME);
    const message = rest.slice(0, end);
    if (end >= 0 && (isErrorName ? !NEXT_MEMBER.test(message) : !message.includes('\n'))) {
      scanner.at += end;
      const indent =
        scanner
          .takeText(FRAMES)
          .replace(/^\r?\n/, '')
          .search(/\S/) - 4;
      return { name, alias, message: withoutIndent(message, indent) };
    }
  }
  scanner.at = start;
  return undefined;
}

type Properties = readonly (readonly [string, Value])[];

/** `hidden` are the properties that Node prints in brackets, such as `[cause]`. */
export function errorOf(
  scanner: Scanner,
  { name, alias, message }: ErrorHeading,
  own: Properties,
  hidden: Properties,
  at: Span,
): Value {
  const cause = hidden.find(([key]) => key === 'cause')?.[1];
  const inheritedName = alias && ERROR_NAME.test(alias) ? alias : name;
  const hasName = own.some(([key]) => key === 'name');
  if (ERROR_CLASSES.has(name) || name === 'AggregateError' || inheritedName !== name || hasName)
    return jsError({ className: name, inheritedName, message, cause, own }, at);
  // Node prints the same heading whether or not the constructor assigned the name.
  const error = jsError({ className: name, message, cause, own: [['name', str(name)], ...own] }, at);
  const guess = `${name} is taken to set this.name first, as most error classes do. The console does not show whether it does.`;
  return guessed(scanner, error, name, guess);
}
