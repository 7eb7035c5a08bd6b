// Splits a command into words as a shell would. Nothing is expanded, and nothing is run.

import { fromLatin1 } from '../../value/bytes.ts';
import type { Span } from '../../value/model.ts';

export interface Word extends Span {
  text: string;
}

/** Blanks, and a line break that sh, cmd or PowerShell continues, even where copying lost the break. */
const GAP = /(?:[ \t]|[\\^`][ \t]*\r?\n|\\ (?= *-)|\r?\n(?=\s*-{1,2}\w))*/y;
const ANSI_ESCAPES: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  '\\': '\\',
  "'": "'",
  '"': '"',
};

function ansiText(body: string): string {
  return body.replace(/(?:\\x[\da-f]{2})+|\\u[\da-f]{4}|\\[0-7]{3}|\\[^]/gi, (escape) => {
    if (escape.length === 2) return ANSI_ESCAPES[escape[1]] ?? escape;
    if (/\d/.test(escape[1])) return String.fromCharCode(parseInt(escape.slice(1), 8));
    const codes = escape
      .split(/\\[xu]/i)
      .slice(1)
      .map((hex) => String.fromCharCode(parseInt(hex, 16)));
    return escape[1] === 'u' ? codes[0] : new TextDecoder().decode(fromLatin1(codes.join('')));
  });
}

/** The offset of the quote that closes a string, or the text's end. */
function closingQuote(text: string, from: number, quote: string, hasEscapes: boolean): number {
  let at = from;
  while (at < text.length && text[at] !== quote) at += hasEscapes && text[at] === '\\' ? 2 : 1;
  return Math.min(at, text.length);
}

/** Each way to quote: its opening, whether a backslash escapes in it, and what its body stands for. */
const QUOTINGS: readonly [opening: string, hasEscapes: boolean, meaning: (body: string) => string][] = [
  ["'", false, (body) => body],
  ["$'", true, ansiText],
  ['"', true, (body) => body.replace(/\\(?:\r?\n|(["\\$`]))/g, '$1')],
];

function wordAt(text: string, start: number): Word {
  let word = '';
  let at = start;
  while (at < text.length && !/[\s|;]/.test(text[at]) && !/^\\[ \t]*\r?\n/.test(text.slice(at, at + 20))) {
    const quoting = QUOTINGS.find(([opening]) => text.startsWith(opening, at));
    if (quoting) {
      const [opening, hasEscapes, meaning] = quoting;
      const end = closingQuote(text, at + opening.length, opening.slice(-1), hasEscapes);
      word += meaning(text.slice(at + opening.length, end));
      at = end + 1;
    } else {
      if (text[at] === '\\') at++;
      word += text.charAt(at++);
    }
  }
  return { text: word, start, end: Math.min(at, text.length) };
}

/** The words of the first command, up to a pipe or the end of its last line. */
export function commandWords(text: string): Word[] {
  const words: Word[] = [];
  for (let at = 0; ; at = words[words.length - 1].end) {
    GAP.lastIndex = at;
    GAP.test(text);
    const word = wordAt(text, GAP.lastIndex);
    if (word.end === word.start) return words;
    words.push(word);
  }
}
