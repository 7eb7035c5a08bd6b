import { dict } from '../../value/build.ts';
import type { DictValue, StrValue, Value } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import type { TraceStep } from '../../value/trace.ts';
import { append, keyAt, KeyIndex } from '../config/key-index.ts';
import { spanOf, trace, valueStep } from '../config/tracing.ts';
import type { ParseContext } from '../syntax.ts';

/**
 * What a repeated key does. `shallow` lets an object's members overwrite those of an earlier object;
 * `join` merges objects at every level and appends to lists. Other values always replace.
 */
export type Repeat = 'replace' | 'shallow' | 'join';

/** Puts members into objects that are still being read, and traces each key that meets an earlier one. */
export class Merger {
  readonly #context: ParseContext;
  readonly #index = new KeyIndex();

  constructor(context: ParseContext) {
    this.#context = context;
  }

  /** The object under a key of a path, made anew where there is none. `end` is where the entry ends. */
  descend(object: DictValue, key: StrValue, end: number): DictValue {
    const position = this.#index.find(object, key.value);
    const earlier = object.items[position] as Value | undefined;
    if (earlier?.kind !== 'dict') {
      const made = dict([], [], { start: key.start, end });
      this.put(object, key, made, 'replace', 'starts an object');
      return made;
    }
    const note = 'The key leads into the object that is already there.';
    this.#trace(key, object.keys[position], earlier, note, () => [valueStep('adds to', earlier, earlier)]);
    return earlier;
  }

  put(object: DictValue, key: StrValue, value: Value, repeat: Repeat, label = 'written'): void {
    const position = this.#index.find(object, key.value);
    if (position < 0) return append(object, key, value);
    const [earlierKey, earlier] = [object.keys[position], object.items[position]];
    const steps = (verb: string) => () => [valueStep(label, value, value), valueStep(verb, earlier, earlier)];
    if (repeat !== 'replace' && earlier.kind === 'dict' && value.kind === 'dict') {
      const note = repeat === 'join' ? 'The two objects merge.' : 'The two objects merge, one level deep.';
      const story = this.#trace(key, earlierKey, earlier, note, steps('merges into'));
      for (let index = 0; index < value.items.length; index++)
        this.put(earlier, keyAt(value, index), value.items[index], repeat === 'join' ? 'join' : 'replace');
      story?.push(valueStep('result', earlier));
    } else if (repeat === 'join' && earlier.kind === 'list' && value.kind === 'list') {
      const story = this.#trace(
        key,
        earlierKey,
        earlier,
        'The two lists are joined.',
        steps('is appended to'),
      );
      for (const item of value.items) earlier.items.push(item);
      story?.push(valueStep('result', earlier));
    } else {
      this.#trace(key, earlierKey, value, 'The new value replaces the earlier one.', steps('overrides'));
      object.keys[position] = key;
      object.items[position] = value;
    }
  }

  /** Gives the entry's steps, for a result to be added, unless the trace is full. */
  #trace(
    key: StrValue,
    earlierKey: Value,
    result: Value,
    note: string,
    tell: () => TraceStep[],
  ): TraceStep[] | undefined {
    let steps: TraceStep[] | undefined;
    trace(this.#context, key, () => ({
      kind: 'merge',
      label: shorten(key.value),
      status: 'resolved',
      result,
      note,
      steps: (steps = tell()),
      definition: spanOf(earlierKey),
    }));
    return steps;
  }
}
