import { list } from '../../value/build.ts';
import type { Value } from '../../value/model.ts';
import type { Findings } from '../../value/problems.ts';
import { isUnknown } from '../../value/unknown.ts';
import { visitThroughout } from '../../value/walk.ts';
import {
  readPrinted,
  recover,
  reportRecovery,
  setAside,
  skipStrayPunctuation,
  type Recovered,
} from '../brackets/document.ts';
import { SYNTAX_LIMITS } from '../limits.ts';
import { readMending } from '../mending/mend.ts';
import { asides, Scanner } from '../scanning/scanner.ts';
import { foldProgram } from './fold/program.ts';
import { PrintedGrammar } from './printed/grammar.ts';
import { splitSession, startsSession } from './session.ts';
import { SourceGrammar } from './source/grammar.ts';
import { Partners } from './source/skipping.ts';
import { StatementReader } from './source/statements.ts';
import { ASIDES, COMMENT } from './tokens.ts';

type OnProgress = ((fraction: number) => void) | undefined;

/** Comments, a closing semicolon, and where Chrome says that a line was logged. */
const PRINTED_ASIDE = new RegExp(
  String.raw`${COMMENT.source}|;(?=\s*$)|(?<![^\n])(?:VM\d+|[\w.-]+\.[cm]?[jt]sx?):\d+ `,
  'y',
);
const PRINTED_ASIDES = asides(/[/;\w]/, (scanner) => scanner.skip(PRINTED_ASIDE));
/** The first argument of `console.log('user:', user)`. */
const LOG_LABEL = /(?!\w*Error:)[A-Za-z][\w ]{0,40}:(?= (?:[[{<]|[A-Z]\w*(?:\(\d+\))? [[{]))/y;
/** What a browser copies from an object that was opened: its one-line form, and then every row of the tree. */
const OPENED_TREE = /\[\[Prototype\]\]|<prototype>|__proto__: Object/;
/** Source that would also pass for printed text, but with another meaning. */
const MEANS_MORE = /\$\{|__proto__['"]?\s*:/;

function readConsole(text: string, onProgress: OnProgress): Recovered {
  return recover(
    () => new PrintedGrammar(new Scanner(text, PRINTED_ASIDES)),
    (parser, grammar) => {
      const { scanner } = grammar;
      skipStrayPunctuation(grammar);
      const label = scanner.takeSpan(LOG_LABEL);
      if (label) scanner.findings.warning('left-out', 'The label before the value is left out.', label);
      const first = parser.value();
      if (!first || !OPENED_TREE.test(text.slice(scanner.at))) return readPrinted(parser, first, list);
      const message =
        'Only the first line is read, and the rows of the opened tree are left out. Right-click the value and choose Copy object to get all of it.';
      scanner.findings.warning('left-out', message, { start: scanner.at, end: text.length });
      return first;
    },
    onProgress,
  );
}

function readSource(text: string): Recovered {
  const partners = new Partners(text);
  return recover(
    () => new SourceGrammar(new Scanner(text, ASIDES), partners, true),
    (parser, grammar) => {
      grammar.useParser(parser);
      return foldProgram(new StatementReader(grammar).program(), grammar.scanner, partners);
    },
  );
}

const faultsOf = ({ value, repairs, findings }: Recovered): number =>
  value ? repairs.length + (findings?.errorCount ?? 0) : Infinity;

function isWhole(reading: Recovered): boolean {
  let isKnown = faultsOf(reading) === 0;
  if (reading.value) visitThroughout(reading.value, (node) => (isKnown &&= !isUnknown(node)));
  return isKnown;
}

/** Plain literals mean the same in both grammars, and the console's is the quicker. */
function readEither(text: string, onProgress: OnProgress): Recovered {
  const readers = [() => readConsole(text, onProgress), () => readSource(text)];
  const [readFirst, readSecond] = MEANS_MORE.test(text) ? readers.reverse() : readers;
  const first = readFirst();
  const faults = faultsOf(first);
  if (faults === 0) return first;
  // Neither grammar can mend a cut, and a console's output of this size is past the limits of a program.
  const isCut = faults === 1 && first.repairs.at(0)?.code === 'truncated';
  if (isCut && text.length > SYNTAX_LIMITS.twoReadings) return first;
  const firstAgain = setAside(first, text, readFirst);
  const second = readSecond();
  if (faultsOf(second) <= faults) return second;
  second.value = undefined;
  return firstAgain();
}

/** The commands tell more than their output, such as which objects are one, unless they use what is not shown. */
function readSession(text: string, onProgress: OnProgress): Recovered {
  const { typed, printed } = splitSession(text);
  const commands = readSource(typed);
  const output = printed === undefined || isWhole(commands) ? undefined : readConsole(printed, onProgress);
  if (!output?.value || faultsOf(output) > faultsOf(commands)) return commands;
  output.findings?.info('value-chosen', 'The value is what the last command printed.', output.value);
  return output;
}

/** May throw a `LimitError`. */
export function parseJavaScript(
  text: string,
  findings: Findings,
  onProgress?: OnProgress,
): Value | undefined {
  const reading = startsSession(text)
    ? readSession(text, onProgress)
    : readMending(text, 'code', (version) => readEither(version, onProgress));
  return reportRecovery(reading, findings);
}
