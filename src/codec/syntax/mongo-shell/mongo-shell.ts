import { sampleOf, shellCallIn } from '../code-signs.ts';
import type { Syntax } from '../syntax.ts';
import { BARE_DATE, MORE_RESULTS, OMISSION, parseShell, PROMPT } from './grammar.ts';

const INSPECTED = new RegExp(
  String.raw`[:,[]\s(?:${OMISSION.source}|${BARE_DATE.source}|-?\d+n\b|'' \+\r?\n)`,
);

export const mongoShell: Syntax = {
  id: 'mongo-shell',
  label: 'MongoDB shell',
  summary: 'What mongosh and the older mongo shell print, with ObjectId, ISODate and the like.',
  parse: (text, { findings, onProgress }) => parseShell(text, findings, onProgress),
  signs(text) {
    const code = sampleOf(text);
    const call = shellCallIn(code);
    if (call) return `it has a call such as ${call}(…)`;
    if (/\bdb\./.test(PROMPT.exec(code)?.[0] ?? '')) return 'it has a shell prompt';
    if (MORE_RESULTS.test(text.slice(-200))) return 'it ends as a page of shell results does';
    if (/^\s*[[{]/.test(code) && !/""\s*:/.test(code) && INSPECTED.test(code))
      return 'it has a value as console.log prints it';
    return /:\s*(?:\/[^/*\n][^\n]{0,200}\/[a-z]*|undefined|M(?:in|ax)Key)\s*[,}]/.test(code)
      ? 'it has a value that only JavaScript can spell'
      : undefined;
  },
};
