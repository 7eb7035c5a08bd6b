import { judge, type Judgement } from '../../src/codec/diff/certainty.ts';
import { encodingById } from '../../src/codec/encodings/registry.ts';
import { write, type ReadOptions } from '../../src/codec/index.ts';
import { CLASS_OPTIONS } from '../../src/codec/read/options.ts';
import type { Value } from '../../src/codec/value/model.ts';
import { describeCase, firstChange, guarded, readOnce, valueOf, type Case, type Outcome } from './cases.ts';
import type { Run } from './check.ts';
import { readingFault } from './opening.ts';

/** How a case is given to the codec, and where it is counted. */
interface Setting {
  subject: string;
  name: string;
  /** Leaves the syntax to detection, as when the text is pasted. */
  isPasted?: boolean;
}

/** What the page would show. */
interface Answer extends Judgement {
  value: Value;
  text?: string;
}

/** These iterate over a flag, or ask an int for its `str()`. */
const ASKS_MORE_OF_ENUMS = /^(?:ejson-|jsonlib$)/;

const className = (exception: string | undefined): string | undefined => exception?.split('.').at(-1);

function outcomeFault(ours: Answer, theirs: Outcome): string | undefined {
  const { text, notes, verdict, raised, back, value } = ours;
  if (theirs.verdict === 'refused')
    return text === undefined ? undefined : `they raise ${theirs.exception}; we write ${text}`;
  if (text !== theirs.text)
    return `ours   ${text ?? `refused: ${notes.find(({ exception }) => exception)?.message}`}`;
  if (verdict === theirs.verdict) return undefined;
  const detail = raised?.message ?? (back && firstChange(value, back));
  return `our verdict is ${verdict} (${detail}); theirs is ${theirs.verdict} ${theirs.exception ?? ''}`;
}

function exceptionFault({ notes, raised }: Answer, theirs: Case, run: Run): string | undefined {
  if (theirs.verdict === 'refused') {
    // The library stops at its first refusal; we report every one.
    const ours = notes.flatMap(({ exception }) => className(exception) ?? []);
    if (ours.includes(theirs.exception!)) return undefined;
    if (!notes.some(({ code }) => code === 'unknown-value'))
      return `they raise ${theirs.exception}; we raise ${ours.join(', ')}`;
    run.excuse('not compared: the exception, where one part is refused and another is unknown');
  }
  if (!raised || className(raised.exception) === theirs.exception) return undefined;
  if (!theirs.lookalikes || raised.exception !== 'JSONDecodeError')
    return `on reading they raise ${theirs.exception}; we say ${raised.exception}: ${raised.message}`;
  run.excuse('not compared: the exception for a text with both a bad tag and bad JSON; we name the latter');
  return undefined;
}

function readBackFault(ours: Answer, theirs: Case, run: Run): string | undefined {
  if (theirs.back === undefined && theirs.verdict !== 'refused' && theirs.verdict !== 'unreadable') {
    run.excuse('not compared: the value read back for a sample or a program, beyond its verdict');
    return undefined;
  }
  const change =
    theirs.back && ours.back && firstChange(valueOf(theirs.back, { classes: theirs.classes }), ours.back);
  return change
    ? `we predict another value than they read, at ${change}`
    : readingFault(theirs, ours.value, run);
}

/** Grades one answer, and gives its fault if it is wrong while certain. */
function gradeAnswer(
  run: Run,
  theirs: Case,
  subject: string,
  options: ReadOptions,
  isTrueReading: boolean,
): string | undefined {
  const value = valueOf(theirs.source, options);
  const settings = { releases: run.releases, library: theirs.library };
  const { text } = write(value, theirs.encoding, settings);
  const ours: Answer = { ...judge(value, encodingById(theirs.encoding)!, settings), value, text };
  const { doubt } = ours;
  if (doubt?.cause === 'unknown') {
    run.grade(subject, 'declined', describeCase(theirs, doubt.reason));
    return undefined;
  }
  const fault =
    outcomeFault(ours, theirs) ??
    (isTrueReading ? (exceptionFault(ours, theirs, run) ?? readBackFault(ours, theirs, run)) : undefined);
  // With a stand-in, the page doubts the text and still vouches for the verdict.
  const isCertain = !doubt || (doubt.cause === 'stand-in' && ours.verdict !== theirs.verdict);
  if (!isCertain) {
    run.grade(
      subject,
      fault ? 'uncertain, wrong' : 'uncertain, right',
      fault && describeCase(theirs, `${doubt.reason}\n${fault}`),
    );
    return undefined;
  }
  if (fault && theirs.twin && !outcomeFault(ours, theirs.twin)) {
    run.excuse('wrong while certain: the value prints exactly as a built-in one, for which we are right');
    return undefined;
  }
  if (fault && isTrueReading && theirs.lacksReading && ASKS_MORE_OF_ENUMS.test(theirs.encoding)) {
    run.excuse(
      'wrong while certain: a flag or an int mixin was chosen as an enum, for want of its own reading',
    );
    return undefined;
  }
  if (fault && readOnce(theirs.source, options).problems.some(({ code }) => code === 'duplicate-key')) {
    run.excuse('wrong while certain: a literal repeats a key, and we keep each, with a warning');
    return undefined;
  }
  run.grade(subject, fault ? 'certain, WRONG' : 'certain, right');
  return fault;
}

/**
 * Gives the codec the text and the page's own choices, and records how its answer compares with what happened. A text
 * with a user's class is judged twice: with the true reading chosen, and as the page first shows it.
 */
export function judgeCase(run: Run, theirs: Case, { subject, name, isPasted }: Setting): boolean {
  for (const reason of theirs.excuses) run.excuse(reason);
  const { pageDefault } = CLASS_OPTIONS.classes;
  const page: ReadOptions = {
    classes: pageDefault,
    ...(isPasted && { syntax: undefined, encoding: undefined }),
  };
  const chosen = { ...page, classes: { ...pageDefault, ...theirs.classes } };
  const fault = guarded(() => {
    const refusal =
      isPasted && readOnce(theirs.source, chosen).problems.find(({ code }) => code === 'other-format');
    if (refusal) return void run.grade(subject, 'declined', describeCase(theirs, refusal.message));
    const whenChosen = gradeAnswer(run, theirs, subject, chosen, true);
    if (whenChosen || Object.keys(theirs.classes ?? {}).length === 0) return whenChosen;
    const atFirst = gradeAnswer(run, theirs, `${subject}, classes not chosen`, page, false);
    return atFirst && `with the classes not chosen, ${atFirst}`;
  });
  run.record(name, fault && describeCase(theirs, fault));
  return fault === undefined;
}
