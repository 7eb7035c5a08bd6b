import type { Subject } from '../../../value/assumptions.ts';
import type { Span, Value } from '../../../value/model.ts';
import { Findings } from '../../../value/problems.ts';
import { shorten } from '../../../value/strings.ts';
import { isMystery } from '../../../value/unknown.ts';
import { reportRecovery } from '../../brackets/document.ts';
import { reportGaps } from '../../folding/freeze.ts';
import { parsePython } from '../grammar.ts';
import { doubtsOf, type Attempt } from './attempt.ts';
import { Executor } from './executor.ts';
import { ProgramGrammar } from './grammar.ts';
import { snapshot } from './objects/presenting.ts';
import { Runtime } from './objects/runtime.ts';
import { StatementReader } from './statements.ts';
import { splitTranscript } from './transcript.ts';
import type { Block } from './tree.ts';

/** What makes a text worth trying as a program, besides doubts about its reading as printed data. */
interface Grounds {
  hasSigns: boolean;
  converts: boolean;
}

/** A text's statements, with how many places in it are not Python. */
interface Program {
  text: string;
  grammar: ProgramGrammar;
  block: Block;
  outputs: Span[];
  faults: number;
}

function parseProgram(text: string): Program {
  const { code, outputs } = splitTranscript(text);
  const grammar = new ProgramGrammar(code);
  const block = new StatementReader(grammar).block();
  const { repairs, findings } = grammar.scanner;
  return { text, grammar, block, outputs, faults: repairs.length + findings.errorCount };
}

function subjectOf(
  run: Runtime,
  executor: Executor,
): (Omit<Subject, 'kind' | 'told'> & { value: Value }) | undefined {
  const { dumped } = run;
  const { shown, assigned, globals } = executor;
  const named = assigned && globals.get(assigned.name);
  const about = (
    at: Span,
    message: string,
    value: Value,
  ): Span & { name: string; message: string; value: Value } => ({
    start: at.start,
    end: at.end,
    name: run.quote(at),
    message,
    value,
  });
  if (dumped) {
    const but =
      dumped.ignored.length > 0
        ? ` Its ${dumped.ignored.map((name) => `${name}=`).join(' and ')} is not followed.`
        : '';
    if (but)
      run.scanner.findings.warning(
        'argument-not-followed',
        `The panes do not show what this call writes.${but}`,
        dumped,
      );
    return { ...about(dumped, `gives the value and the library.${but}`, dumped.value), call: dumped.call };
  }
  if (shown) return about(shown, 'is the value, as the last expression.', shown.value);
  return (
    assigned && named && about(assigned, 'is the value, as the last name assigned.', snapshot(run, named))
  );
}

/** What a session printed for an expression that could not be worked out. */
function printedAfter({ text, outputs, block }: Program, at: Span): Attempt | undefined {
  const output = outputs.find(({ start }) => start >= at.end);
  if (!output || block.some(({ start }) => start >= at.end && start < output.start)) return undefined;
  const findings = new Findings();
  const value = parsePython(
    text.slice(0, output.start).replace(/./g, ' ') + text.slice(output.start, output.end),
    findings,
  );
  return value && findings.errorCount === 0 ? { value, findings } : undefined;
}

function foldProgram(program: Program, isLone: boolean): Attempt {
  const { scanner } = program.grammar;
  const run = new Runtime(scanner);
  const executor = new Executor(run, ({ end }) => {
    const next = program.block.find(({ start }) => start >= end);
    return !next || program.outputs.some(({ start }) => start >= end && start < next.start);
  });
  for (const statement of program.block) executor.block([statement], executor.globals);
  const findings = new Findings();
  const subject = subjectOf(run, executor);
  if (!subject) {
    const { start, end } = program.block[program.block.length - 1];
    findings.absorb(scanner.findings);
    findings.error(
      'no-value',
      'This program gives no value. End it with an expression, an assignment or a dumps call.',
      { start, end },
    );
    return { value: undefined, findings };
  }
  const { value, ...remark } = subject;
  const printed = isMystery(value) && !remark.call ? printedAfter(program, remark) : undefined;
  if (printed) remark.message = 'is read from what it printed.';
  if (!isLone || remark.call)
    (printed ?? scanner).findings.assumptions.unshift({ kind: 'subject', told: true, ...remark });
  if (printed) return printed;
  reportGaps(value, run);
  if (program.outputs.length > 0)
    scanner.findings.info(
      'output-left-out',
      'What the program printed is left out: the value comes from its code.',
      program.outputs[0],
    );
  // A statement in a loop says the same at each round.
  const distinct = new Map(scanner.findings.all.splice(0).map((one) => [`${one.start} ${one.message}`, one]));
  for (const finding of distinct.values()) scanner.findings.all.push(finding);
  return {
    value: reportRecovery({ value, repairs: scanner.repairs, findings: scanner.findings }, findings),
    findings,
  };
}

/** Of assignments alone, as in a settings file, the last is the value. One that nothing mentions is lost. */
function reportUnused(text: string, findings: Findings): void {
  const mentions = new Map<string, number>();
  for (const [name] of text.matchAll(/\w+/g)) mentions.set(name, (mentions.get(name) ?? 0) + 1);
  for (const { 0: line, 1: name, index } of [...text.matchAll(/^(\w+) *[:=].*/gm)].slice(0, -1)) {
    const message = `${shorten(name)} is left out: the value is the last assignment, which does not use it. Put the names in one dict to keep them all.`;
    if (mentions.get(name) === 1)
      findings.frequentWarning('left-out', message, { start: index, end: index + line.length });
  }
}

/** The reading of a text as a program, where that is better than its reading as printed data. */
export function asProgram(
  text: string,
  printed: Attempt,
  { hasSigns, converts }: Grounds,
): Attempt | undefined {
  const program = parseProgram(text);
  const own = program.block.filter(({ type }) => type !== 'import');
  const areValues = own.every(({ type }) => type === 'expression') && !/^\s*(?:>>>|In ?\[)/m.test(text);
  const isLone =
    own.length === 1 && /^(?:expression|assign)$/.test(own[0].type) && program.outputs.length === 0;
  const isPlain = isLone || (areValues && !hasSigns);
  if (
    own.length === 0 ||
    (program.faults > 0 && (isPlain || !hasSigns || program.faults >= printed.findings.errorCount))
  )
    return undefined;
  // Several values in a row are a list, as a loop prints them.
  if (areValues && own.length > 1 && !/\bprint\b|\.dumps?\(|\bimport\b/.test(text)) return undefined;
  const folded = foldProgram(program, isLone);
  if (own.every(({ type }) => type === 'assign')) reportUnused(text, folded.findings);
  if (!isLone || folded.findings.assumptions.length > 0) return folded;
  const namesVariables = printed.findings.all.some(
    ({ code, start, end }) =>
      code === 'unknown-name' &&
      !text.slice(start, end).includes('.') &&
      folded.findings.all.some((one) => one.start === start && one.end === end),
  );
  if (namesVariables && own.length === program.block.length) return undefined;
  const settlesClasses =
    printed.findings.hasOpenClasses && !folded.findings.hasOpenClasses && doubtsOf(folded) === 0;
  // In a statement, a method that is not known makes an unknown value, and is no stray text.
  const isSounder =
    (hasSigns || own[0].type === 'assign') && printed.findings.errorCount > 0 && !folded.findings.errorCount;
  const winsTies = converts || isSounder;
  return settlesClasses || doubtsOf(folded) < doubtsOf(printed) + Number(winsTies) ? folded : undefined;
}
