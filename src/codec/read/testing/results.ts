import { printJson } from '../../syntax/print-json.ts';
import { str } from '../../value/build.ts';
import type { Value } from '../../value/model.ts';
import { isError } from '../../value/problems.ts';
import type { Finding } from '../../value/problems.ts';
import { transform } from '../../value/walk.ts';
import { applyEdits, fixAllEdits } from '../apply-fixes.ts';

const unknownAsText = (value: Value) => (value.kind === 'opaque' ? str(value.text) : value);

/** Compact text of a value that has only JSON's kinds and unknown ones, with NaN and every spelling kept. */
export const compact = (value: Value | undefined) =>
  value &&
  printJson(transform(value, unknownAsText), {
    comma: ',',
    colon: ':',
    asciiOnly: false,
    escapeSlash: false,
  });

export const errorsOf = ({ problems }: { problems: Finding[] }) => problems.filter(isError);

export const codesOf = ({ problems }: { problems: Finding[] }) => problems.map(({ code }) => code);

export const fixed = (text: string, { problems }: { problems: Finding[] }) =>
  applyEdits(text, fixAllEdits(problems));

export const spanned = (text: string, { start, end }: { start: number; end: number }) =>
  text.slice(start, end);
