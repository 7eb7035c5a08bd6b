import type { Problem } from '../value/problems.ts';
import { plural, shorten } from '../value/strings.ts';

/** What `dumps` and `loads` throw. The message gives the first error, and `problems` has them all. */
export class RoundtripError extends Error {
  override readonly name = 'RoundtripError';
  readonly problems: Problem[];

  constructor(problems: Problem[], options?: ErrorOptions) {
    super(summarise(problems.filter((problem) => problem.severity === 'error')), options);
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

/** For constructors: gives what `parse` makes of the text, or throws a RangeError that says what was wanted. */
export function parseOrThrow<T>(text: string, wanted: string, parse: (text: string) => T | undefined): T {
  const parsed = typeof text === 'string' ? parse(text) : undefined;
  if (parsed !== undefined) return parsed;
  const found = typeof text === 'string' ? JSON.stringify(shorten(text)) : `a ${typeof text}`;
  throw new RangeError(`Expected a string with ${wanted}, but found ${found}.`);
}
