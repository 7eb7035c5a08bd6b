import { fromBase64 } from '../../value/bytes.ts';
import type { Rewritten } from '../wrapper.ts';

const OPENING = /^(?:(?:authorization: *)?bearer +)?(?=e[wy])/i;
const TOKEN = /^([\w-]+={0,2})\.([\w-]+={0,2})(?:\.([\w-]*={0,2}))?$/;
const NOT_VERIFIED =
  'This JSON Web Token (JWT) is not verified: its signature was not checked, so anyone could have written these claims.';

function objectIn(digits: string): string | undefined {
  const bytes = fromBase64(digits);
  const text = bytes && new TextDecoder().decode(bytes).trim();
  return text?.startsWith('{') ? text : undefined;
}

/** A signed token's three parts, as one object. */
export function webToken(text: string): Rewritten | undefined {
  const opening = OPENING.exec(text.slice(0, 100));
  // A terminal or a mail wraps a long token.
  const token = opening && TOKEN.exec(text.slice(opening[0].length).replace(/\s*\n\s*/g, ''));
  const [header, claims] = token ? [objectIn(token[1]), objectIn(token[2])] : [];
  if (!token || !header?.includes('"alg"') || !claims) return undefined;
  const signature = token.at(3) === undefined ? '' : `,\n"signature": "${token[3]}"`;
  return {
    content: `{"header": ${header},\n"claims": ${claims}${signature}}`,
    reason: 'The text is base64 parts between dots, and the first names a signing algorithm.',
    caveat: { code: 'not-verified', message: NOT_VERIFIED },
  };
}
