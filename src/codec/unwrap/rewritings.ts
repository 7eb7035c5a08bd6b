import { fromBase64, fromLatin1, toLatin1, toUtf8 } from '../value/bytes.ts';
import { joinChunks } from './http.ts';

/** Gives the content of a text that is one string or bytes literal. The syntaxes know how. */
export type LiteralReader = (text: string, syntax: 'json' | 'python') => string | Uint8Array | undefined;

export interface Content {
  content: string | Uint8Array;
  reason: string;
  /** Whether the wrapper is so unlike a document that any text may be inside it. */
  isCertain?: boolean;
}

/** A wrapper that spells the document another way. `open` gets text with no white space around it. */
export interface Rewriting {
  id: string;
  label: string;
  open(text: string, readLiteral: LiteralReader): Content | undefined;
}

/** A bracket, an escape, or how base64 begins for a bracket, gzip, zlib or a byte order mark. */
const PROMISING = /[[{%]|\\x|^\w?["'](?:e[wyAFJN3]|W[01-3mwyz]|H4sI|77u|\/[/v][458])/;
const HEAD = 400;
const LONGEST_LINES = 1 << 16;

function literal(syntax: 'json' | 'python', opening: RegExp, reason: string): Rewriting['open'] {
  return (text, readLiteral) => {
    const content =
      opening.test(text) && PROMISING.test(text.slice(0, HEAD)) ? readLiteral(text, syntax) : undefined;
    return content === undefined ? undefined : { content, reason };
  };
}

function csvCell(text: string): Content | undefined {
  if (!/^"[[{][^"]*""/.test(text.slice(0, HEAD)) || !text.endsWith('"')) return undefined;
  const inner = text.slice(1, -1);
  if (inner.replaceAll('""', '').includes('"')) return undefined;
  return {
    content: inner.replaceAll('""', '"'),
    reason: 'The text is in quotes with its own quotes doubled, as in a CSV file.',
  };
}

function base64(text: string): Content | undefined {
  const body = text.replace(/^data:[\w/+.;=-]{0,100};base64,/, '');
  if (/[^\w+/=\s-]/.test(body) || !/[a-df-zA-DF-Z=]/.test(body)) return undefined;
  const digits = body.replace(/\s+/g, '');
  // One digit too many holds no whole byte: the text was cut there.
  const content = fromBase64(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
  const isCertain = digits.endsWith('=') || (digits.length >= 24 && !/\S \S/.test(body));
  return (
    content && {
      content,
      reason: 'The text uses only the base64 alphabet, and decodes to a document.',
      isCertain,
    }
  );
}

/** Padding inside the text shows that each line was encoded by itself. */
function base64Lines(text: string): Content | undefined {
  if (!/^[\w+/\n\r-]{8,}=+\r?\n[\w+/-]/.test(text.slice(0, LONGEST_LINES))) return undefined;
  const lines = text.split(/[\n\r]+/).map(fromBase64);
  if (!lines.every((line) => line !== undefined)) return undefined;
  const content = fromLatin1(lines.map(toLatin1).join('\n'));
  return { content, reason: 'Each line is base64, and decodes to a document.' };
}

function percentEncoding(text: string): Content | undefined {
  if (!/^[\w.~+=&:/?,;-]*[[{]*%[\da-f]{2}/i.test(text.slice(0, HEAD)) || /[ "]/.test(text)) return undefined;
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

function chunks(text: string): Content | undefined {
  const content = joinChunks(text);
  return (
    content && {
      content,
      reason: 'The text is in chunks that each start with their size, as HTTP sends them.',
    }
  );
}

export const REWRITINGS: readonly Rewriting[] = [
  {
    id: 'json-string',
    label: 'JSON string',
    open: literal('json', /^"/, 'The input is one JSON string that holds a document.'),
  },
  { id: 'csv-cell', label: 'CSV cell', open: csvCell },
  {
    id: 'python-string',
    label: 'Python string',
    open: literal(
      'python',
      /^(?:(?:bytearray\()?[bur]['"]|')/,
      'The input is one Python string or bytes literal that holds a document.',
    ),
  },
  { id: 'chunked', label: 'HTTP chunks', open: chunks },
  { id: 'base64', label: 'base64', open: (text) => base64Lines(text) ?? base64(text) },
  { id: 'percent', label: 'Percent-encoding', open: percentEncoding },
];
