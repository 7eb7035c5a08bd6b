import { judge, type Judgement } from '../../codec/diff/certainty.ts';
import { changeOf } from '../../codec/diff/changes.ts';
import { noteFinding } from '../../codec/encodings/encode.ts';
import type { Encoding } from '../../codec/encodings/engine/encoding.ts';
import type { WriteOptions } from '../../codec/encodings/options.ts';
import type { Value } from '../../codec/value/model.ts';
import type { Finding } from '../../codec/value/problems.ts';
import { MOST_LOSSES } from '../limits.ts';
import type { Message } from '../report/message.ts';
import { withPath } from '../report/remarks.ts';
import { Tally } from '../report/tally.ts';
import type { Document } from './document.ts';

/** Takes values through an encoding and back, and tells what is refused, lost or in doubt. */
export class Trips {
  readonly #document: Document;
  readonly #encoding: Encoding;
  readonly #options: WriteOptions;
  readonly #tally: Tally;
  /** A loss fails a check, and is only told of in a conversion. */
  readonly #lossSeverity: 'error' | 'warning';

  constructor(
    document: Document,
    encoding: Encoding,
    options: WriteOptions,
    purpose: keyof typeof MOST_LOSSES,
  ) {
    this.#document = document;
    this.#encoding = encoding;
    this.#options = options;
    this.#tally = new Tally(MOST_LOSSES[purpose]);
    this.#lossSeverity = purpose === 'check' ? 'error' : 'warning';
  }

  /** `root` is the value's own path. May throw a `LimitError`. */
  take(value: Value, root = '$'): Judgement {
    const encoding = this.#encoding;
    const trip = judge(value, encoding, this.#options);
    const { notes, differences, back, raised, doubt } = trip;
    const add = (finding: Finding): void => this.#add(finding, root);
    const at = { start: value.start, end: value.start + 1 };
    const severity = this.#lossSeverity;
    for (const note of notes) add(noteFinding(note, value, encoding));
    // A note says more of a loss than the change that follows from it.
    const noted = new Set(severity === 'error' ? [] : notes.map((note) => note.value));
    const sides = { before: value, after: back ?? value, roundTrip: true, language: this.#document.language };
    for (const difference of differences) {
      if (difference.before && noted.has(difference.before)) continue;
      const { path, message } = changeOf(difference, sides);
      const { start, end } = difference.before ?? at;
      add({ severity, code: 'loss', message: `${message}.`, path, start, end });
    }
    if (raised) {
      const message = `${encoding.library.name} raises ${raised.exception} on reading its own text: ${raised.message}.`;
      add({ severity, code: 'unreadable', message, ...at });
    }
    if (doubt && !notes.some(({ message }) => message === doubt.reason))
      this.#tally.add({
        file: this.#document.name,
        severity: 'info',
        code: 'uncertain',
        message: doubt.reason,
      });
    return trip;
  }

  messages(): Message[] {
    return this.#tally.messages();
  }

  #add(finding: Finding, root: string): void {
    const { severity, code, path: inner } = finding;
    const path = inner && root + inner.slice(1);
    const worded = inner ? finding.message.replace(` at ${inner}: `, () => ` at ${path}: `) : finding.message;
    const message = withPath(worded, path);
    this.#tally.add({ file: this.#document.name, severity, code, message, path }, () => {
      const { file, line, column, excerpt } = this.#document.messageOf(finding);
      return { file, line, column, excerpt: severity === 'error' ? excerpt : undefined };
    });
  }
}
