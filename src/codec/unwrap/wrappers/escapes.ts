// What terminals, HTML templates and nginx put into a document's text.

import { fromLatin1, toLatin1, toUtf8 } from '../../value/bytes.ts';
import { shorten } from '../../value/strings.ts';
import { PREAMBLE_LENGTH } from '../limits.ts';
import type { Rewritten } from '../wrapper.ts';

/** The escape character, and what pagers, CI pages and the clipboard leave of it. */
const ESCAPE = String.raw`(?:\u001b|␛|\^\[|ESC|\ufffd|\\u001[bB]|\\x1[bB]|\\033|\\e|#033)`;
const COLOUR = new RegExp(String.raw`${ESCAPE}\[[\d;]*m|^\[[\d;]+m`);
const CONTROL = String.raw`\[[\d;:?]*[A-Za-z]`;

export function terminalColours(text: string): Rewritten | undefined {
  const head = text.slice(0, PREAMBLE_LENGTH);
  const first = COLOUR.exec(head);
  if (!first) return undefined;
  // Inside a string, a code is the document's own.
  const before = head.slice(head.lastIndexOf('\n', first.index) + 1, first.index);
  if (/["']/.test(before.replace(/"(?:[^"\\]|\\.)*"/g, ''))) return undefined;
  const escape = first[0].slice(0, first[0].lastIndexOf('[')).replace(/[\\^[]/g, '\\$&');
  const codes = escape === '' ? /\[[\d;]+m|\[m(?![a-z])/g : new RegExp(`${escape}(?:${CONTROL}|\\(B)`, 'g');
  return {
    content: text.replace(codes, ''),
    reason: "The text has a terminal's colour codes.",
    isCertain: true,
  };
}

// prettier-ignore
const ENTITIES = new Map(Object.entries({
  quot: '"', apos: "'", amp: '&', lt: '<', gt: '>', nbsp: '\u00a0', lbrace: '{', rbrace: '}', lcub: '{', rcub: '}',
  lsqb: '[', rsqb: ']', lbrack: '[', rbrack: ']', colon: ':', comma: ',', period: '.', sol: '/', bsol: '\\', lowbar: '_',
  commat: '@', szlig: 'ß', aelig: 'æ', AElig: 'Æ', oslash: 'ø', Oslash: 'Ø', euro: '€', pound: '£', yen: '¥', copy: '©',
  reg: '®', trade: '™', deg: '°', hellip: '…', ndash: '–', mdash: '—', lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”',
  laquo: '«', raquo: '»',
}));
// prettier-ignore
const ACCENTS = new Map(Object.entries({
  grave: '\u0300', acute: '\u0301', circ: '\u0302', tilde: '\u0303', uml: '\u0308', ring: '\u030a', caron: '\u030c', cedil: '\u0327',
}));

function characterOf(name: string): string | undefined {
  if (name[0] === '#') {
    const code = Number(name.replace('#', '0'));
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
  }
  const accent = ACCENTS.get(name.slice(1));
  return ENTITIES.get(name) ?? (accent && (name[0] + accent).normalize());
}

const QUOTE_ENTITY = String.raw`&(?:amp;)*(?:quot|apos|#0*3[49]|#[xX]0*2[27]);`;
const ENTITY_OPENING = new RegExp(
  String.raw`^[^"'[{]*[[{][^"']*?${QUOTE_ENTITY}|^&(?:lbrace|lcub|lsqb|lbrack|#123|#x7[bB]|#91|#x5[bB]);`,
);
const ATTRIBUTE = new RegExp(String.raw`^(?:<\w[^<>]*?\s)?([\w:.-]+)=(["'])(?=[[{][^"']*?${QUOTE_ENTITY})`);

export function htmlEntities(text: string): Rewritten | undefined {
  const head = text.slice(0, 2000);
  const attribute = head.includes('&') ? ATTRIBUTE.exec(head) : undefined;
  if (attribute === undefined || (!attribute && !ENTITY_OPENING.test(head))) return undefined;
  const start = attribute?.[0].length ?? 0;
  const end = attribute ? text.indexOf(attribute[2], start) : -1;
  let unknown: string | undefined;
  const content = text
    .slice(start, end < 0 ? undefined : end)
    .replace(/&(#\d{1,7}|#x[\da-f]{1,6}|[a-z]\w{1,30});/gi, (entity, name: string) => {
      const character = characterOf(name);
      if (character === undefined) unknown ??= entity;
      return character ?? entity;
    });
  const message = `${unknown} is not an entity that is known here, so it stays as it is, as do any others.`;
  return {
    content,
    reason: 'Its quotes are HTML entities, such as &quot;.',
    ...(attribute && {
      loss: `Only the attribute ${shorten(attribute[1])} is read. The rest of the HTML is left out.`,
    }),
    ...(unknown && { caveat: { code: 'unknown-entity', message } }),
  };
}

const HEX_OPENING = /[[{](?:[\s[{]|\\x0[9AD])*\\x22/;
const HEX_FIELD = /"((?:[^"\n\\]*=)?[[{](?:[ [{]|\\x0[9AD])*\\x22[^"\n]*)"/g;
const NGINX = 'Its quotes are written \\x22, as nginx logs them.';

const unescaped = (text: string): string =>
  toLatin1(toUtf8(text)).replace(/\\x([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );

/** nginx escapes quotes, backslashes and every byte outside ASCII, in a body and in a whole line of its log. */
export function nginxEscapes(text: string): Rewritten | undefined {
  const head = text.slice(0, PREAMBLE_LENGTH);
  const at = head.includes('\\x22') ? head.search(HEX_OPENING) : -1;
  if (at < 0 || /\bb['"]/.test(head.slice(0, at))) return undefined;
  if (/^\{\s*"/.test(text)) {
    // A log format that imitates JSON: the escapes are inside its strings.
    const content = text.replace(/(?<!\\)(?:\\x[\da-f]{2})+/gi, (run) =>
      JSON.stringify(new TextDecoder().decode(fromLatin1(unescaped(run)))).slice(1, -1),
    );
    return { content, reason: NGINX };
  }
  const bodies = [...text.matchAll(HEX_FIELD)].map(([, body]) => unescaped(body));
  if (bodies.length === 0) return { content: fromLatin1(unescaped(text)), reason: NGINX };
  const hasRest = text.replace(HEX_FIELD, '').trim() !== '';
  return {
    content: fromLatin1(bodies.join('\n')),
    reason: NGINX,
    isSeries: bodies.length > 1,
    ...(hasRest && { loss: 'Only the JSON bodies are read. The rest of the log is left out.' }),
  };
}
