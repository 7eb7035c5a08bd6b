import { make } from '../../value/build.ts';
import { fromHex, toHex } from '../../value/bytes.ts';
import type { Value } from '../../value/model.ts';
import type { WriteRule } from '../engine/encoding.ts';
import { librarySettings, type LibraryOptions } from '../engine/library-options.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { writeBinary } from './tags.ts';

const IN_ORDER = Array.from({ length: 16 }, (_, index) => index);

/** The order in which each representation stores a UUID's bytes. Each order is its own inverse. */
const BYTE_ORDERS = {
  STANDARD: IN_ORDER,
  PYTHON_LEGACY: IN_ORDER,
  JAVA_LEGACY: IN_ORDER.map((index) => index ^ 7),
  CSHARP_LEGACY: [3, 2, 1, 0, 5, 4, 7, 6, ...IN_ORDER.slice(8)],
};
const [OLD_UUID, UUID] = [3, 4];

/** The arguments of `JSONOptions`. */
export const JSON_OPTIONS = {
  tz_aware: { type: 'flag', default: false, help: 'Reads a date back in UTC, where it would be naive.' },
  uuid_representation: {
    type: 'choice',
    choices: ['UNSPECIFIED', 'STANDARD', 'PYTHON_LEGACY', 'JAVA_LEGACY', 'CSHARP_LEGACY'],
    default: 'UNSPECIFIED',
    constantOf: 'UuidRepresentation.',
    help: 'How a UUID becomes $binary, and back.',
  },
} as const satisfies LibraryOptions;

const reordered = (data: Uint8Array, order: number[]): Uint8Array =>
  Uint8Array.from(order, (index) => data[index]);

export const writeUuid: WriteRule<'uuid'> = (value, writing) => {
  const { uuid_representation: representation } = librarySettings(JSON_OPTIONS, writing.options);
  const data = fromHex(value.text);
  if (representation === 'UNSPECIFIED' || !data)
    return writing.refuse(
      value,
      'ValueError',
      'a UUID needs a uuid_representation, or Binary.from_uuid() around it',
    );
  return writeBinary(
    reordered(data, BYTE_ORDERS[representation]),
    representation === 'STANDARD' ? UUID : OLD_UUID,
  );
};

/** What the library's reader makes of a tag's value under these options. */
export function underJsonOptions(value: Value, reader: Reader): Value {
  if (!reader.predicting || (value.kind !== 'datetime' && value.kind !== 'binary')) return value;
  const { tz_aware: isAware, uuid_representation: representation } = librarySettings(
    JSON_OPTIONS,
    reader.options,
  );
  if (value.kind === 'datetime')
    return isAware
      ? { ...value, zone: { kind: 'offset', library: 'bson', seconds: 0, label: 'UTC' } }
      : value;
  if (representation === 'UNSPECIFIED' || (value.subtype !== UUID && value.subtype !== OLD_UUID))
    return value;
  if (value.data.length !== IN_ORDER.length) throw new Malformed('a UUID has 16 bytes', 'ValueError');
  const order = BYTE_ORDERS[value.subtype === UUID ? 'STANDARD' : representation];
  return make('uuid', { text: toHex(reordered(value.data, order)) });
}
