import type { Origins } from '../../src/codec/encodings/engine/outputs.ts';
import type { Value } from '../../src/codec/value/model.ts';

/** Which value each JSON node stands for. It is only noted while writing, and indexed at the first question. */
export class OriginLog implements Origins {
  /** Each node, followed by its value. */
  #noted: Value[] = [];
  readonly #index = new Map<Value, Value>();

  set(json: Value, source: Value): void {
    this.#noted.push(json, source);
  }

  of(json: Value): Value {
    const noted = this.#noted;
    for (let at = 0; at < noted.length; at += 2) this.#index.set(noted[at], noted[at + 1]);
    if (noted.length > 0) this.#noted = [];
    return this.#index.get(json) ?? json;
  }
}
