import { fromBase64, fromLatin1, toLatin1, toUtf8 } from '../../value/bytes.ts';
import { BASE64_LINE_LENGTH, OPENING_LENGTH } from '../limits.ts';
import type { Rewritten } from '../wrapper.ts';

export function csvCell(text: string): Rewritten | undefined {
  if (!/^"[[{][^"]*""/.test(text.slice(0, OPENING_LENGTH)) || !text.endsWith('"')) return undefined;
  const inner = text.slice(1, -1);
  if (inner.replaceAll('""', '').includes('"')) return undefined;
  return {
    content: inner.replaceAll('""', '"'),
    reason: 'The text is in quotes with its own quotes doubled, as in a CSV file.',
  };
}

export function base64(text: string): Rewritten | undefined {
  const body = text.replace(/^data:[\w/+.;=-]{0,100};base64,/, '');
  if (/[^\w+/=\s-]/.test(body) || !/[a-df-zA-DF-Z=]/.test(body)) return undefined;
  const digits = body.replace(/\s+/g, '');
  // One digit too many holds no whole byte: the text was cut there.
  const content = fromBase64(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
  const isCertain = digits.endsWith('=') || (digits.length >= 24 && !/\S \S/.test(body));
  const reason = 'The text uses only the base64 alphabet, and decodes to a document.';
  return content && { content, reason, isCertain };
}

/** Padding inside the text shows that each line was encoded by itself. */
export function base64Lines(text: string): Rewritten | undefined {
  if (!/^[\w+/\n\r-]{8,}=+\r?\n[\w+/-]/.test(text.slice(0, BASE64_LINE_LENGTH))) return undefined;
  const lines = text.split(/[\n\r]+/).map(fromBase64);
  if (!lines.every((line) => line !== undefined)) return undefined;
  const content = fromLatin1(lines.map(toLatin1).join('\n'));
  return { content, reason: 'Each line is base64, and decodes to a document.' };
}

export function percentEncoding(text: string): Rewritten | undefined {
  if (!/^[\w.~+=&:/?,;-]*[[{]*%[\da-f]{2}/i.test(text.slice(0, OPENING_LENGTH)) || /[ "]/.test(text))
    return undefined;
  // Forms write a space as +, and escape colons. Other encoders write %20, and may leave a real + alone.
  const isForm = text.includes('+') && !/%20|:/.test(text) && /%[57]B/i.test(text);
  const escaped = toLatin1(toUtf8(text.replace(/[\n\r]/g, '')));
  const bytes = (isForm ? escaped.replaceAll('+', ' ') : escaped).replace(
    /%([\da-f]{2})/gi,
    (_, hex: string) => String.fromCharCode(parseInt(hex, 16)),
  );
  const reason = `The text has %XX escapes, as in a URL${isForm ? ', and each + is taken for a space' : ''}.`;
  return { content: fromLatin1(bytes), reason };
}
