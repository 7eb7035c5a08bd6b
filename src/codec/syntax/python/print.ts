import type { Printers } from '../../value/kinds/row.ts';
import { kindOf } from '../../value/kinds/table.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import { childrenOf, dereference } from '../../value/members.ts';
import type { Container, Value } from '../../value/model.ts';
import { runDeep, type Deep } from '../../value/walk.ts';

function printersWith(numpy: Printers['numpy']): Printers {
  const print: Printers = {
    numpy,
    repr(value) {
      const target = dereference(value);
      return 'items' in target
        ? runDeep(containerRepr(target, { print, open: new Set(), length: 0 }))
        : kindOf(target).repr(target, print);
    },
    str(value) {
      const target = dereference(value);
      return kindOf(target).str?.(target, print) ?? print.repr(target);
    },
  };
  return print;
}

export const NUMPY_1 = printersWith(1);
export const NUMPY_2 = printersWith(2);

/** `repr()` and `str()` in CPython 3.11 with numpy 1.24. An instance prints as a dataclass does. */
export const { repr: pythonRepr, str: pythonStr } = NUMPY_1;

interface Progress {
  print: Printers;
  open: Set<Value>;
  /** Characters so far, to stop shared values from doubling without end. */
  length: number;
}

function* containerRepr(container: Container, progress: Progress): Deep<string> {
  const row = kindOf(container);
  // A namedtuple has no guard of its own: the cycle shows at the mutable value inside it.
  if (progress.open.has(container) && container.kind !== 'namedtuple') return row.cycle?.(container) ?? '...';
  if (progress.open.size > LIMITS.nesting * 2 || progress.length > LIMITS.growth)
    throw new LimitError(progress.length > LIMITS.growth ? 'growth' : 'nesting', 'This value', container);
  const wasOpen = progress.open.has(container);
  progress.open.add(container);
  const parts: string[] = [];
  for (const child of childrenOf(container)) {
    const item = dereference(child);
    const isEndless = item.kind === 'namedtuple' && wasOpen && progress.open.has(item);
    const part = isEndless
      ? '...'
      : 'items' in item
        ? yield containerRepr(item, progress)
        : progress.print.repr(item);
    progress.length += 2 + ('items' in item ? 2 : part.length);
    parts.push(part);
  }
  if (!wasOpen) progress.open.delete(container);
  return row.repr(container, parts, progress.print);
}
