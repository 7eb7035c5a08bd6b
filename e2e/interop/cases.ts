import { underJsonOptions } from '../../src/codec/encodings/ejson/json-options.ts';
import { Reader } from '../../src/codec/encodings/engine/reader.ts';
import { diff, read, type ReadOptions, type ReadResult, type Verdict } from '../../src/codec/index.ts';
import { asOpened } from '../../src/codec/testing/payloads.ts';
import type { EncodingId } from '../../src/codec/value/ids.ts';
import type { Value } from '../../src/codec/value/model.ts';
import { Findings, isError } from '../../src/codec/value/problems.ts';
import { transformGraph, transformThroughout } from '../../src/codec/value/walk.ts';
import type { Run } from './check.ts';
import type { Python } from './python.ts';

/** What a real library did with a value. */
export interface Outcome {
  verdict: Verdict;
  text?: string;
  /** The class of what it raised, on writing or on reading. */
  exception?: string;
  /** What it read back, as text. */
  back?: string;
}

/** What a visitor has of a value, and what the real library did with the value itself. */
export interface Case extends Outcome {
  source: string;
  /** The true reading of each class that the text leaves open. */
  classes?: ReadOptions['classes'];
  /** Whether one of those is only the nearest reading that the page offers. */
  lacksReading?: boolean;
  encoding: EncodingId;
  /** The library's own options that it was called with. */
  library?: Record<string, unknown>;
  /** Whether the value may hold user data that resembles a tag. */
  lookalikes?: boolean;
  /** What the library did with the built-in value that prints the same text. */
  twin?: Outcome;
  /** How the Python side patched this case. */
  excuses: string[];
}

export function adaptedEncodings({ python }: Run): EncodingId[] {
  return python.lines<EncodingId>('cases.py', ['--list']);
}

/** For each encoding, the sets of the library's own options that its adapter has. */
export function variantsOf({ python }: Run): Partial<Record<EncodingId, Record<string, unknown>[]>> {
  return python.lines<ReturnType<typeof variantsOf>>('cases.py', ['--variants'])[0];
}

export function generateCases(python: Python, encoding: EncodingId, { count, seed }: Run): Case[] {
  return python.lines<Case>('cases.py', [encoding, '--count', String(count), '--seed', String(seed)]);
}

/** A text meets one library after another, so its readings are kept until the next text comes. */
let latest = { source: '', readings: new Map<string, ReadResult>() };

export function readOnce(source: string, options: ReadOptions): ReadResult {
  if (source !== latest.source) latest = { source, readings: new Map() };
  const key = JSON.stringify(options);
  const result = latest.readings.get(key) ?? read(source, options);
  latest.readings.set(key, result);
  return result;
}

export function valueOf(source: string, options: ReadOptions = {}): Value {
  const { value, problems } = readOnce(source, { syntax: 'python', encoding: 'none', ...options });
  const error = problems.find(isError);
  if (error || !value) throw new Error(`We do not read ${source}\n${error?.message}`);
  return value;
}

export function firstChange(before: Value, after: Value): string | undefined {
  const [change] = diff(before, after);
  return change && `${change.path}: ${change.message}`;
}

/** Python has no type for a FEEL range, and pySFeel holds one as a tuple. */
function rangesAsTuples(value: Value): Value {
  return transformGraph(value, (node) => (node.kind === 'interval' ? { ...node, kind: 'tuple' } : node));
}

function nameless(value: Value): Value {
  return transformThroughout(value, (node) => (node.kind === 'enum' ? { ...node, member: undefined } : node));
}

function unordered(value: Value): Value {
  return transformGraph(value, (node) => (node.kind === 'dict' ? { ...node, subtype: undefined } : node));
}

/** A `$binary` does not say in which order a UUID's bytes stand, so it opens as a Binary, which the option converts. */
function withUuids(value: Value, library: Case['library']): Value {
  const reader = new Reader({
    library: 'PyMongo',
    predicting: true,
    types: [],
    options: { library },
    findings: new Findings(),
  });
  return transformGraph(value, (node) => underJsonOptions(node, reader));
}

type Adjustment = (value: Value) => Value;
type Allowance = [reason: string, ofValue?: Adjustment, ofOpened?: Adjustment];

/** Where a text opens as something else than the library's own reader makes of it, on purpose. */
function allowancesFor(encoding: EncodingId, library: Case['library']): Allowance[] {
  if (encoding === 'feel') return [['a FEEL range counts as a tuple', undefined, rangesAsTuples]];
  if (encoding.startsWith('json-tricks')) return [['json_tricks has no tag for an OrderedDict', unordered]];
  if (encoding === 'jsonpickle') return [['an enum key is stored without its name', nameless, nameless]];
  if (!encoding.startsWith('ejson')) return [];
  const ofOpened = library?.uuid_representation ? (value: Value) => withUuids(value, library) : undefined;
  return [['a $date stays in UTC, and a $binary a Binary', (value) => asOpened(value, encoding), ofOpened]];
}

/** Whether the library's text opens, and with the original's meaning where the library itself gets it back. */
export function readingFault(
  { text, verdict, exception, lookalikes, library, encoding }: Case,
  value: Value,
  { excuse }: Run,
): string | undefined {
  if (text === undefined) return undefined;
  // jsonlib has no tag for a Decimal; it reads every fraction as one.
  const opened = read(text, {
    syntax: 'jsonc',
    encoding,
    // A dict that is its own member has the very text that jsonpickle 1 wrote for a shared list.
    idNumbering: 'current',
    numbers: encoding === 'jsonlib' ? 'decimal' : 'as-written',
  });
  const errors = opened.problems.filter(isError);
  if (errors.length > 0 || !opened.value) {
    const isTag = errors.every(({ code }) => code === 'malformed-tag');
    if (
      verdict === 'unreadable' &&
      (lookalikes || isTag || /^(?:JSONDecode|Read)Error$/.test(exception ?? ''))
    )
      excuse('opening: we too find an error in a malformed tag, or in text that is not JSON');
    else if (encoding === 'geojson' && isTag)
      excuse('opening: we point at a malformed geometry, which geojson reads without a word');
    else return `we do not read their text: ${errors[0]?.message}`;
  }
  if (verdict !== 'lossless' || !opened.value) return undefined;
  let [meant, got] = [value, opened.value];
  for (const [reason, ofValue, ofOpened] of allowancesFor(encoding, library)) {
    if (!firstChange(meant, got)) return undefined;
    [meant, got] = [ofValue?.(meant) ?? meant, ofOpened?.(got) ?? got];
    excuse(`opening: ${reason}`);
  }
  const change = firstChange(meant, got);
  return change && `we read their text differently, at ${change}`;
}

export function describeCase({ source, encoding, library, text, back }: Case, fault: string): string {
  return [
    fault,
    `value  ${source}`,
    `with   ${encoding} ${library ? JSON.stringify(library) : ''}`,
    text && `theirs ${text}`,
    back && `back   ${back}`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** A case that throws is one failure, not the end of the check. */
export function guarded(findFault: () => string | undefined): string | undefined {
  try {
    return findFault();
  } catch (error) {
    return error instanceof Error ? (error.stack ?? error.message) : String(error);
  }
}
