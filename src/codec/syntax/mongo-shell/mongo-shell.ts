import { LatePart } from '../../value/late-parts.ts';
import { sampleOf, shellCallIn } from '../code-signs.ts';
import type { Syntax } from '../syntax.ts';
import { MORE_RESULTS, PROMPT } from './prompts.ts';

export const shellParser = new LatePart('the MongoDB shell', () => import('./grammar.ts'));

export const mongoShell: Syntax = {
  id: 'mongo-shell',
  label: 'MongoDB shell',
  summary: 'What mongosh and the older mongo shell print, with ObjectId, ISODate and the like.',
  lateParts: [shellParser],
  parse: (text, { findings, onProgress }) => shellParser.get().parseShell(text, findings, onProgress),
  signs(text) {
    const code = sampleOf(text);
    const call = shellCallIn(code);
    if (call) return `it has a call such as ${call}(…)`;
    if (/\bdb\./.test(PROMPT.exec(code)?.[0] ?? '')) return 'it has a shell prompt';
    if (MORE_RESULTS.test(text.slice(-200))) return 'it ends as a page of shell results does';
    return /:\s*M(?:in|ax)Key\s*[,}]/.test(code) ? 'it has a MinKey or a MaxKey' : undefined;
  },
};
