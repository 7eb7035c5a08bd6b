import { underJsonOptions } from '../../src/codec/encodings/ejson/json-options.ts';
import { Reader } from '../../src/codec/encodings/engine/reader.ts';
import { diff, read, type Verdict } from '../../src/codec/index.ts';
import { asOpened } from '../../src/codec/testing/payloads.ts';
import { make } from '../../src/codec/value/build.ts';
import type { EncodingId } from '../../src/codec/value/ids.ts';
import type { Container, Value } from '../../src/codec/value/model.ts';
import { Findings } from '../../src/codec/value/problems.ts';
import { transform, transformGraph } from '../../src/codec/value/walk.ts';
import type { Run } from './check.ts';
import type { Python } from './python.ts';

/** A Python value as source text. `repr()` cannot show that two places hold one object, so links do. */
interface Printed {
  source: string;
  /** Paths of item positions: where the source has a placeholder, and the object that belongs there. */
  links: [place: number[], target: number[]][];
}

/** One generated value and what the real library did with it. */
export interface Case {
  value: Printed;
  /** Whether the value may hold user data that resembles a tag. */
  lookalikes: boolean;
  /** The library's own options that it was called with. */
  library?: Record<string, unknown>;
  verdict: Verdict;
  text?: string;
  /** The class of what it raised, on writing or on reading. */
  exception?: string;
  back?: Printed;
}

export function adaptedEncodings({ python }: Run): EncodingId[] {
  return python.lines<EncodingId>('cases.py', ['--list']);
}

/** The sets of the library's own options that its adapter has. */
export function variantsOf({ python }: Run, encoding: EncodingId): Record<string, unknown>[] {
  return python.lines<Record<string, unknown>[]>('cases.py', [encoding, '--variants'])[0];
}

export function generateCases(python: Python, encoding: EncodingId, { count, seed }: Run): Case[] {
  return python.lines<Case>('cases.py', [encoding, '--count', String(count), '--seed', String(seed)]);
}

/** The generator's dataclass, whose `repr()` looks like a namedtuple's. */
const INSTANCE_CLASS = 'Part';

export function valueOf({ source, links }: Printed): Value {
  const { value, problems } = read(source, { syntax: 'python', encoding: 'none' });
  const error = problems.find(({ severity }) => severity === 'error');
  if (error || !value) throw new Error(`The python syntax does not read ${source}\n${error?.message}`);
  const root = transform(value, (node) =>
    node.kind === 'namedtuple' && node.name === INSTANCE_CLASS
      ? { ...node, kind: 'record', sort: 'dataclass' }
      : node,
  );
  const at = (path: number[]): Value => path.reduce((node, index) => (node as Container).items[index], root);
  for (const [place, target] of links)
    (at(place.slice(0, -1)) as Container).items[place.at(-1)!] = make('ref', { target: at(target) });
  return root;
}

export function firstChange(before: Value, after: Value): string | undefined {
  const [change] = diff(before, after);
  return change && `${change.path}: ${change.message}`;
}

/** Python has no type for a FEEL range, and pySFeel holds one as a tuple. */
function rangesAsTuples(value: Value): Value {
  return transformGraph(value, (node) => (node.kind === 'interval' ? { ...node, kind: 'tuple' } : node));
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

/** Whether the library's text opens, and with the original's meaning where the library itself gets it back. */
export function readingFault(
  { text, verdict, exception, lookalikes, library }: Case,
  value: Value,
  encoding: EncodingId,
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
  // geojson reads a malformed geometry without a word, where we point at the fault.
  const error = opened.problems.find(
    ({ severity, code }) => severity === 'error' && !(encoding === 'geojson' && code === 'malformed-tag'),
  );
  // What the library cannot read back must open too, unless it is a malformed tag or not JSON at all.
  if (verdict === 'unreadable' && (lookalikes || exception === 'JSONDecodeError')) return undefined;
  if (error || !opened.value) return `we do not read their text: ${error?.message}`;
  if (verdict !== 'lossless') return undefined;
  // json_tricks writes no tag for an OrderedDict; it reads every object as one.
  const change = firstChange(
    encoding.startsWith('json-tricks') ? unordered(value) : asOpened(value, encoding),
    library?.uuid_representation ? withUuids(opened.value, library) : rangesAsTuples(opened.value),
  );
  return change && `we read their text differently, at ${change}`;
}

export function describeCase({ value, library, text, back }: Case, fault: string): string {
  const links = value.links.length > 0 ? ` with links ${JSON.stringify(value.links)}` : '';
  return [
    fault,
    `value  ${value.source}${links}`,
    library && `with   ${JSON.stringify(library)}`,
    text && `theirs ${text}`,
    back && `back   ${back.source}`,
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
