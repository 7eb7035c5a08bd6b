import { NOWHERE } from '../value/build.ts';
import type { Findings } from '../value/problems.ts';
import type { Encoding } from './engine/encoding.ts';
import { json } from './json.ts';
import { jsonplusCompat } from './jsonplus/compat.ts';
import { jsonplus } from './jsonplus/exact.ts';
import { plain } from './plain/plain.ts';

/** In menu order. When two encodings have equal evidence, detection takes the earlier. */
export const ENCODINGS: readonly Encoding[] = [jsonplus, jsonplusCompat, json, plain];

export function encodingById(id: string): Encoding | undefined {
  return ENCODINGS.find((encoding) => encoding.id === id);
}

/** Reports an id that names no encoding, which a caller without types can pass. */
export function requireEncoding(id: string, findings: Findings): Encoding | undefined {
  const encoding = encodingById(id);
  const known = ENCODINGS.map((each) => each.id).join(', ');
  if (!encoding)
    findings.error('unknown-encoding', `There is no encoding "${id}". Use one of: ${known}.`, NOWHERE);
  return encoding;
}
