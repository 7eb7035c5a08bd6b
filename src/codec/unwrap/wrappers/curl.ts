import type { Span } from '../../value/model.ts';
import { OPENING_LENGTH } from '../limits.ts';
import type { Rewritten, Surrounded } from '../wrapper.ts';
import { commandWords, type Word } from './shell-words.ts';

const COMMAND = /^(?:#.*\n\s*)*([$%>] )?curl(?:\.exe)?(?=\s)/;
const BODY_OPTION = /^(?:--(?:data(?:-raw|-binary|-ascii|-urlencode)?|json)(?:=|$)|-[sSLkvifgN]*d)/;
const HERE_DOCUMENT = /<<-? ?["']?(\w+)["']?.*\r?\n([^]*?)\r?\n\s*\1\b/d;
const REASON = 'The text is a curl command, and this is the body that it sends.';
const ASIDE = "Only the body is read. The command's address and options are left out, and it is never run.";

/** What "Copy as cURL (cmd)" does to a command, undone. */
const withoutCarets = (text: string): string =>
  text.replace(
    /\^(?:\r?\n(\r?\n)?|([^]))/g,
    (_, lineBreak?: string, escaped?: string) => escaped ?? lineBreak ?? '',
  );

function bodiesIn(words: readonly Word[]): Word[] {
  return words.flatMap((word, index) => {
    const option = BODY_OPTION.exec(word.text)?.[0];
    if (option === undefined) return [];
    return option === word.text
      ? words.slice(index + 1, index + 2)
      : { ...word, text: word.text.slice(option.length) };
  });
}

export function curlBody(given: string): Surrounded | Rewritten | undefined {
  const command = COMMAND.exec(given.slice(0, OPENING_LENGTH));
  if (!command) return undefined;
  const text = / \^"/.test(given) ? withoutCarets(given) : given;
  const from = command[0].length;
  const words = commandWords(text.slice(from)).map((word) => ({
    ...word,
    start: word.start + from,
    end: word.end + from,
  }));
  const bodies = bodiesIn(words);
  const here = bodies.some((body) => /^@-|<</.test(body.text)) ? HERE_DOCUMENT.exec(text) : null;
  const [start, end] = here?.indices?.[2] ?? [0, 0];
  const body = here
    ? { text: here[2], start, end }
    : bodies.find((body) => /^\s*(?:[\w.-]+=)?(?:[[{]|%7B|%5B)/i.test(body.text));
  if (!body) return undefined;

  const after = Math.max(words[words.length - 1].end, here ? here.index + here[0].length : 0);
  const below = text.slice(after).replace(/^.*/, '').trim();
  // Below a prompt, what was printed is the document.
  if (command[1] && below !== '') return undefined;
  const lost: Span[] = here ? [] : bodies.filter((other) => other !== body);
  if (below !== '') lost.push({ start: text.lastIndexOf(below), end: text.trimEnd().length });
  const loss = 'Only one body is read. Left out the other data in or after the command.';
  const about = { reason: REASON, aside: ASIDE, ...(lost.length > 0 && { loss, lost }) };
  // PowerShell passes these backslashes on, for Windows to take off.
  const content = /^[[{\s]+\\"/.test(body.text) ? body.text.replaceAll('\\"', '"') : body.text;
  const at = text === given ? text.slice(0, body.end).indexOf(content, body.start) : -1;
  return at < 0
    ? { content, isCertain: true, ...about }
    : { parts: [{ start: at, end: at + content.length }], ...about };
}
