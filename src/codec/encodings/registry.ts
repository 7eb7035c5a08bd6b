import { describeArgument } from '../value/arguments.ts';
import { NOWHERE } from '../value/build.ts';
import type { Findings } from '../value/problems.ts';
import { defaultStr } from './default-str.ts';
import { defaultVars } from './default-vars.ts';
import { devalue } from './devalue/devalue.ts';
import { django } from './django.ts';
import { dynamodb } from './dynamodb/dynamodb.ts';
import { ejsonCanonical, ejsonRelaxed } from './ejson/ejson.ts';
import type { Encoding } from './engine/encoding.ts';
import { feel } from './feel/feel.ts';
import { flask } from './flask.ts';
import { flatted } from './flatted.ts';
import { geojson } from './geojson/geojson.ts';
import { jsonTricks, jsonTricksPrimitives } from './json-tricks/json-tricks.ts';
import { jsonStringify } from './json-stringify.ts';
import { json } from './json.ts';
import { jsonlib } from './jsonlib/jsonlib.ts';
import { jsonlib2 } from './jsonlib/jsonlib2.ts';
import { jsonpickle, jsonpicklePlain } from './jsonpickle/jsonpickle.ts';
import { jsonplusCompat } from './jsonplus/compat.ts';
import { jsonplus } from './jsonplus/exact.ts';
import { jsonte } from './jsonte.ts';
import { jsonweb } from './jsonweb.ts';
import { kombu } from './kombu.ts';
import { ndarrayBase64 } from './ndarray-base64.ts';
import { orjson } from './orjson/orjson.ts';
import { plain } from './plain/plain.ts';
import { pydantic } from './pydantic/pydantic.ts';
import { superjsonJs } from './superjson-js/superjson-js.ts';
import { superjsonPy } from './superjson-py.ts';

/** In menu order. When two encodings have equal evidence, detection takes the earlier. */
export const ENCODINGS: readonly Encoding[] = [
  jsonplus,
  jsonTricks,
  jsonte,
  superjsonPy,
  jsonpickle,
  ejsonCanonical,
  superjsonJs,
  devalue,
  flatted,
  jsonweb,
  ndarrayBase64,
  feel,
  geojson,
  kombu,
  dynamodb,
  jsonplusCompat,
  jsonTricksPrimitives,
  jsonpicklePlain,
  ejsonRelaxed,
  pydantic,
  orjson,
  flask,
  django,
  defaultStr,
  defaultVars,
  json,
  jsonlib,
  jsonlib2,
  jsonStringify,
  plain,
];

export function encodingById(id: string): Encoding | undefined {
  return ENCODINGS.find((encoding) => encoding.id === id);
}

/** Reports an id that names no encoding, which a caller without types can pass. */
export function requireEncoding(id: string, findings: Findings): Encoding | undefined {
  const encoding = encodingById(id);
  const known = ENCODINGS.map((each) => each.id).join(', ');
  if (!encoding)
    findings.error(
      'unknown-encoding',
      `There is no encoding ${describeArgument(id)}. Use one of: ${known}.`,
      NOWHERE,
    );
  return encoding;
}
