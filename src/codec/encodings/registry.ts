import { describeArgument } from '../value/arguments.ts';
import { NOWHERE } from '../value/build.ts';
import type { EncodingId } from '../value/ids.ts';
import { LatePart } from '../value/late-parts.ts';
import type { Findings } from '../value/problems.ts';
import { DEVALUE_CLUE, DYNAMODB_CLUE, EJSON_CLUE, FLATTED_CLUE, SUPERJSON_CLUE, type Clue } from './clues.ts';
import type { Encoding } from './engine/encoding.ts';
import { jsonplusCompat } from './jsonplus/compat.ts';
import { jsonplus } from './jsonplus/exact.ts';
import { plain } from './plain/plain.ts';

export interface EncodingRow {
  id: EncodingId;
  part: LatePart<Encoding>;
  /** Absent for an encoding that is never detected. */
  clue?: Clue;
}

function row(id: EncodingId, source: Encoding | (() => Promise<Encoding>), clue?: Clue): EncodingRow {
  if (typeof source === 'function') return { id, clue, part: new LatePart(id, source) };
  return { id, clue, part: new LatePart(id, () => Promise.resolve(source)).provide(source) };
}

/**
 * In menu order. When two encodings have equal evidence, detection takes the earlier. Only those that the panes
 * start on are there from the start.
 */
// prettier-ignore
export const ENCODING_ROWS: readonly EncodingRow[] = [
  row('jsonplus', jsonplus, { key: /^__class__$/ }),
  row('json-tricks', async () => (await import('./json-tricks/json-tricks.ts')).jsonTricks, { key: /^__(?!(?:class|value|type)__)\w+__$/ }),
  row('jsonte', async () => (await import('./jsonte.ts')).jsonte, { key: /^~?#(?:num|tstamp|date|time|bin)$/ }),
  row('superjson-py', async () => (await import('./superjson-py.ts')).superjsonPy, { key: /^\$\w+\./ }),
  row('jsonpickle', async () => (await import('./jsonpickle/jsonpickle.ts')).jsonpickle, { key: /^(?:py\/|json:\/\/)/ }),
  row('ejson-canonical', async () => (await import('./ejson/ejson.ts')).ejsonCanonical, EJSON_CLUE),
  row('superjson-js', async () => (await import('./superjson-js/superjson-js.ts')).superjsonJs, SUPERJSON_CLUE),
  row('devalue', async () => (await import('./devalue/devalue.ts')).devalue, DEVALUE_CLUE),
  row('flatted', async () => (await import('./flatted.ts')).flatted, FLATTED_CLUE),
  row('jsonweb', async () => (await import('./jsonweb.ts')).jsonweb, { key: /^__type__$/ }),
  row('ndarray-base64', async () => (await import('./ndarray-base64.ts')).ndarrayBase64, { key: /^__ndarray__$/ }),
  row('feel', async () => (await import('./feel/feel.ts')).feel, { prefix: '@"' }),
  row('geojson', async () => (await import('./geojson/geojson.ts')).geojson, { key: /^(?:coordinates|geometry|geometries|features)$/ }),
  row('kombu', async () => (await import('./kombu.ts')).kombu, { key: /^__type__$/ }),
  row('dynamodb', async () => (await import('./dynamodb/dynamodb.ts')).dynamodb, DYNAMODB_CLUE),
  row('jsonplus-compat', jsonplusCompat),
  row('json-tricks-primitives', async () => (await import('./json-tricks/json-tricks.ts')).jsonTricksPrimitives),
  row('jsonpickle-plain', async () => (await import('./jsonpickle/jsonpickle.ts')).jsonpicklePlain),
  row('ejson-relaxed', async () => (await import('./ejson/ejson.ts')).ejsonRelaxed, EJSON_CLUE),
  row('pydantic', async () => (await import('./pydantic/pydantic.ts')).pydantic),
  row('orjson', async () => (await import('./orjson/orjson.ts')).orjson),
  row('flask', async () => (await import('./flask.ts')).flask),
  row('django', async () => (await import('./django.ts')).django),
  row('default-str', async () => (await import('./default-str.ts')).defaultStr),
  row('default-vars', async () => (await import('./default-vars.ts')).defaultVars),
  row('json', async () => (await import('./json.ts')).json),
  row('jsonlib', async () => (await import('./jsonlib/jsonlib.ts')).jsonlib),
  row('jsonlib2', async () => (await import('./jsonlib/jsonlib2.ts')).jsonlib2),
  row('json-stringify', async () => (await import('./json-stringify.ts')).jsonStringify),
  row('plain', plain),
];

/** May throw `MissingParts`, as may the functions below. */
export function encodingById(id: string): Encoding | undefined {
  return ENCODING_ROWS.find((each) => each.id === id)?.part.get();
}

/** Asks in one round for encodings that are about to be used one after another. */
export function needEncodings(ids: readonly (string | undefined)[]): void {
  LatePart.need(ENCODING_ROWS.filter(({ id }) => ids.includes(id)).map(({ part }) => part));
}

/** In menu order. */
export function allEncodings(): Encoding[] {
  LatePart.need(ENCODING_ROWS.map(({ part }) => part));
  return ENCODING_ROWS.map(({ part }) => part.get());
}

/** Reports an id that names no encoding, which a caller without types can pass. */
export function requireEncoding(id: string, findings: Findings): Encoding | undefined {
  const encoding = encodingById(id);
  if (encoding) return encoding;
  const known = ENCODING_ROWS.map((each) => each.id).join(', ');
  findings.error(
    'unknown-encoding',
    `There is no encoding ${describeArgument(id)}. Use one of: ${known}.`,
    NOWHERE,
  );
  return undefined;
}
