import type { Syntax } from '../syntax.ts';
import { parseJavaScript } from './parse.ts';
import { signsOfJavaScript } from './signs.ts';

export const javascript: Syntax = {
  id: 'javascript',
  label: 'JavaScript',
  summary: 'JavaScript or TypeScript source, and what console.log prints. Nothing is run.',
  parse: (text, { findings, onProgress }) => parseJavaScript(text, findings, onProgress),
  signs: signsOfJavaScript,
};
