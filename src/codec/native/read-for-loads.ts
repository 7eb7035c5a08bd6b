import { decodeTags } from '../encodings/decode.ts';
import { jsonplus } from '../encodings/jsonplus/exact.ts';
import { placeProblems, shareSources } from '../provenance.ts';
import { READ_OPTIONS } from '../read/options.ts';
import { read, type ReadResult } from '../read/read.ts';
import { make } from '../value/build.ts';
import { member } from '../value/members.ts';
import type { Value } from '../value/model.ts';
import { settingsFor } from '../value/options.ts';
import { Findings } from '../value/problems.ts';
import { transformGraph } from '../value/walk.ts';
import { defaultEncoding, type LoadsOptions } from './options.ts';

/**
 * Resolves the tags that must not be read as Python reads them: a user type's, which may have the name of one
 * of the library's, and a set's, since a Set holds arrays and tells `true` from `1`.
 */
function claimTag(json: Value, userTags: Set<string>): Value {
  if (json.kind !== 'dict' || json.keys.length !== 2) return json;
  const [tag, payload] = [member(json, '__class__'), member(json, '__value__')];
  if (tag?.kind !== 'str' || !payload) return json;
  const name = tag.value;
  if (userTags.has(name))
    return make('record', { name, fields: ['value'], items: [payload], storage: 'payload' }, json);
  const isSet = (name === 'set' || name === 'frozenset') && payload.kind === 'list';
  return isSet ? make(name, { items: payload.items }, json) : json;
}

export function readForLoads(
  text: string | Uint8Array,
  given: LoadsOptions,
): Pick<ReadResult, 'value' | 'encoding' | 'problems'> {
  const { syntax = 'jsonc', encoding = defaultEncoding(given), types = [] } = given;
  const options = settingsFor(READ_OPTIONS, given);
  if (encoding !== 'jsonplus') {
    // A program sees no warning, so it gets no guess at the numbering.
    const reading = read(text, { idNumbering: 'current', ...options, syntax, encoding });
    if (reading.encoding !== 'jsonplus') return reading;
  }
  const { value: json, problems } = read(text, { ...options, syntax, encoding: 'none' });
  if (!json) return { encoding: 'jsonplus', problems };
  const userTags = new Set(types.map(({ name }) => name));
  const claimed = transformGraph(json, (value) => claimTag(value, userTags));
  const findings = new Findings();
  const value = findings.withinLimits(() =>
    decodeTags(claimed, jsonplus, { types: [], findings, trace: [] }),
  );
  if (value) shareSources(json, value);
  return { value, encoding: 'jsonplus', problems: problems.concat(placeProblems(json, findings.all)) };
}
