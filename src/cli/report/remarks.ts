import type { Assumption } from '../../codec/value/assumptions.ts';
import type { Finding } from '../../codec/value/problems.ts';
import type { ReadStep } from '../../codec/value/steps.ts';
import { shorten } from '../../codec/value/strings.ts';
import { shellWord } from '../../workspace/command-line.ts';
import type { CommandName } from '../arguments/commands.ts';
import { flagName } from '../arguments/flags.ts';
import type { Message } from './message.ts';

// What the page shows as steps, banners and buttons, in the command's words.

/** What other readers would make of a document. It is kept as it is here, so only `check` speaks of it. */
const HAZARDS = new Set(['unsafe-integer', 'duplicate-key', 'non-finite']);
/** Offers and limits of the page's views, which say nothing about the output. */
const FOR_THE_PAGE = new Set(['json-in-string', 'maybe-srjson', 'possible-encoding', 'trace-cut']);

const ADVICE_BY_CODE: Record<string, string> = {
  'guessed-charset': '--charset ID names the character set.',
  'invalid-bytes': '--charset ID names the character set.',
  'ambiguous-numbering': '--id-numbering current or before-2.0 says how to count.',
  prose: '--syntax ID names the syntax.',
  unanswered: '--answers PATH=TEXT answers it.',
};

/** In place of words that only fit the page. */
export const REWORDED: Record<string, string> = {
  empty: 'There is nothing to read: the input holds no value.',
};

export function isWorthTelling({ severity, code }: Finding, command: CommandName | undefined): boolean {
  return severity === 'error' || !(FOR_THE_PAGE.has(code) || (HAZARDS.has(code) && command !== 'check'));
}

/** Opens a message with the path of its value, unless it names that already. */
export function withPath(message: string, path: string | undefined): string {
  return !path || message.includes(` at ${path}: `) ? message : `${path}: ${message}`;
}

export function asFlags(options: object): string {
  return Object.entries(options)
    .map(([name, id]) => `--${flagName(name)} ${id}`)
    .join(' ');
}

export function adviceOn({ offer, fix, code }: Finding): string | undefined {
  if (offer?.action === 'use-syntax') return `--syntax ${offer.syntax} reads it so.`;
  if (offer?.action === 'use-tags') return `${asFlags(offer.options)} reads it so.`;
  return fix ? `Fix: ${fix.title}` : ADVICE_BY_CODE[code];
}

/** Tells of a guess, and of a step after which the output is not what the input spelled. */
export function remarkOnStep(step: ReadStep, file: string, given: object): Message[] {
  const { stage, id, label, reason, guess } = step;
  // An option that settles a stage has that stage's name.
  if (Reflect.get(given, stage) === id) return [];
  const note = (message: string, advice?: string): Message[] => [
    { file, severity: 'info', code: guess ? 'guess' : stage, message, advice },
  ];
  if (stage === 'wrapper')
    return note(`Unwrapped (${label}). ${reason}`, guess ? `--keep-wrappers ${id} leaves it on.` : undefined);
  if (stage === 'encoding' && id !== 'none')
    return note(
      `Read its type tags. ${reason}`,
      guess ? '--encoding ID names the library, or none.' : undefined,
    );
  if (stage === 'syntax' && guess)
    return note(`Read as ${label}, which is a guess. ${reason}`, '--syntax ID names the syntax.');
  return [];
}

/** Gives nothing for what the user said. A numbering has a finding of its own. */
export function remarkOnAssumption(assumption: Assumption): Pick<Message, 'message' | 'advice'> | undefined {
  const { kind, name, message } = assumption;
  if (kind === 'subject') {
    const { call } = assumption;
    if (!call) return { message: `${shorten(name)} ${message}` };
    // The page follows the program's call, and the command only its flags.
    return {
      message: `The value is the one that ${shorten(name)} writes, with the encoding ${call.encoding}.`,
    };
  }
  if ('told' in assumption || kind === 'numbering') return undefined;
  if (kind !== 'class') return { message };
  const other = assumption.choices.find((choice) => choice !== assumption.reading);
  return { message, advice: `Say which, as in --classes ${shellWord(`${name}=${other}`)}.` };
}
