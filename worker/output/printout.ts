import { printChunks, type JsonStyle } from '../../src/codec/syntax/print-json.ts';
import type { Value } from '../../src/codec/value/model.ts';
import { Findings } from '../../src/codec/value/problems.ts';
import { HEAD_LENGTH, WHOLE_OUTPUT_LENGTH, WINDOW_LENGTH } from '../limits.ts';
import type { TextWindow } from '../protocol.ts';
import { headWindow, UNKNOWN_EXTENT, Windows } from '../windows.ts';
import { PrintedSpans } from './printed-spans.ts';

/** The text of some JSON, printed only as far as it has been looked at. */
export class Printout {
  readonly json: Value;
  readonly style: JsonStyle;
  readonly layout = new PrintedSpans(() => this.printMore());
  /** What has been printed so far. */
  text = '';
  /** Set when a limit has stopped the printing. */
  failure: string | undefined;
  #rest: Iterator<string> | undefined;
  #windows: Windows | undefined;

  constructor(json: Value, style: JsonStyle) {
    this.json = json;
    this.style = style;
    this.#rest = printChunks(json, style, this.layout);
  }

  /** False once there is no more to print. */
  printMore(): boolean {
    const rest = this.#rest;
    if (!rest) return false;
    const findings = new Findings();
    const step = findings.withinLimits(() => rest.next());
    this.failure = findings.all.at(0)?.message;
    if (step && !step.done) this.text += step.value;
    else this.#rest = undefined;
    return this.#rest !== undefined;
  }

  /** Prints until more than `length` characters are there. False when the text is no longer than that. */
  printPast(length: number): boolean {
    while (this.text.length <= length) if (!this.printMore()) return false;
    return true;
  }

  /** The first lines, for a pane that is still waiting for its window. */
  head(): TextWindow {
    this.printPast(HEAD_LENGTH);
    return headWindow(this.text, HEAD_LENGTH);
  }

  window(offset: number): TextWindow {
    if (!this.printPast(Math.max(WHOLE_OUTPUT_LENGTH, offset + WINDOW_LENGTH)) || !this.#rest)
      return (this.#windows ??= new Windows(this.text, WHOLE_OUTPUT_LENGTH)).at(offset);
    return new Windows(this.text, WHOLE_OUTPUT_LENGTH, UNKNOWN_EXTENT).at(offset);
  }
}
