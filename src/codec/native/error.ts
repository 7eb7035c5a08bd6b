import { isError } from '../value/problems.ts';
import type { Problem } from '../value/problems.ts';
import { plural, shorten } from '../value/strings.ts';

/** What `dumps` and `loads` throw. The message gives the first error, and `problems` has them all. */
export class RoundtripError extends Error {
  override readonly name = 'RoundtripError';
  readonly problems: Problem[];

  constructor(problems: Problem[], options?: ErrorOptions) {
    super(summarise(problems.filter(isError)), options);
    this.problems = problems;
  }
}

function summarise(errors: Problem[]): string {
  if (errors.length === 0) return '';
  const [{ message, path, line, column, end }] = errors;
  const places = [
    ...(path && !message.includes(path) ? [shorten(path, 200)] : []),
    ...(end > 0 ? [`line ${line}, column ${column}`] : []),
  ];
  const place = places.length > 0 ? ` (at ${places.join(', ')})` : '';
  return message + place + (errors.length > 1 ? ` And ${plural(errors.length - 1, 'more error')}.` : '');
}

/** An error for one problem that has no place in any text. */
export function failure(
  code: string,
  message: string,
  { path, cause }: { path?: string; cause?: unknown } = {},
): RoundtripError {
  const problem: Problem = { severity: 'error', code, message, start: 0, end: 0, line: 1, column: 1, path };
  return new RoundtripError([problem], cause === undefined ? undefined : { cause });
}

export function reasonOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** For constructors: gives what `parse` makes of the text, or throws a RangeError that says what was wanted. */
export function parseOrThrow<T>(text: string, wanted: string, parse: (text: string) => T | undefined): T {
  const parsed = typeof text === 'string' ? parse(text) : undefined;
  if (parsed !== undefined) return parsed;
  const found = typeof text === 'string' ? JSON.stringify(shorten(text)) : `a ${typeof text}`;
  throw new RangeError(`Expected a string with ${wanted}, but found ${found}.`);
}
