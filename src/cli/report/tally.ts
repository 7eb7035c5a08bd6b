import { isError } from '../../codec/value/problems.ts';
import { plural } from '../../codec/value/strings.ts';
import { type Message } from './message.ts';

/** Lists the first few losses of each kind and counts the rest, since a million records can all lose the same thing. */
export class Tally {
  readonly #most: { all: number; alike: number };
  readonly #listed: Message[] = [];
  readonly #kinds = new Map<string, Message[]>();
  #hasError = false;
  #unlisted: Message | undefined;

  constructor(most: { all: number; alike: number }) {
    this.#most = most;
  }

  /** `place` is asked for only when the loss is listed. */
  add(entry: Message, place: () => Partial<Message> = () => ({})): void {
    const kind = `${entry.code}${entry.path}${entry.message}`.replace(/\d+/g, '');
    const alike = this.#kinds.get(kind) ?? [];
    const last = alike.at(-1);
    // Warnings must not crowd out the reason for a failure.
    const hasRoom = this.#listed.length < this.#most.all || (isError(entry) && !this.#hasError);
    if (hasRoom && alike.length < this.#most.alike) {
      const listed = { ...entry, ...place() };
      this.#listed.push(listed);
      this.#kinds.set(kind, [...alike, listed]);
      this.#hasError ||= isError(entry);
    } else if (last) last.count = (last.count ?? 1) + 1;
    else this.#unlisted = { ...entry, count: (this.#unlisted?.count ?? 0) + 1 };
  }

  /** In the order of the text. */
  messages(): Message[] {
    const listed = this.#listed.toSorted(
      (left, right) => (left.line ?? 0) - (right.line ?? 0) || (left.column ?? 0) - (right.column ?? 0),
    );
    if (!this.#unlisted) return listed;
    const { file, severity, count = 0 } = this.#unlisted;
    return [
      ...listed,
      { file, severity, code: 'unlisted', message: `Not listed: ${plural(count, 'more problem')}.` },
    ];
  }
}
