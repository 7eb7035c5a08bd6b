import type { Span } from '../../value/model.ts';
import type { Finding, Findings, Fix, TextEdit } from '../../value/problems.ts';
import { plural } from '../../value/strings.ts';
import { SYNTAX_LIMITS } from '../limits.ts';

interface Cause {
  /** The fix's title. */
  title: string;
  /** A way of writing, which gets one error and one fix however often it occurs. */
  habit?: true;
  /** Ordinary in some other syntax, so the text may not be damaged JSON at all. */
  foreign?: true;
  /** Data is left out, or may be misread. */
  lossy?: true;
}

const CAUSES = {
  truncated: { title: 'Close what is still open', lossy: true },
  'missing-comma': { title: 'Insert a comma' },
  'extra-comma': { title: 'Remove the comma' },
  'trailing-comma': { title: 'Remove trailing commas', habit: true },
  'wrong-separator': { title: 'Use commas and colons', habit: true, foreign: true },
  'missing-colon': { title: 'Insert a colon' },
  'missing-value': { title: 'Remove the key', foreign: true, lossy: true },
  'missing-key': { title: 'Remove the array', lossy: true },
  'missing-bracket': { title: 'Insert the missing bracket' },
  'extra-bracket': { title: 'Remove the extra bracket' },
  'wrong-bracket': { title: 'Use the matching bracket' },
  'missing-braces': { title: 'Make it an object', foreign: true },
  'several-values': { title: 'Make them one array', foreign: true },
  'stray-text': { title: 'Remove this text', foreign: true, lossy: true },
  ellipsis: { title: 'Remove the dots', habit: true },
  omitted: { title: '', habit: true, foreign: true },
  placeholder: { title: 'Quote the placeholders', habit: true, foreign: true },
  'template-statement': { title: 'Remove the statements', habit: true, foreign: true },
  'other-language': { title: 'Convert it to JSON', habit: true, foreign: true },
  comment: { title: 'Remove the comments', habit: true, foreign: true },
  'open-comment': { title: 'Remove the comment' },
  'odd-space': { title: 'Use ordinary spaces', habit: true },
  'stray-escaping': { title: 'Remove the extra escaping', habit: true },
  'curly-quotes': { title: 'Use straight quotes', habit: true },
  'single-quotes': { title: 'Use double quotes', habit: true, foreign: true },
  'missing-quote': { title: 'Insert the missing quote' },
  'wrong-quote': { title: 'Use matching quotes' },
  'inner-quotes': { title: 'Escape the inner quotes' },
  'raw-line-break': { title: 'Escape the line breaks', habit: true },
  'control-character': { title: 'Escape the control characters', habit: true },
  'bad-escape': { title: 'Mend the backslashes', habit: true },
  'bare-key': { title: 'Quote the keys', habit: true, foreign: true },
  'bare-text': { title: 'Quote the text', habit: true, foreign: true, lossy: true },
  'foreign-literal': { title: "Use JSON's true, false and null", habit: true, foreign: true },
  'number-spelling': { title: "Use JSON's spelling of numbers", habit: true, foreign: true },
  'non-finite': { title: '', habit: true },
  'not-json-line': { title: 'Remove the line' },
  'too-many-errors': { title: '' },
} satisfies Record<string, Cause>;

export type RepairCode = keyof typeof CAUSES;

/**
 * A fault and the edits that turn the text into what was recovered. The edits of one parse never overlap,
 * and insertions at one offset come in the order of their repairs.
 */
export interface Repair extends Span, Pick<Finding, 'message' | 'related' | 'offer'> {
  code: RepairCode;
  edits: TextEdit[];
  /** The text around it shows that no other syntax is meant, although its cause is ordinary in some. */
  rulesOutOthers?: boolean;
  /** The language that writes this on purpose, which is evidence against the lenient syntaxes. */
  language?: string;
}

const causeOf = (code: RepairCode): Cause => CAUSES[code];

export const insertion = (at: number, text: string): TextEdit => ({ start: at, end: at, text });
export const removal = (start: number, end = start + 1): TextEdit => ({ start, end, text: '' });

/** A fix of one edit, for a finding that is no repair. */
export function replacing(title: string, at: Span, text: string): { fix: Fix } {
  return { fix: { title, edits: [{ start: at.start, end: at.end, text }] } };
}

export function givingUp(at: number, repairs: number): Repair {
  const limit = repairs < SYNTAX_LIMITS.repairs ? SYNTAX_LIMITS.errors : SYNTAX_LIMITS.repairs;
  const message = `Reading stopped here, at the limit of ${plural(limit, 'fault')}. Check that the syntax is the right one, or fix these to read on.`;
  return { code: 'too-many-errors', message, start: at, end: at, edits: [] };
}

export const isForeign = ({ code, rulesOutOthers }: Repair): boolean =>
  causeOf(code).foreign === true && !rulesOutOthers;
export const isHabit = ({ code }: Repair): boolean => causeOf(code).habit === true;
export const isLossy = ({ code }: Repair): boolean => causeOf(code).lossy === true;

function groupHabits(repairs: readonly Repair[]): Repair[][] {
  const groups: Repair[][] = [];
  const habits = new Map<RepairCode, Repair[]>();
  for (const repair of repairs) {
    const group = habits.get(repair.code) ?? [];
    if (group.push(repair) > 1) continue;
    groups.push(group);
    if (causeOf(repair.code).habit) habits.set(repair.code, group);
  }
  return groups;
}

function asError(group: Repair[], code: string, message: string, title: string): Finding {
  const { start, end, related, offer } = group[0];
  const edits = group
    .flatMap((repair) => repair.edits)
    .sort((left, right) => left.start - right.start || left.end - right.end);
  return {
    severity: 'error',
    code,
    message,
    start,
    end,
    ...(edits.length > 0 && { fix: { title, edits } }),
    ...(related && { related }),
    ...(offer && { offer }),
  };
}

/** Gives one error per cause. Past a screenful, the rest share one error and one fix. */
export function reportRepairs(repairs: readonly Repair[], findings: Findings): void {
  const { listedRepairs } = SYNTAX_LIMITS;
  const groups = groupHabits(repairs);
  const last = groups.at(-1)?.[0].code;
  // Where the text or the reading ends is worth knowing however many faults come before.
  const ending = last === 'truncated' || last === 'too-many-errors' ? groups.splice(-1) : [];
  const rest = groups.length > listedRepairs + 1 ? groups.splice(listedRepairs).flat() : [];
  const report = (group: Repair[]): void => {
    const { code, message } = group[0];
    const again = group.length > 1 ? ` The same occurs in ${plural(group.length - 1, 'more place')}.` : '';
    findings.add(asError(group, code, message + again, causeOf(code).title));
  };
  groups.forEach(report);
  if (rest.length > 0) {
    const message = `There are ${plural(rest.length, 'more fault')} from here on. The first: ${rest[0].message}`;
    findings.add(asError(rest, 'more-errors', message, `Fix these ${plural(rest.length, 'fault')}`));
  }
  ending.forEach(report);
}
