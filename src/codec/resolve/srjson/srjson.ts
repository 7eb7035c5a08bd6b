import { parseJson } from '../../syntax/json/parse.ts';
import type { Syntax } from '../../syntax/syntax.ts';
import { offerSrjson } from './claims.ts';
import { expandDocument } from './expander.ts';

export const srjson: Syntax = {
  id: 'srjson',
  label: 'srjson',
  summary: 'JSON whose strings refer to other values, as in "<db.host>".',
  parse(text, context) {
    const json = parseJson(text, context);
    return json && expandDocument(json, context);
  },
  claims: offerSrjson,
};
