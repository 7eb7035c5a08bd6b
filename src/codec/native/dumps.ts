import { changeOf } from '../diff/changes.ts';
import { compare } from '../diff/compare.ts';
import { encode, noteFinding } from '../encodings/encode.ts';
import type { Encoding } from '../encodings/engine/encoding.ts';
import { requireEncoding } from '../encodings/registry.ts';
import { placeProblems } from '../provenance.ts';
import { checkNesting } from '../syntax/config/nesting.ts';
import { NOWHERE, nullValue } from '../value/build.ts';
import { LIMITS } from '../value/limits.ts';
import type { Value } from '../value/model.ts';
import { Findings, isError } from '../value/problems.ts';
import { visit } from '../value/walk.ts';
import { failure, RoundtripError } from './error.ts';
import { isReservedTag } from './extensions.ts';
import { FromNative } from './from-native.ts';
import { checkLevels } from './levels.ts';
import { loads } from './loads.ts';
import {
  encodingOf,
  requireValidLibraryOptions,
  requireValidOptions,
  type DumpsOptions,
  type UserType,
} from './options.ts';
import { NativePrinter } from './print-native.ts';
import { keepSpecimens } from './specimens.ts';

function checkType(type: UserType): void {
  const fault = isReservedTag(type.name)
    ? 'has a name that a built-in tag uses'
    : !type.class && !type.test
      ? 'needs a class or a test'
      : undefined;
  if (fault) throw failure('bad-type', `The type "${type.name}" ${fault}.`);
}

/** Makes and keeps every node of a lazy value, so that a walk finds the very nodes that an earlier one met. */
const settle = (value: Value): void => visit(value, () => true);

function countNamedTuples(root: Value): number {
  let count = 0;
  visit(root, (value) => {
    if (value.kind === 'namedtuple' && value.fields.length > 0) count++;
  });
  return count;
}

/** Loads the text again, and reports each value that does not come back as it went in. */
function reportLosses(
  before: Value,
  text: string,
  encoding: Encoding,
  options: DumpsOptions,
  findings: Findings,
): void {
  const advice = `${encoding.id === 'jsonplus' ? 'Use another encoding' : 'Use jsonplus'}, or set allowLoss.`;
  let back: unknown;
  try {
    back = loads(text, { encoding: encoding.id, types: options.types });
  } catch (error) {
    if (!(error instanceof RoundtripError)) throw error;
    const { message, path } = error.problems.find(isError) ?? error.problems[0];
    return findings.error('loss', `${encoding.id} would not read this back. ${message} ${advice}`, NOWHERE, {
      path,
    });
  }
  const after = new FromNative(encoding, options, new Findings()).run(back);
  settle(before);
  settle(after);
  // A round trip's comparison forgives a namedtuple that lost its field names, which then has no native form.
  if (countNamedTuples(after) < countNamedTuples(before))
    findings.error('loss', `${encoding.id} would lose the field names of a NamedTuple. ${advice}`, NOWHERE);
  for (const difference of compare(before, after, true)) {
    if (difference.kind === 'sharing' && options.references === false) continue;
    const { message, path } = changeOf(difference, { before, after, roundTrip: true });
    findings.error('loss', `${encoding.id} would lose data. ${message}. ${advice}`, NOWHERE, { path });
  }
}

/** Nothing is written that `loads` would refuse, and tags add levels of their own. */
function checkDepth(value: Value, encoding: Encoding, options: DumpsOptions): void {
  const check = encoding.id === 'jsonplus' ? checkLevels : checkNesting;
  check(encode(value, encoding, options).json, 'With its tags, this value');
}

function writeNative(native: unknown, encoding: Encoding, options: DumpsOptions, findings: Findings): string {
  const conversion = new FromNative(encoding, options, findings);
  const value = conversion.run(native);
  if (findings.errorCount > 0) return '';
  const printer = new NativePrinter(value, encoding, options);
  const text = printer.print();
  if (text === undefined) {
    // Notes are placed by their nodes, which the snapshot has not kept. No hook is called again.
    settle(value);
    for (const note of encode(value, encoding, options).notes)
      if (note.severity === 'error') findings.add(noteFinding(note, value, encoding));
    return '';
  }
  if (printer.depth > LIMITS.nesting) checkDepth(value, encoding, options);
  const isVouchedFor = encoding.id === 'jsonplus' && !conversion.metForeign;
  if (
    encoding.role === 'exact' &&
    !isVouchedFor &&
    !options.allowLoss &&
    options.floatPrecision === undefined
  )
    reportLosses(value, text, encoding, options, findings);
  return text;
}

/** Writes a native value as JSON text. Throws a `RoundtripError` for what cannot be written, or would be lost. */
export function dumps(native: unknown, options: DumpsOptions = {}): string {
  requireValidOptions(options);
  keepSpecimens();
  const findings = new Findings();
  options.types?.forEach(checkType);
  const encoding = requireEncoding(encodingOf(options), findings);
  if (encoding) requireValidLibraryOptions(encoding.libraryOptions, options);
  const text = encoding && findings.withinLimits(() => writeNative(native, encoding, options, findings));
  if (text === undefined || findings.errorCount > 0)
    throw new RoundtripError(placeProblems(nullValue(), findings.all));
  return text;
}
