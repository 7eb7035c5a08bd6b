import type { Severity } from '../../codec/value/problems.ts';
import { EXCERPT_LENGTH } from '../limits.ts';

/** The part of a line around a problem. */
export interface Excerpt {
  before: string;
  marked: string;
  after: string;
}

/** Something to tell the user. Its texts may hold anything that the input did. */
export interface Message {
  file?: string;
  line?: number;
  column?: number;
  severity: Severity;
  code: string;
  message: string;
  path?: string;
  /** How many places it stands for, if more than one. */
  count?: number;
  /** What to try: a repair, or a flag. */
  advice?: string;
  excerpt?: Excerpt;
}

const LINE_END = /[\r\n]/;

/** A line may be a whole file long, so no more of it is looked at than is shown. */
export function excerptOf(text: string, start: number, end: number): Excerpt {
  const from = Math.max(0, start - EXCERPT_LENGTH);
  const earlier = text.slice(from, start).split(LINE_END);
  const isCutBefore = earlier.length === 1 && from > 0 && !LINE_END.test(text[from - 1]);
  const length = Math.min(end - start, EXCERPT_LENGTH);
  const room = length + EXCERPT_LENGTH;
  const [rest] = text.slice(start, start + room + 1).split(LINE_END);
  const after = rest.slice(length, room);
  return {
    before: isCutBefore ? `…${earlier[0].replace(/^[\udc00-\udfff]/, '')}` : earlier[earlier.length - 1],
    marked: rest.slice(0, length),
    after: rest.length > room ? `${after.replace(/[\ud800-\udbff]$/, '')}…` : after,
  };
}
