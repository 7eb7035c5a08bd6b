import type { Syntax } from '../syntax.ts';
import { parseLines, signsOfLines } from './lines.ts';
import { parseJson } from './parse.ts';

export const json: Syntax = {
  id: 'json',
  label: 'JSON',
  summary: 'Strict JSON, as RFC 8259 defines it.',
  parse: (text, context) => parseJson(text, context, 'json'),
};

/** It needs no signs: detection tells it from JSON by what one parse of the text turns out to use. */
export const jsonc: Syntax = {
  id: 'jsonc',
  label: 'JSONC',
  summary: 'JSON with comments, trailing commas, NaN and Infinity.',
  parse: (text, context) => parseJson(text, context, 'jsonc'),
};

const JSON5_SIGNS: readonly [RegExp, string][] = [
  [/(?:[{,]|\*\/|^)[ \t]{0,200}[\p{L}$_][\p{L}\p{N}$_]* ?:/mu, 'it has keys without quotes'],
  [/(?:[[{,:]|^)[ \t]{0,200}'/m, 'it has strings in single quotes'],
  [
    /(?:[[,:]|^)[ \t]{0,200}(?:\+[\d.IN]|-?(?:0[xX]|\.\d|\d+\.(?!\d)))/m,
    'it spells numbers as JavaScript does',
  ],
];

export const json5: Syntax = {
  id: 'json5',
  label: 'JSON5',
  summary: "JSON with JavaScript's comments, bare keys, single quotes and number forms.",
  parse: (text, context) => parseJson(text, context, 'json5'),
  signs: (text) =>
    /^\s*[[{'/+.\d-]/.test(text) ? JSON5_SIGNS.find(([sign]) => sign.test(text))?.[1] : undefined,
};

export const jsonl: Syntax = {
  id: 'jsonl',
  label: 'JSON Lines',
  summary: 'One JSON value on each line, read as a list. Log prefixes are skipped.',
  parse: parseLines,
  signs: signsOfLines,
};
