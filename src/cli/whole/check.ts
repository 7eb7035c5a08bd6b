import { Findings } from '../../codec/value/problems.ts';
import { targetOf } from '../arguments/target.ts';
import { extensionOf } from '../files/sources.ts';
import type { Message } from '../report/message.ts';
import { Document } from './document.ts';
import type { Task } from './job.ts';
import { Trips } from './trip.ts';

/** Detection reads much that a JSON parser refuses, which whoever checks a `.json` file needs to know. */
function unlessJson({ name, reading, value }: Document): Message[] {
  const step = reading.steps.find(({ stage }) => stage === 'syntax');
  if (!value || !step || step.id === 'json' || extensionOf(name) !== 'json') return [];
  const message = `This is not JSON, but was read as ${step.label}. ${step.reason}`;
  return [
    {
      file: name,
      severity: 'warning',
      code: 'not-json',
      message,
      advice: '--syntax json makes that an error.',
    },
  ];
}

export const check: Task = async (job, onProgress) => {
  const document = new Document(job.inputs[0], job, onProgress);
  const { value } = document;
  const messages = [...('syntax' in job.call.reading ? [] : unlessJson(document)), ...document.messages()];
  if (!value || !job.call.own.to) return { messages };
  const { encoding, options } = await targetOf(job.call);
  const findings = new Findings();
  const trips = new Trips(document, encoding, options, 'check');
  onProgress({ label: `Trying ${encoding.label}`, fraction: 0.5 });
  findings.withinLimits(() => trips.take(value));
  return {
    messages: [
      ...messages,
      ...trips.messages(),
      ...findings.all.map((finding) => document.messageOf(finding)),
    ],
  };
};
