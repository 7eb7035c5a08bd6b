import { placeProblems } from '../provenance.ts';
import { READ_OPTIONS } from '../read/options.ts';
import { inputFault } from '../value/arguments.ts';
import type { Value } from '../value/model.ts';
import { addressOf, findNodes, pathOf } from '../value/paths.ts';
import { Findings, type Problem } from '../value/problems.ts';
import { failure, RoundtripError } from './error.ts';
import { isLibraryTag } from './extensions.ts';
import { isUsualCall, requireValidOptions, type LoadsOptions } from './options.ts';
import { quickRead } from './quick-read.ts';
import { readForLoads } from './read-for-loads.ts';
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

/** What `loads` does for any text, without its short cut. */
export function loadsInFull(text: string | Uint8Array, options: LoadsOptions): unknown {
  const { value, encoding, problems } = readForLoads(text, options);
  if (!value || problems.some(({ severity }) => severity === 'error'))
    throw new RoundtripError(withPaths(problems, value));

  const findings = new Findings();
  const conversion = new ToNative(value, encoding === 'jsonplus', options.types);
  const native = findings.withinLimits(() => conversion.run());
  const { faults } = conversion;
  const trails = findNodes(value, new Set(faults.map((fault) => fault.value)));
  for (const fault of faults)
    findings.error('unloadable', fault.message, fault.value, {
      path: pathOf(value, addressOf(trails.get(fault.value))),
    });
  if (findings.errorCount === 0) return native;
  const cause = faults.at(0)?.cause;
  throw new RoundtripError(placeProblems(value, findings.all), cause === undefined ? undefined : { cause });
}

/** Reads text as native values. Throws a `RoundtripError` when the text has any error. */
export function loads(text: string | Uint8Array, options: LoadsOptions = {}): unknown {
  const fault = inputFault(text);
  if (fault) throw failure('bad-input', fault);
  requireValidOptions(options);
  const isUsual =
    isUsualCall(options, READ_OPTIONS) && !options.types?.some(({ name }) => isLibraryTag(name));
  const quick = isUsual && typeof text === 'string' ? quickRead(text) : undefined;
  return quick ? quick.value : loadsInFull(text, options);
}
