import { PLATFORMS, splitPlatformKey } from '../../syntax/jsn/keywords.ts';
import { append, keyAt } from '../../syntax/config/key-index.ts';
import { cite } from '../../syntax/config/reader.ts';
import { spanOf, trace, valueStep } from '../../syntax/config/tracing.ts';
import { dict, str } from '../../value/build.ts';
import type { DictValue, StrValue, Value } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import type { TraceEntry } from '../../value/trace.ts';
import { transform } from '../../value/walk.ts';
import { fillAndTrace } from './merge-defaults.ts';
import type { Resolution } from './resolution.ts';

type Outcome = Omit<TraceEntry, 'start' | 'end' | 'kind' | 'label'>;

/** Removes every `key<platform>` member. Those for the current platform fill their object under the plain name. */
export function selectPlatform(root: Value, resolution: Resolution): Value {
  return transform(root, (value, original) => {
    const result = value.kind === 'dict' ? selectMembers(value, resolution) : value;
    if (result !== original) resolution.successors.set(original, result);
    return result;
  });
}

function selectMembers(object: DictValue, resolution: Resolution): DictValue {
  const tags = object.keys.map((_, position) => splitPlatformKey(keyAt(object, position).value));
  if (!tags.some(Boolean)) return object;
  const { context } = resolution;
  const current = resolution.settings.platform;
  const isPlain = (_: Value, position: number): boolean => !tags[position];
  const selected = dict(object.keys.filter(isPlain), object.items.filter(isPlain), object);
  tags.forEach((tag, position) => {
    if (!tag) return;
    const key = keyAt(object, position);
    const value = object.items[position];
    if (!PLATFORMS.includes(tag.platform)) {
      const message = `This member is always dropped, because ${cite(tag.platform)} is not a platform. Expected one of linux, mac or windows, in lower case.`;
      context.findings.frequentWarning('unknown-platform', message, key);
    }
    if (tag.platform === current) return adopt(selected, str(tag.name, key), key, value, resolution);
    traceKey(key, resolution, {
      status: 'kept',
      note: `Dropped, because the platform is ${current}.`,
      steps: [valueStep(`on ${shorten(tag.platform)} only`, value, value)],
    });
  });
  return selected;
}

function traceKey(key: StrValue, { context }: Resolution, outcome: Outcome): void {
  trace(context, key, () => ({ kind: 'platform', label: shorten(key.value), ...outcome }));
}

function adopt(object: DictValue, name: StrValue, key: StrValue, value: Value, resolution: Resolution): void {
  const position = resolution.index.find(object, name.value);
  const offered = valueStep('on this platform', value, value);
  if (position < 0) {
    append(object, name, value);
    const note = `Becomes ${cite(name.value)}.`;
    return traceKey(key, resolution, { status: 'resolved', result: value, note, steps: [offered] });
  }
  const plain = object.items[position];
  const definition = spanOf(object.keys[position]);
  if (plain.kind !== 'dict' || value.kind !== 'dict') {
    const note = `Not used: the plain key ${cite(name.value)} wins over a platform key.`;
    const steps = [offered, valueStep('overridden by the plain key', plain, plain)];
    return traceKey(key, resolution, { status: 'kept', result: plain, note, steps, definition });
  }
  const label = shorten(key.value);
  const origin = { kind: 'platform', at: key, prefix: `${label}.`, arrival: `from ${label}` } as const;
  object.items[position] = fillAndTrace(
    plain,
    value,
    origin,
    { kind: 'platform', label, definition },
    resolution,
  );
}
