import { TRACEBACK_LENGTH } from '../limits.ts';

const SIGN =
  /JSON (?:serializable|compliant)|keys? must be |[Cc]ircular (?:ref|str)|[Uu]nable to serialize|serialize a BigInt/;

/** The quick test that the first script holds. Only a text that passes it has the rest fetched. */
export function mayBeTraceback(content: string | Uint8Array): content is string {
  return typeof content === 'string' && SIGN.test(content.slice(-TRACEBACK_LENGTH));
}
