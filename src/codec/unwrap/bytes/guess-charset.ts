import { toLatin1 } from '../../value/bytes.ts';
import { LatePart } from '../../value/late-parts.ts';
import type { UnwrapOptions } from '../layer.ts';
import { MOST_OTHER_CODE_PAGES } from '../limits.ts';
import { decodeAs, type Decoded } from './charsets.ts';
import type { CodePage } from './code-pages.ts';

export const codePageRanker = new LatePart('guessing a character set', () => import('./code-pages.ts'));

export interface CharsetGuess extends Decoded {
  id: string;
  reason: string;
  /** Whether the bytes are not Unicode, so that any code page might be the right one. */
  isLegacy: boolean;
  /** The next likeliest code pages. */
  others?: CodePage[];
}

/** Each form's byte order mark, and how its first character, which is ASCII in any document, pads with zeros. */
const WIDE_FORMS = [
  { id: 'utf-32le', mark: '\xff\xfe\0\0', unmarked: /^[^\0]\0\0\0/ },
  { id: 'utf-32be', mark: '\0\0\xfe\xff', unmarked: /^\0\0\0[^\0]/ },
  { id: 'utf-16le', mark: '\xff\xfe', unmarked: /^[\t\n\r -~]\0/ },
  { id: 'utf-16be', mark: '\xfe\xff', unmarked: /^\0[\t\n\r -~]/ },
];

/** Whether text that failed as UTF-8 is UTF-8 all the same: cut inside a character, or with a few bad bytes. */
function isDamagedUtf8(text: string): boolean {
  const first = text.indexOf('\ufffd');
  if (first === text.length - 1) return true;
  let balance = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  return balance > 0;
}

export const VALID_UTF8 = 'The bytes are valid UTF-8.';

/** The character set that was chosen, or that the first four bytes show. */
export function toldCharset(
  bytes: Uint8Array,
  options: UnwrapOptions,
): Pick<CharsetGuess, 'id' | 'reason'> | undefined {
  if (options.charset) return { id: options.charset, reason: 'This character set was chosen.' };
  const head = toLatin1(bytes.subarray(0, 4));
  const marked = head.startsWith('\xef\xbb\xbf')
    ? 'utf-8'
    : WIDE_FORMS.find(({ mark }) => head.startsWith(mark))?.id;
  if (marked) return { id: marked, reason: 'The bytes start with its byte order mark.' };
  const padded = WIDE_FORMS.find(({ unmarked }) => unmarked.test(head));
  return (
    padded && {
      id: padded.id,
      reason: 'There is no byte order mark, but the zero bytes fall in its pattern.',
    }
  );
}

export function guessCharset(bytes: Uint8Array, options: UnwrapOptions = {}): CharsetGuess {
  const told = toldCharset(bytes, options);
  if (told) return { ...told, isLegacy: false, ...decodeAs(bytes, told.id) };
  const as = (id: string, reason: string, decoded = decodeAs(bytes, id)): CharsetGuess => ({
    id,
    reason,
    isLegacy: !id.startsWith('utf'),
    ...decoded,
  });
  const utf8 = decodeAs(bytes, 'utf-8');
  if (utf8.valid) return as('utf-8', VALID_UTF8, utf8);
  if (isDamagedUtf8(utf8.text)) return as('utf-8', 'Most of the bytes are valid UTF-8.', utf8);
  const [likeliest, ...others] = codePageRanker.get().rankCodePages(bytes);
  const reason =
    'The bytes are not valid UTF-8. Of the code pages, this one makes the likeliest words of them.';
  return { ...as(likeliest.id, reason), others: others.slice(0, MOST_OTHER_CODE_PAGES) };
}
