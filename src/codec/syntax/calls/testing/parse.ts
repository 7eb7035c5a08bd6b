import { Findings, type TextEdit } from '../../../value/problems.ts';
import { Sources } from '../../../value/sources.ts';
import type { Syntax } from '../../syntax.ts';

export function parseWith(syntax: Syntax, text: string) {
  const findings = new Findings();
  const context = { options: {}, sources: new Sources(text), findings, trace: [], questions: [] };
  const value = findings.withinLimits(() => syntax.parse(text, context));
  const problems = findings.all.filter(({ severity }) => severity !== 'info');
  return { value: value!, findings: findings.all, problems, codes: problems.map(({ code }) => code) };
}

/** The text after every fix that parsing it offers. */
export function fixedWith(syntax: Syntax, text: string) {
  const edits: TextEdit[] = parseWith(syntax, text).findings.flatMap(({ fix }) => fix?.edits ?? []);
  return edits
    .toSorted((left, right) => left.start - right.start)
    .reduceRight((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}
