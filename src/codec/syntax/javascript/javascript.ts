import { LatePart } from '../../value/late-parts.ts';
import type { Syntax } from '../syntax.ts';
import { resemblesJavaScript, signsOfJavaScript } from './signs.ts';

export const javaScriptParser = new LatePart('JavaScript', () => import('./parse.ts'));

export const javascript: Syntax = {
  id: 'javascript',
  label: 'JavaScript',
  summary: 'JavaScript or TypeScript source, and what console.log prints. Nothing is run.',
  lateParts: [javaScriptParser],
  parse: (text, { findings, onProgress }) =>
    javaScriptParser.get().parseJavaScript(text, findings, onProgress),
  signs: signsOfJavaScript,
  resembles: resemblesJavaScript,
};
