import { placeProblems } from '../provenance.ts';
import { inputFault } from '../value/arguments.ts';
import type { Value } from '../value/model.ts';
import { addressOf, findNodes, pathOf } from '../value/paths.ts';
import { Findings, isError, type Problem } from '../value/problems.ts';
import { visit } from '../value/walk.ts';
import { failure, RoundtripError } from './error.ts';
import { requireValidOptions, type LoadsOptions } from './options.ts';
import { readAsNodes, readAsTape } from './read-for-loads.ts';
import { keepSpecimens } from './specimens.ts';
import { MalformedTag } from './tagged-tape.ts';
import type { Fault } from './revival.ts';
import { ToNative } from './to-native.ts';

/** The path of the innermost value whose text holds the offset. */
function pathAt(root: Value, offset: number): string {
  const address: number[] = [];
  for (let value = root; 'items' in value;) {
    const index = value.items.findLastIndex(({ start, end }) => start <= offset && offset < end);
    if (index < 0) break;
    address.push(index);
    value = value.items[index];
  }
  return pathOf(root, address);
}

/** Finding a path costs a scan, so only the first few problems get one. */
const PROBLEMS_WITH_PATHS = 100;

function withPaths(problems: Problem[], root: Value | undefined): Problem[] {
  let left = PROBLEMS_WITH_PATHS;
  return problems.map((problem) =>
    root && problem.severity === 'error' && !problem.path && left-- > 0
      ? { ...problem, path: pathAt(root, problem.start) }
      : problem,
  );
}

interface Loaded {
  native: unknown;
  faults: Fault[];
}

/** Nothing where only `read` can tell what the text means, or what is wrong with it. */
function loadTape(text: string | Uint8Array, options: LoadsOptions): Loaded | undefined {
  try {
    return new Findings().withinLimits(() => {
      const source = readAsTape(text, options);
      const conversion =
        source && new ToNative(source.tape.nodeAt(0), source.extended, options.types, source);
      return conversion && { native: conversion.run(), faults: conversion.faults };
    });
  } catch (error) {
    if (error instanceof MalformedTag) return undefined;
    throw error;
  }
}

/** The same faults at the nodes of `root` that have their spans. */
function faultsIn(root: Value, faults: Fault[]): Fault[] {
  const nodes = new Map<number, Value | undefined>(faults.map(({ value }) => [value.start, undefined]));
  visit(root, (value) => {
    if (nodes.has(value.start) && !nodes.get(value.start)) nodes.set(value.start, value);
  });
  return faults.map((fault) => ({ ...fault, value: nodes.get(fault.value.start) ?? fault.value }));
}

/** Reads text as native values. Throws a `RoundtripError` when the text has any error. */
export function loads(text: string | Uint8Array, options: LoadsOptions = {}): unknown {
  const fault = inputFault(text);
  if (fault) throw failure('bad-input', fault);
  requireValidOptions(options);
  keepSpecimens();
  const fromTape = loadTape(text, options);
  if (fromTape?.faults.length === 0) return fromTape.native;

  const { value, encoding, problems } = readAsNodes(text, options);
  if (!value || problems.some(isError)) throw new RoundtripError(withPaths(problems, value));
  const findings = new Findings();
  const conversion = new ToNative(value, encoding === 'jsonplus', options.types);
  // The caller's hooks have had their turn if the tape got as far as faults, which then only need their paths.
  const native = fromTape ? undefined : findings.withinLimits(() => conversion.run());
  const faults = fromTape ? faultsIn(value, fromTape.faults) : conversion.faults;
  const trails = findNodes(value, new Set(faults.map((each) => each.value)));
  for (const { value: at, describe } of faults)
    findings.error('unloadable', describe(at), at, { path: pathOf(value, addressOf(trails.get(at))) });
  if (findings.errorCount === 0) return native;
  const cause = faults.at(0)?.cause;
  throw new RoundtripError(placeProblems(value, findings.all), cause === undefined ? undefined : { cause });
}
