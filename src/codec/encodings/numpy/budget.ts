import { inflateWithinLimit } from '../../unwrap/bytes/inflate.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { Span } from '../../value/model.ts';
import { Malformed } from '../engine/reader.ts';

/** What a cell that is a node of its own is taken to cost, beside the few bytes of a numeric one. */
export const NODE_COST = 16;

/** The growth of one document. Many payloads that each stay within the limit must not pass it together. */
export class Budget {
  #spent = 0;

  spend(amount: number, subject: string, at: Span): void {
    this.#spent += amount;
    if (this.#spent > LIMITS.growth) throw new LimitError('growth', subject, at);
  }

  inflate(data: Uint8Array, at: Span): Uint8Array {
    const inflated = inflateWithinLimit(data, at);
    if (!inflated) throw new Malformed('the compressed data is damaged or cut short', 'zlib.error', at);
    this.spend(inflated.length, 'The compressed data in this document', at);
    return inflated;
  }
}
