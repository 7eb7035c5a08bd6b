import { joinBytes } from '../src/codec/value/bytes.ts';

type Content = string | Uint8Array;

/** A large content that comes ahead of its analysis, in parts or as a file. It is kept until it has been read. */
export class Arrival {
  #parts: Content[] = [];

  add(part: Content, isFirst: boolean): void {
    if (isFirst) this.clear();
    this.#parts.push(part);
  }

  get content(): Content | undefined {
    const parts = this.#parts;
    if (parts.length > 1)
      this.#parts = [parts.every((part) => typeof part !== 'string') ? joinBytes(parts) : parts.join('')];
    return this.#parts.at(0);
  }

  clear(): void {
    this.#parts = [];
  }
}
