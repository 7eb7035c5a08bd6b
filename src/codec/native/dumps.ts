import { changeOf } from '../diff/changes.ts';
import { compare } from '../diff/compare.ts';
import { encode, noteFinding, styleFor } from '../encodings/encode.ts';
import type { Encoding } from '../encodings/engine/encoding.ts';
import { WRITE_OPTIONS } from '../encodings/options.ts';
import { requireEncoding } from '../encodings/registry.ts';
import { placeProblems } from '../provenance.ts';
import { checkNesting } from '../syntax/config/nesting.ts';
import { printJson } from '../syntax/print-json.ts';
import { NOWHERE, nullValue } from '../value/build.ts';
import type { Value } from '../value/model.ts';
import { Findings } from '../value/problems.ts';
import { visit } from '../value/walk.ts';
import { failure, RoundtripError } from './error.ts';
import { isReservedTag } from './extensions.ts';
import { FromNative } from './from-native.ts';
import { loadsInFull } from './loads.ts';
import {
  defaultEncoding,
  isUsualCall,
  requireValidLibraryOptions,
  requireValidOptions,
  type DumpsOptions,
  type UserType,
} from './options.ts';
import { quickWrite } from './quick-write.ts';

function checkType(type: UserType): void {
  const fault = isReservedTag(type.name)
    ? 'has a name that a built-in tag uses'
    : !type.class && !type.test
      ? 'needs a class or a test'
      : undefined;
  if (fault) throw failure('bad-type', `The type "${type.name}" ${fault}.`);
}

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
    back = loadsInFull(text, { encoding: encoding.id, types: options.types });
  } catch (error) {
    if (!(error instanceof RoundtripError)) throw error;
    const { message, path } =
      error.problems.find(({ severity }) => severity === 'error') ?? error.problems[0];
    return findings.error('loss', `${encoding.id} would not read this back. ${message} ${advice}`, NOWHERE, {
      path,
    });
  }
  const after = new FromNative(encoding, options, new Findings()).run(back);
  // A round trip's comparison forgives a namedtuple that lost its field names, which then has no native form.
  if (countNamedTuples(after) < countNamedTuples(before))
    findings.error('loss', `${encoding.id} would lose the field names of a NamedTuple. ${advice}`, NOWHERE);
  for (const difference of compare(before, after, true)) {
    if (difference.kind === 'sharing' && options.references === false) continue;
    const { message, path } = changeOf(difference, { before, after, roundTrip: true });
    findings.error('loss', `${encoding.id} would lose data. ${message}. ${advice}`, NOWHERE, { path });
  }
}

function writeNative(native: unknown, encoding: Encoding, options: DumpsOptions, findings: Findings): string {
  const conversion = new FromNative(encoding, options, findings);
  const value = conversion.run(native);
  if (findings.errorCount > 0) return '';
  const { json, notes, refused } = encode(value, encoding, options);
  for (const note of notes) if (note.severity === 'error') findings.add(noteFinding(note, value, encoding));
  if (refused) return '';
  // Tags add levels of their own, and nothing is written that `loads` would refuse.
  checkNesting(json, 'With its tags, this value');
  const text = printJson(json, styleFor(encoding, options, value));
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

/** What `dumps` does for any value, without its short cut. */
export function dumpsInFull(native: unknown, options: DumpsOptions): string {
  const findings = new Findings();
  options.types?.forEach(checkType);
  const encoding = requireEncoding(options.encoding ?? defaultEncoding(options), findings);
  if (encoding) requireValidLibraryOptions(encoding.libraryOptions, options);
  const text = encoding && findings.withinLimits(() => writeNative(native, encoding, options, findings));
  if (text === undefined || findings.errorCount > 0)
    throw new RoundtripError(placeProblems(nullValue(), findings.all));
  return text;
}

/** Writes a native value as JSON text. Throws a `RoundtripError` for what cannot be written, or would be lost. */
export function dumps(native: unknown, options: DumpsOptions = {}): string {
  requireValidOptions(options);
  const isUsual = isUsualCall(options, WRITE_OPTIONS) && !options.types;
  return (isUsual ? quickWrite(native) : undefined) ?? dumpsInFull(native, options);
}
