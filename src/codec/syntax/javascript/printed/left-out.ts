import type { Span, Value } from '../../../value/model.ts';
import type { Scanner } from '../../scanning/scanner.ts';

/** Why a console leaves something out, and what to print in order to see it. */
const REASONS = {
  depth: [
    'is nested too deep for the console to print',
    'Print it with console.dir(value, { depth: null }) to see every level.',
  ],
  folded: [
    'is folded away in the console',
    'Right-click the value and choose Copy object, or run copy(value), to get all of it.',
  ],
  items: [
    'is longer than the console prints',
    'Print it with console.dir(value, { depth: null, maxArrayLength: null }) to see every item.',
  ],
  characters: [
    'is longer than the console prints',
    'Print it with console.dir(value, { depth: null, maxStringLength: null }) to see all of it.',
  ],
  bytes: ['is longer than the console prints', 'Print Array.from(buffer) to see every byte.'],
  getter: ['was not called by the console', 'Print { ...object } to see what each getter gives.'],
  circular: [
    'is one of the objects around it, and the console does not say which',
    'Node 14 and later mark it as <ref *1>.',
  ],
} as const;

export type Reason = keyof typeof REASONS;

/** A value that the console left out, wholly or in part. */
export function leftOut(scanner: Scanner, name: string, reason: Reason, at: Span): Value {
  const [cause, advice] = REASONS[reason];
  const subject = name === 'rest' ? 'value' : name;
  const message = `This ${subject} ${cause}, so the value is incomplete. ${advice}`;
  scanner.findings.frequentWarning('incomplete', message, at);
  return { ...scanner.opaque(name, at), advice };
}
