import { removal } from '../scanning/repairs.ts';
import { asides, Scanner } from '../scanning/scanner.ts';
import { DIALECTS, type DialectId, type Extension } from './dialects.ts';
import { skipStatement } from './gaps.ts';

const REST_OF_LINE = /[^\n\r]*/y;
const REST_OF_SCRIPT_LINE = /.*/y;
const SCRIPT_SPACE = /\s+/y;

const ASIDES = asides(
  /[/#{<]/,
  (scanner) => skipStatement(scanner) || (scanner instanceof JsonScanner && skipComment(scanner)),
);

/** A scanner that also notes which of a dialect's additions to JSON the text uses. */
export class JsonScanner extends Scanner {
  readonly dialect: DialectId;
  readonly extensions = new Set<Extension>();

  constructor(text: string, dialect: DialectId) {
    super(text, ASIDES);
    this.dialect = dialect;
  }

  /** Whether the dialect allows an extension that the text has just been seen to use. */
  accepts(extension: Extension): boolean {
    const allowed = DIALECTS[this.dialect].includes(extension);
    if (allowed) this.extensions.add(extension);
    return allowed;
  }
}

/** Moves past a comment, or white space that only JavaScript has. */
function skipComment(scanner: JsonScanner): boolean {
  const { text, at: start, dialect } = scanner;
  // Where a value is due, Ruby's `#{name}` is a placeholder.
  const isHash =
    text[start] === '#' &&
    !(text[start + 1] === '{' && /: ?$/.test(text.slice(Math.max(0, start - 2), start)));
  if (text.startsWith('/*', start)) {
    const close = text.indexOf('*/', start + 2);
    scanner.at = close < 0 ? text.length : close + 2;
    if (close < 0) {
      const message = 'This comment never ends. Close it with */.';
      scanner.repair('open-comment', message, { start, end: start + 2 }, [removal(start, scanner.at)]);
      return true;
    }
  } else if (isHash || text.startsWith('//', start)) {
    scanner.skip(dialect === 'json5' ? REST_OF_SCRIPT_LINE : REST_OF_LINE);
  } else {
    return /\s/.test(scanner.next) && scanner.accepts('ecmascript') && scanner.skip(SCRIPT_SPACE);
  }
  if (!scanner.accepts(isHash ? 'hashComments' : 'slashComments')) {
    const rule = dialect === 'json5' ? 'JSON5 has no # comments' : 'Strict JSON has no comments';
    const message = `${rule}. Remove this one, or read the text as JSONC.`;
    const repair = scanner.replace('comment', message, scanner.spanFrom(start), '');
    repair.offer = { action: 'use-syntax', syntax: 'jsonc' };
  }
  return true;
}
