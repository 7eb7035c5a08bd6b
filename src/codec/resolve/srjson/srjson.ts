import { parseJson } from '../../syntax/json/parse.ts';
import type { Syntax } from '../../syntax/syntax.ts';
import { LatePart } from '../../value/late-parts.ts';
import { offerSrjson } from './claims.ts';

export const srjsonExpander = new LatePart('srjson', () => import('./expander.ts'));

export const srjson: Syntax = {
  id: 'srjson',
  label: 'srjson',
  summary: 'JSON whose strings refer to other values, as in "<db.host>".',
  lateParts: [srjsonExpander],
  parse(text, context) {
    const { expandDocument } = srjsonExpander.get();
    const json = parseJson(text, context);
    return json && expandDocument(json, context);
  },
  claims: offerSrjson,
};
