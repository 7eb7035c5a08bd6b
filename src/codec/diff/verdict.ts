import { predictRead } from '../encodings/decode.ts';
import { encode, type Encoded } from '../encodings/encode.ts';
import type { Encoding } from '../encodings/engine/encoding.ts';
import type { WriteOptions } from '../encodings/options.ts';
import type { Origins } from '../encodings/engine/outputs.ts';
import { LibraryRaises } from '../encodings/engine/reader.ts';
import type { Value } from '../value/model.ts';
import { compare, type Difference } from './compare.ts';

/** `unreadable` is text that the library writes and then cannot read. */
export type Verdict = 'lossless' | 'changed' | 'refused' | 'unreadable';

/** One value written with one library and read back. */
export interface Trip extends Encoded {
  verdict: Verdict;
  back?: Value;
  differences: Difference[];
  raised?: LibraryRaises;
}

/** May throw a `LimitError`. `origins` is filled as `encode` fills it. */
export function takeTrip(
  value: Value,
  encoding: Encoding,
  options: WriteOptions = {},
  origins?: Origins,
): Trip {
  const encoded = encode(value, encoding, options, origins);
  if (encoded.refused) return { ...encoded, verdict: 'refused', differences: [] };
  try {
    if (encoding.preamble?.(value, options))
      throw new LibraryRaises(
        encoded.json,
        'JSONDecodeError',
        'it does not take off the prefix that it wrote',
      );
    const back = predictRead(encoded, encoding, options);
    const differences = compare(value, back, true);
    return { ...encoded, verdict: differences.length > 0 ? 'changed' : 'lossless', back, differences };
  } catch (raised) {
    if (!(raised instanceof LibraryRaises)) throw raised;
    return { ...encoded, verdict: 'unreadable', differences: [], raised };
  }
}
