import type { Difference } from '../../src/codec/diff/compare.ts';
import { describe } from '../../src/codec/diff/describe.ts';
import { ASSUMED_OUTPUT, UNKNOWN_VALUE } from '../../src/codec/encodings/engine/writer.ts';
import type { Span, Value } from '../../src/codec/value/model.ts';
import { addressOf, valueAt } from '../../src/codec/value/paths.ts';
import { shorten } from '../../src/codec/value/strings.ts';
import { typeName, type Language } from '../../src/codec/value/type-names.ts';
import { MOST_OUTPUT_MARKS } from '../limits.ts';
import type { Mark } from '../protocol.ts';
import type { Output } from './output.ts';

type Label = Omit<Mark, 'start' | 'end'>;

const STAND_IN: Label = {
  kind: 'doubt',
  label: 'stand-in',
  message: 'The real value differs at each run, so a fixed one stands in for it.',
};

function lossLabel(difference: Difference, language?: Language): Label {
  const { kind, before, after } = difference;
  const name = before ? shorten(typeName(before, language), 24) : '';
  const isTagged = kind === 'type' && before?.kind === 'dict' && after && after.kind !== 'dict';
  const labels = {
    type: isTagged ? `reads as ${shorten(typeName(after, language), 24)}` : `was ${name}`,
    key: `key was ${name}`,
    value: 'altered',
    removed: 'lost',
    added: 'gains a member',
    sharing: 'was shared',
  };
  return { kind: 'loss', label: labels[kind], message: describe(difference, true, language) };
}

/** What to say at each value. A difference is put into words only when it scrolls into view. */
function labelsOf({ trip, value: root }: Output): Map<Value, Difference | Label> {
  const labels = new Map<Value, Difference | Label>();
  for (const difference of trip?.differences ?? []) {
    const value =
      difference.kind === 'key' || !difference.before
        ? valueAt(root, addressOf(difference.beforeTrail))
        : difference.before;
    if (value && !labels.has(value)) labels.set(value, difference);
  }
  for (const { value, code, exception, message } of trip?.notes ?? []) {
    if (exception) labels.set(value, { kind: 'refused', label: exception, message });
    else if (code === UNKNOWN_VALUE) labels.set(value, { kind: 'doubt', label: 'can’t tell', message });
    else if (code === ASSUMED_OUTPUT) labels.set(value, { kind: 'doubt', label: 'assumed', message });
  }
  return labels;
}

const labelsByOutput = new WeakMap<Output, Map<Value, Difference | Label>>();

/** The key before an entry, when it is the encoding's own and not the user's. */
function tagKeyMark(output: Output, entry: number): Mark | undefined {
  const { layout, encoding } = output;
  const { text, style } = output.printout;
  const parent = layout.parent(entry);
  if (parent < 0 || !encoding.decode || layout.nodes[parent].kind !== 'dict') return undefined;
  const origin = output.originOf(parent);
  if (origin.kind === 'dict') return undefined;
  const end = layout.spanSoFar(entry).start - style.colon.length;
  const start = text.lastIndexOf('"', end - 2);
  const isTag = encoding.role === 'exact' && !['record', 'custom', 'ref'].includes(origin.kind);
  return isTag || encoding.detection?.key?.(text.slice(start + 1, end - 1))
    ? { kind: 'tag-key', start, end, label: '', message: '' }
    : undefined;
}

export function marksIn(output: Output, range: Span, language?: Language): Mark[] {
  if (!output.trip) return [];
  const labels = labelsByOutput.get(output) ?? labelsOf(output);
  labelsByOutput.set(output, labels);
  const { layout } = output;
  output.printout.printPast(range.end);
  const marks: Mark[] = [];
  for (
    let entry = layout.entryBefore(range.start);
    entry < layout.nodes.length && marks.length < MOST_OUTPUT_MARKS;
    entry++
  ) {
    const { start, end } = layout.spanSoFar(entry);
    if (start > range.end) break;
    const span = { start, end: Math.min(end, output.printout.text.length) };
    const origin = output.originOf(entry);
    const label = labels.get(origin) ?? (origin.standIn && STAND_IN);
    const tagKey = tagKeyMark(output, entry);
    if (tagKey) marks.push(tagKey);
    if (label) marks.push({ ...span, ...('label' in label ? label : lossLabel(label, language)) });
  }
  return marks;
}
