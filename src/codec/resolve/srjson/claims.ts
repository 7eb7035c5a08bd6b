import type { ParseContext } from '../../syntax/syntax.ts';
import type { Span, Value } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import { MOST_TAGS_SAMPLED } from '../limits.ts';
import { isPastable, Places } from './dotted-paths.ts';
import { delimitersOf, isQuestion, tagsIn } from './tags.ts';

/** The first tag that asks a question or leads to a value. It never walks the document, which may be large. */
function firstWorkingTag(json: Value, text: string, options: object): Span | undefined {
  const places = new Places(json);
  const working = new Map<string, Span>();
  const elements = new Set(['br', 'hr']);
  let count = 0;
  for (const { from, to, body } of tagsIn(text, delimitersOf(options))) {
    if (++count > MOST_TAGS_SAMPLED) break;
    const target = places.find(body)?.value;
    // A string that names its own key, as in "name": "<name>", is a placeholder.
    const resolves = target && isPastable(target) && (to < target.start || from > target.end);
    if ((resolves || isQuestion(body)) && !working.has(body)) working.set(body, { start: from, end: to });
    if (body.startsWith('/')) elements.add(body.slice(1));
  }
  // A tag that is closed somewhere is HTML.
  return [...working].find(([body]) => !elements.has(body))?.[1];
}

/** srjson has no key of its own, and any string may hold `<id>`. So it claims nothing, and is only offered. */
export function offerSrjson(json: Value, { options, sources, findings }: ParseContext): undefined {
  const { text } = sources.files[0];
  const at = firstWorkingTag(json, text, options);
  if (!at) return;
  const tag = shorten(text.slice(at.start, at.end));
  const message = `This was read as plain JSON, with nothing replaced. It could also be srjson, where ${tag} is a tag.`;
  findings.info('maybe-srjson', message, at, { offer: { action: 'use-syntax', syntax: 'srjson' } });
}
