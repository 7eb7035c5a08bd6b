import type { ParseContext } from '../../syntax/syntax.ts';
import type { Span, StrValue, Value } from '../../value/model.ts';
import { Findings } from '../../value/problems.ts';
import { plural, shorten } from '../../value/strings.ts';
import { spansIn } from '../string-spans.ts';
import { expandDocument } from './expander.ts';
import { isPastable, Places } from './dotted-paths.ts';
import { delimitersOf, isQuestion, tagsIn } from './tags.ts';

/** A closing tag, a tag with attributes, a declaration, or an element that needs no closing tag. */
const MARKUP = /<(?:\/[a-z][\w:-]*>|[a-z][\w:-]* ?\/>|[a-z][\w:-]* [\w:-]+=|[!?][a-z-]|[bh]r>)/i;

interface Census {
  resolving: number;
  others: number;
  /** The first tag that resolves. */
  example?: { tag: string; at: Span };
}

function takeCensus(json: Value, { options, sources }: ParseContext): Census {
  const delimiters = delimitersOf(options);
  const places = new Places(json);
  const census: Census = { resolving: 0, others: 0 };
  places.eachString(
    (text) => text.includes(delimiters[0]),
    ({ value }, text) => {
      if (delimiters[0] === '<' && MARKUP.test(text)) return void census.others++;
      for (const { from, to, body } of tagsIn(text, delimiters)) {
        const target = places.find(body)?.value;
        // A string that names its own key, as in "name": "<name>", is a placeholder.
        const resolves = target ? isPastable(target) && target !== value : isQuestion(body);
        if (!resolves) census.others++;
        else if (census.resolving++ === 0)
          census.example = {
            tag: shorten(text.slice(from, to)),
            at: spansIn(value as StrValue, sources)(from, to),
          };
      }
    },
  );
  return census;
}

function hasCycle(json: Value, { options, sources }: ParseContext): boolean {
  const findings = new Findings();
  const delimiters = delimitersOf(options);
  const trial = { options: { delimiters }, sources, findings, trace: [], questions: [] };
  findings.withinLimits(() => expandDocument(json, trial));
  return findings.all.some(({ code }) => code === 'cycle');
}

/** Claims a JSON document whose tags all resolve. When only some do, it offers the switch instead. */
export function claimJson(json: Value, context: ParseContext): string | undefined {
  if (!context.sources.files[0].text.includes(delimitersOf(context.options)[0])) return undefined;
  const { resolving, others, example } = takeCensus(json, context);
  if (!example) return undefined;
  if (others === 0 && !hasCycle(json, context))
    return resolving === 1
      ? `its tag ${example.tag} resolves`
      : `all ${plural(resolving, 'tag')} in its strings resolve, such as ${example.tag}`;
  const message = `${example.tag} looks like an srjson tag, but not all such text in the document resolves, so it was read as plain JSON. Switch to srjson to replace the tags.`;
  context.findings.info('maybe-srjson', message, example.at, {
    offer: { action: 'use-syntax', syntax: 'srjson' },
  });
  return undefined;
}
