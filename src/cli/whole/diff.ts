import { changeOf, type Change } from '../../codec/diff/changes.ts';
import { compare } from '../../codec/diff/compare.ts';
import { str } from '../../codec/value/build.ts';
import type { Value } from '../../codec/value/model.ts';
import { preview } from '../../codec/value/preview.ts';
import { Findings } from '../../codec/value/problems.ts';
import { PREVIEW_LENGTH } from '../limits.ts';
import { Document } from './document.ts';
import type { ChangeRow, Task } from './job.ts';

/** Two long strings are shown from a little before their first difference. */
function fromDifference({ before, after }: Change): (Value | undefined)[] {
  if (before?.kind !== 'str' || after?.kind !== 'str') return [before, after];
  let shared = 0;
  while (shared < before.value.length && before.value[shared] === after.value[shared]) shared++;
  if (shared < PREVIEW_LENGTH / 2) return [before, after];
  const tail = (text: string): string =>
    text.slice(shared - PREVIEW_LENGTH / 5).replace(/^[\udc00-\udfff]/, '');
  return [before, after].map(({ value }) => str(`…${tail(value)}`));
}

export const diff: Task = (job, onProgress) => {
  const documents = job.inputs.map((input) => new Document(input, job, onProgress));
  const [before, after] = documents.map(({ value }) => value);
  const messages = documents.flatMap((document) => document.messages());
  if (!before || !after) return { messages };
  onProgress({ label: 'Comparing', fraction: 0.5 });
  const language = documents.find((document) => document.language !== 'json')?.language ?? 'json';
  const findings = new Findings();
  const changes = findings.withinLimits(() =>
    compare(before, after, false).map((difference): ChangeRow => {
      const change = changeOf(difference, { before, after, roundTrip: false, language });
      const [from, to] = fromDifference(change).map(
        (side) => side && preview(side, PREVIEW_LENGTH, language),
      );
      return { path: change.path, kind: change.kind, message: change.message, before: from, after: to };
    }),
  );
  return {
    messages: messages.concat(findings.all.map((finding) => documents[0].messageOf(finding))),
    changes,
  };
};
