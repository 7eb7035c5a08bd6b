import { printJson } from '../../syntax/print-json.ts';
import type { Value } from '../../value/model.ts';
import type { Finding } from '../../value/problems.ts';
import { applyEdits, fixAllEdits } from '../apply-fixes.ts';

/** Compact text of a value that has only JSON's kinds, with NaN and every spelling kept. */
export const compact = (value: Value | undefined) =>
  value && printJson(value, { comma: ',', colon: ':', asciiOnly: false, escapeSlash: false });

export const errorsOf = ({ problems }: { problems: Finding[] }) =>
  problems.filter(({ severity }) => severity === 'error');

export const codesOf = ({ problems }: { problems: Finding[] }) => problems.map(({ code }) => code);

export const fixed = (text: string, { problems }: { problems: Finding[] }) =>
  applyEdits(text, fixAllEdits(problems));

export const spanned = (text: string, { start, end }: { start: number; end: number }) =>
  text.slice(start, end);
