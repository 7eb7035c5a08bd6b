import { gzipSync, zlibSync } from 'fflate';
import { compressionOf } from '../unwrap/bytes/compression.ts';
import { inflateWithinLimit } from '../unwrap/bytes/inflate.ts';
import { fromBase64, toBase64 } from '../value/bytes.ts';
import { MOMENT_FIELDS } from '../value/calendar.ts';
import type { Value } from '../value/model.ts';
import type { StandIns } from './stand-ins/stand-ins.ts';

/** How many bytes each of `MOMENT_FIELDS` takes in Python's pickle of a date or a time, high byte first. */
const PICKLED_SIZES = [2, 1, 1, 1, 1, 1, 3];
const PICKLED_UNITS: Partial<Record<Value['kind'], [from: number, to: number]>> = {
  date: [0, 3],
  time: [3, 7],
  datetime: [0, 7],
};

function pickledTime(owner: Value, length: number, { moments }: StandIns): Uint8Array | undefined {
  const [from, to] = PICKLED_UNITS[owner.kind] ?? [0, 0];
  const sizes = PICKLED_SIZES.slice(from, to);
  if (length === 0 || sizes.reduce((sum, size) => sum + size, 0) !== length) return undefined;
  const fields = MOMENT_FIELDS.slice(from, to).map((unit) => ({
    unit,
    digits: String(Reflect.get(owner, unit)),
  }));
  const bytes = moments.moment(fields).flatMap((digits, index) => {
    const size = sizes[index];
    return Array.from({ length: size }, (_, byte) => Number(digits) >> (8 * (size - 1 - byte)));
  });
  return Uint8Array.from(bytes);
}

function otherBytes(data: Uint8Array, owner: Value, standIns: StandIns): Uint8Array {
  if (!('dtype' in owner)) return pickledTime(owner, data.length, standIns) ?? standIns.bytes(data);
  // Any other byte could make a float NaN, or a character of none.
  const high = owner.dtype === 'bool' ? 1 : 0x3f;
  const isText = /^[<>]U/.test(owner.dtype);
  return data.map((_, index) => {
    if (isText) return index % 4 === 0 ? standIns.chance.between(0x61, 0x7a) : 0;
    return standIns.chance.between(0, high);
  });
}

/** Other bytes of the same length, packed as these are. Gives nothing for a text that is not base64. */
export function otherBase64(text: string, owner: Value, standIns: StandIns): string | undefined {
  const [, prefix = '', digits = '', ending = ''] = /^(b64(?:\.gz)?:)?([\w+/=\n-]+?)(\n?)$/.exec(text) ?? [];
  const joined = digits.replaceAll('\n', '');
  const data = joined !== '' && joined.length % 4 === 0 ? fromBase64(joined) : undefined;
  if (!data) return undefined;
  const compression = 'dtype' in owner ? compressionOf(data) : undefined;
  const inflated = compression && inflateWithinLimit(data);
  const drawn = otherBytes(inflated ?? data, owner, standIns);
  const packed = !inflated ? drawn : compression === 'gzip' ? gzipSync(drawn, { mtime: 0 }) : zlibSync(drawn);
  return prefix + toBase64(packed) + ending;
}
