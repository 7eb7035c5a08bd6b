import { append, keyAt } from '../../syntax/config/key-index.ts';
import { isTracing, spanOf, trace, valueStep } from '../../syntax/config/tracing.ts';
import { dict } from '../../value/build.ts';
import type { DictValue, Span, StrValue, Value } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import type { TraceEntry } from '../../value/trace.ts';
import { runDeep, type Deep } from '../../value/walk.ts';
import { OBJECT_COST } from '../growth.ts';
import type { Resolution } from './resolution.ts';

/** Each merge copies and indexes its target, which a long list of bases or imports would do without end. */
const COPIED_KEY_COST = 24;

/** Where the members come from: a base, an imported file or a platform key. */
interface Origin {
  kind: 'inherit' | 'merge' | 'platform';
  /** Where it is named. */
  at: Span;
  /** What goes before a member's path in the trace, such as `base.`. */
  prefix: string;
  /** What the trace says of a member that arrives, such as `inherited from base`. */
  arrival: string;
}

/**
 * The language's one merge: appends each member of `source` that `target` lacks, and goes on inside where
 * both hold objects. It changes neither.
 */
function fill(target: DictValue, source: DictValue, origin: Origin, resolution: Resolution): DictValue {
  const { context, growth, index, successors } = resolution;
  const inherits = origin.kind === 'inherit';

  function traceMember(
    path: string,
    key: StrValue,
    offered: Value,
    result: Value,
    overridden: boolean,
  ): void {
    trace(context, origin.at, () => ({
      kind: origin.kind,
      label: origin.prefix + shorten(path + key.value),
      status: overridden ? 'kept' : 'resolved',
      result,
      ...(overridden && { note: 'The object already has this member, and keeps it.' }),
      steps: overridden
        ? [
            valueStep('kept', result, result),
            valueStep(`overrides the one ${origin.arrival}`, offered, offered),
          ]
        : [valueStep(origin.arrival, offered, offered)],
      definition: spanOf(key),
    }));
  }

  function* merge(own: DictValue, other: DictValue, path: string): Deep<DictValue> {
    const merged = dict(own.keys.slice(), own.items.slice(), own);
    growth.add(OBJECT_COST + own.keys.length * COPIED_KEY_COST + other.keys.length, origin.at);
    for (let position = 0; position < other.keys.length; position++) {
      const key = keyAt(other, position);
      const offered = other.items[position];
      const found = index.find(own, key.value);
      if (found < 0) {
        if (inherits) growth.add(key.value.length + 3 + growth.weigh(offered), origin.at);
        // A base stays in the output, so its heir gets a node of its own for the trace to point at.
        const item = inherits && isTracing(context) ? { ...offered } : offered;
        append(merged, key, item);
        if (isTracing(context)) traceMember(path, key, offered, item, false);
        continue;
      }
      const kept = own.items[found];
      if (kept.kind === 'dict' && offered.kind === 'dict') {
        if (kept.items === offered.items) continue;
        merged.items[found] = yield merge(kept, offered, shorten(`${path}${key.value}.`));
      } else if (kept.start !== offered.start) traceMember(path, key, offered, kept, true);
    }
    successors.set(own, merged);
    if (!inherits) successors.set(other, merged);
    return merged;
  }

  return runDeep(merge(target, source, ''));
}

/** Fills an object, and traces the merge as a whole and then member by member. */
export function fillAndTrace(
  target: DictValue,
  source: DictValue,
  origin: Origin,
  summary: Pick<TraceEntry, 'kind' | 'label' | 'definition'>,
  resolution: Resolution,
): DictValue {
  const { context } = resolution;
  const position = context.trace.length;
  trace(context, origin.at, () => ({ ...summary, status: 'resolved' }));
  const result = fill(target, source, origin, resolution);
  const entry = context.trace.at(position);
  if (entry) {
    entry.result = result;
    entry.steps = [
      valueStep('the object has', target, target),
      valueStep(`${summary.label} offers`, source, source),
      valueStep('merged', result),
    ];
  }
  return result;
}
