import { styleFor } from '../../codec/encodings/encode.ts';
import { printJson } from '../../codec/syntax/print-json.ts';
import { list } from '../../codec/value/build.ts';
import { dereference } from '../../codec/value/members.ts';
import type { Value } from '../../codec/value/model.ts';
import { Findings, isError } from '../../codec/value/problems.ts';
import { targetOf } from '../arguments/target.ts';
import { Document } from './document.ts';
import type { Task } from './job.ts';
import { Trips } from './trip.ts';

async function select(value: Value, path: string, findings: Findings): Promise<Value | undefined> {
  const { findMatches } = await import('../../codec/query/query.ts');
  const matches = findMatches(value, path, findings);
  return matches && list(matches.map((match) => dereference(match.value)));
}

export const convert: Task = async (job, onProgress) => {
  const document = new Document(job.inputs[0], job, onProgress);
  const { query, lines } = job.call.own;
  const { encoding, options } = await targetOf(job.call);
  const findings = new Findings();
  const trips = new Trips(document, encoding, options, 'convert');
  const read = document.value;
  const value = read && query !== undefined ? await select(read, query, findings) : read;

  const write = (item: Value, path?: string): string => {
    const { json, refused } = trips.take(item, path);
    const text = refused ? '' : printJson(json, styleFor(encoding, options, item));
    return text.endsWith('\n') ? text : `${text}\n`;
  };
  onProgress({ label: `Writing ${encoding.label}`, fraction: 0.5 });
  const text =
    value &&
    findings.withinLimits(() =>
      lines && value.kind === 'list'
        ? value.items.map((item, index) => write(item, `$[${index}]`)).join('')
        : write(value),
    );
  const messages = [
    ...document.messages(),
    ...trips.messages(),
    ...findings.all.map((finding) => document.messageOf(finding)),
  ];
  return messages.some(isError) ? { messages } : { messages, text };
};
