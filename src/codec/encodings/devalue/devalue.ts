import { make } from '../../value/build.ts';
import { holdsPayload, PAYLOAD_FIELD } from '../../value/custom-types.ts';
import type { CustomType, Value } from '../../value/model.ts';
import { runDeep } from '../../value/walk.ts';
import type { Encoding, Usage } from '../engine/encoding.ts';
import { JAVASCRIPT_STYLE } from '../engine/python-json.ts';
import { TABLE_NEEDS_WHOLE, tablePlan } from '../javascript/flat-table.ts';
import { asJavaScript } from '../javascript/nearest-values.ts';
import { JSON_PARSE } from '../javascript/scalars.ts';
import { DETECTION } from './detect.ts';
import { unflatten } from './read.ts';
import { openSvelteKit } from './sveltekit.ts';
import { layOut } from './write.ts';

/** What a reducer once wrote is written through a reducer again, so its class counts as declared. */
function nearestValue(value: Value): Value {
  const near = asJavaScript(value);
  if (near.kind !== 'record' || near.storage !== 'payload') return near;
  const type: CustomType = { name: near.name, fields: [PAYLOAD_FIELD], compat: { form: 'object' } };
  return make('custom', { type, items: near.items });
}

function usage(types: readonly CustomType[]): Usage {
  const setup = ["import { parse, stringify } from 'devalue';"];
  if (types.length === 0) return { setup, write: 'stringify(value)', read: 'parse(text)' };
  const reducer = (type: CustomType): string =>
    `  ${type.name}: (item) => item instanceof ${type.name} && ${holdsPayload(type) ? `item.${PAYLOAD_FIELD}` : '{ ...item }'},`;
  const reviver = (type: CustomType): string =>
    holdsPayload(type)
      ? `  ${type.name}: (item) => new ${type.name}(item),`
      : `  ${type.name}: (item) => Object.assign(Object.create(${type.name}.prototype), item),`;
  return {
    setup: [
      ...setup,
      'const reducers = {',
      ...types.map(reducer),
      '};',
      'const revivers = {',
      ...types.map(reviver),
      '};',
    ],
    write: 'stringify(value, reducers)',
    read: 'parse(text, revivers)',
  };
}

export const devalue: Encoding = {
  id: 'devalue',
  label: 'devalue',
  summary:
    "What SvelteKit and Nuxt send: JavaScript's built-in types, shared values and cycles, listed by index.",
  role: 'exact',
  library: { name: 'devalue', version: '6.0.4', language: 'javascript', install: 'devalue' },
  style: { ...JAVASCRIPT_STYLE, scriptSafe: true },
  plan: () => tablePlan(layOut),
  parser: JSON_PARSE,
  decode: (json, reader) => openSvelteKit(json, reader) ?? runDeep(unflatten(json, { reader, holes: 0 })),
  detection: DETECTION,
  needsWhole: TABLE_NEEDS_WHOLE,
  assumes: { nearestValue },
  usage,
};
