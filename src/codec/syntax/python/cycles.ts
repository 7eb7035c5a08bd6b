import { make, nullValue } from '../../value/build.ts';
import type { Span, Value } from '../../value/model.ts';
import type { Frame } from '../brackets/frame.ts';
import { showsJson } from '../code-signs.ts';
import type { Scanner } from '../scanning/scanner.ts';
import { constructorFor } from './constructors/table.ts';
import { tableName } from './known-names.ts';

/** What Python prints in place of a container that it is already inside. */
const MARKER =
  /\[\.\.\.\]|\{\.\.\.\}|\(\.\.\.\)|\.\.\.|<Recursion on (\w+) with id=\d+>|(namespace)\(\.\.\.\)/y;

const TYPES_BY_MARKER = new Map([
  ['[...]', ['list', 'deque']],
  ['{...}', ['dict', 'defaultdict', 'Counter']],
  ['(...)', ['tuple']],
  ['...', ['OrderedDict', 'instance']],
]);

const LITERAL_TYPES = new Map([
  ['list', 'list'],
  ['dict', 'dict'],
  ['parens', 'tuple'],
]);

const COLLECTIONS = new Set(['list', 'tuple', 'dict', 'deque', 'defaultdict', 'Counter', 'OrderedDict']);

/** The type that a frame will have. A constructor's own brackets, which add no depth, have none. */
function typeOf(frame: Frame): string | undefined {
  if (frame.depth === frame.outer?.depth) return undefined;
  if (frame.bracket !== 'call') return LITERAL_TYPES.get(frame.bracket);
  return constructorFor(frame.name) ? tableName(frame.name) : 'instance';
}

/** The nearest three open containers that a marker could stand for. */
function candidates(innermost: Frame, types: string[], className?: string): Frame[] {
  const found: Frame[] = [];
  for (let frame: Frame | undefined = innermost; frame && found.length < 3; frame = frame.outer) {
    const type = typeOf(frame);
    // Walks do not enter enums and arrays, so a reference out of one could not be kept up to date.
    const isLeaf = frame.bracket === 'call' && type !== 'instance' && !COLLECTIONS.has(type ?? '');
    if (isLeaf || frame.bracket === 'tagged') break;
    if (type && (types.includes(type) || (type === 'instance' && frame.name === className)))
      found.push(frame);
  }
  return found;
}

function omitted(scanner: Scanner, frame: Frame, at: Span): Value {
  let owner: Frame | undefined = frame;
  while (owner?.bracket === 'list') owner = owner.outer;
  const isInArray = owner?.bracket === 'call' && /(?:array|tensor|Index)$/.test(owner.name);
  const message = 'Something was left out here when this was printed, so the value is incomplete.';
  if (!isInArray) scanner.findings.frequentWarning('incomplete', message, at);
  return scanner.opaque('ellipsis', at);
}

/** Reads `[...]` or the like, as a reference to an open container or else as something left out. */
export function readCycleMarker(scanner: Scanner, frame: Frame): Value | undefined {
  const start = scanner.at;
  const match = scanner.take(MARKER);
  if (!match) return undefined;
  const [marker, printed, className = printed === 'SimpleNamespace' ? 'namespace' : printed] = match;
  const at = scanner.spanFrom(start);
  // A defaultdict that Python is already inside is printed as `defaultdict(factory, {...})`.
  const isStub = marker === '{...}' && typeOf(frame) === 'defaultdict';
  const found = candidates(
    isStub ? (frame.outer ?? frame) : frame,
    TYPES_BY_MARKER.get(marker) ?? [className],
    className,
  );
  // Among other items of a list, a bare `...` more likely stands for the rest of them.
  const endsList = marker === '...' && frame.bracket === 'list' && frame.hasItems;
  if (found.length === 0 || endsList || showsJson(scanner.text)) return omitted(scanner, frame, at);
  // A link to a parent is far more common than an object that holds itself.
  const target = found.length > 1 && found[0].depth === frame.depth ? found[1] : found[0];
  const related = { start: target.start, end: target.start + 1, message: 'Read as a reference to this.' };
  if (found.length > 1) {
    const message = `${marker} marks a cycle, but not which of the enclosing values it leads to. The nearest likely one is taken.`;
    scanner.findings.frequentWarning('ambiguous-cycle', message, at, { related });
  } else {
    const message = `${marker} is read as a cycle. pprint writes the same for levels past its depth.`;
    scanner.noteOnce('cycle', message, at);
  }
  const ref = make('ref', { target: nullValue() }, at);
  (target.refs ??= []).push(ref);
  return ref;
}
