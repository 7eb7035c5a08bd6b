import type { ParseContext } from '../../syntax/syntax.ts';
import type { Span, Value } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import { MOST_TAGS_SAMPLED } from '../limits.ts';
import { isPastable, Places } from './dotted-paths.ts';
import { delimitersOf, isQuestion, tagsIn } from './tags.ts';

interface Census {
  /** The first tag that asks a question, and the first that leads to a value. */
  question?: Span;
  reference?: Span;
  hasOthers: boolean;
}

/** Looks at the first tags in the text, and never walks the document, which may be large. */
function takeCensus(json: Value, text: string, options: object): Census {
  const places = new Places(json);
  const census: Census = { hasOthers: false };
  const references = new Map<string, Span>();
  const elements = new Set<string>();
  let count = 0;
  for (const { from, to, body } of tagsIn(text, delimitersOf(options))) {
    if (++count > MOST_TAGS_SAMPLED) break;
    // Its delimiters are in two strings.
    if (body.includes('"')) continue;
    const at = { start: from, end: to };
    const target = body === 'br' || body === 'hr' ? undefined : places.find(body)?.value;
    // A string that names its own key, as in "name": "<name>", is a placeholder.
    const resolves = target && isPastable(target) && (to < target.start || from > target.end);
    if (isQuestion(body)) census.question ??= at;
    else if (!resolves) census.hasOthers = true;
    else if (!references.has(body)) references.set(body, at);
    if (body.startsWith('/')) elements.add(body.slice(1));
  }
  // A tag that is closed somewhere is HTML.
  return { ...census, reference: [...references].find(([body]) => !elements.has(body))?.[1] };
}

/**
 * Only srjson writes `<#PROMPT>` and `<#PASSWORD>`. A tag such as `<id>` is as often a placeholder, even when a
 * key has that name, so for those the switch is only offered.
 */
export function claimJson(json: Value, { options, sources, findings }: ParseContext): string | undefined {
  const { text } = sources.files[0];
  const { question, reference, hasOthers } = takeCensus(json, text, options);
  const at = question ?? reference;
  if (!at) return undefined;
  const tag = shorten(text.slice(at.start, at.end));
  if (question && !hasOthers) return `it has the tag ${tag}, which only srjson uses`;
  const message = `This was read as plain JSON, with nothing replaced. It could also be srjson, where ${tag} is a tag.`;
  findings.info('maybe-srjson', message, at, { offer: { action: 'use-syntax', syntax: 'srjson' } });
  return undefined;
}
