import fc from 'fast-check';
import type { Span } from '../../value/model.ts';
import { Findings, type TextEdit } from '../../value/problems.ts';
import { Sources } from '../../value/sources.ts';
import { visit } from '../../value/walk.ts';
import type { Syntax } from '../syntax.ts';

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

/** Every span that a parse gave, except those of nodes that no text spells out. */
export function spansOf({ value, findings }: ReturnType<typeof parseWith>) {
  const spans: Span[] = findings.flatMap((each) => [each, each.related ?? each, ...(each.fix?.edits ?? [])]);
  if (value) visit(value, (node) => node.start === -1 || spans.push(node));
  return spans;
}

/** The seeds with a few pieces cut out or put in. */
export function mutated(seeds: string[]) {
  const piece = fc.constantFrom('', '', ...'()[]{}<>,:=\'"\\.-_/0ej\n‘', '...', 'None', '[...]');
  const edit = fc.tuple(fc.nat(200), fc.nat(3), piece);
  return fc
    .tuple(fc.constantFrom(...seeds), fc.array(edit, { minLength: 1, maxLength: 4 }))
    .map(([seed, edits]) =>
      edits.reduce((text, [place, cut, added]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + added + text.slice(at + cut);
      }, seed),
    );
}
