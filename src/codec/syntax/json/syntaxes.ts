import type { Syntax } from '../syntax.ts';
import { parseJson } from './parse.ts';

export const json: Syntax = {
  id: 'json',
  label: 'JSON',
  summary: 'Strict JSON, as RFC 8259 defines it.',
  parse: (text, context) => parseJson(text, context, 'json'),
};
