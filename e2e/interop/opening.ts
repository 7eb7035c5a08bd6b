import { underJsonOptions } from '../../src/codec/encodings/ejson/json-options.ts';
import { Reader } from '../../src/codec/encodings/engine/reader.ts';
import { read } from '../../src/codec/index.ts';
import { asOpened } from '../../src/codec/testing/payloads.ts';
import type { EncodingId } from '../../src/codec/value/ids.ts';
import type { Value } from '../../src/codec/value/model.ts';
import { Findings, isError } from '../../src/codec/value/problems.ts';
import { transformGraph, transformThroughout } from '../../src/codec/value/walk.ts';
import { firstChange } from './cases.ts';
import type { Case } from './cases.ts';
import type { Run } from './check.ts';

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
