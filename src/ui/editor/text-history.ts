import { applyEdits } from '../../codec/read/apply-fixes.ts';
import type { TextEdit } from '../../codec/value/problems.ts';
import { invertEdits } from './text-edits.ts';

interface Step {
  /** The editor's version before the step. */
  from: number;
  to: number;
  forward: TextEdit[];
  backward: TextEdit[];
}

/** Follows an editor's undo stack with the original text, so that Undo restores line ends exactly too. */
export class TextHistory {
  #text: string;
  #version: number;
  readonly #done: Step[] = [];
  #undone: Step[] = [];

  constructor(text: string, version: number) {
    this.#text = text;
    this.#version = version;
  }

  get text(): string {
    return this.#text;
  }

  edit(edits: TextEdit[], version: number): void {
    this.#done.push({
      from: this.#version,
      to: version,
      forward: edits,
      backward: invertEdits(this.#text, edits),
    });
    this.#undone = [];
    this.#text = applyEdits(this.#text, edits);
    this.#version = version;
  }

  /** Undoes or redoes as far as `version`. Later versions have higher numbers. */
  travelTo(version: number): void {
    while (version < this.#version) {
      const step = this.#done.pop();
      if (!step) break;
      this.#undone.push(step);
      this.#text = applyEdits(this.#text, step.backward);
      this.#version = step.from;
    }
    while (version > this.#version) {
      const step = this.#undone.pop();
      if (!step) break;
      this.#done.push(step);
      this.#text = applyEdits(this.#text, step.forward);
      this.#version = step.to;
    }
  }
}
