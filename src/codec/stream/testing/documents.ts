import fc from 'fast-check';
import { STORED, WRITTEN } from '../../testing/fixtures.ts';

// prettier-ignore
const STRING_PARTS = [
  'a', 'word ', '0123456789', '/', '<', '\x7f', 'é', '€', '\u2028', '\ufeff', '\ufffd', '😀', '@', '[', '{', ',',
  '\\"', '\\\\', '\\/', '\\b', '\\f', '\\n', '\\r', '\\t', '\\u0000', '\\u001F', '\\u0022', '\\u005c', '\\u002f',
  '\\u0041', '\\u007f', '\\u00E9', '\\u20ac', '\\ud83d\\ude00', '\\uD83D', '\\ude00', '\\udbff\\udfff',
];
// prettier-ignore
const SCALARS = [
  'true', 'false', 'null', '0', '-0', '1', '2', '12', '-7', '1.0', '1.50', '-0.0', '1e5', '1E+400', '2.5e-07',
  '9007199254740993', '0.1234567890123456789012',
];
/** Keys that some detection or reader looks at, which prove nothing by themselves. */
// prettier-ignore
const LOOK_ALIKES = [
  'json', 'meta', 'Items', 'Key', 'S', 'N', 'type', 'features', 'coordinates', 'data', 'nodes', '$ref', '$regex',
  '$date', '\\u0024oid', '__class__', '__type__', '~#date', '~a', 'py/x', '', 'jsn_vars',
];

const string = fc
  .array(fc.constantFrom(...STRING_PARTS), { maxLength: 12 })
  .map((parts) => `"${parts.join('')}"`);
const ordinaryKey = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom('"id"', '"name"', '"a"', '"größe"', '"a b/c"') },
  string,
);

/** JSON text with these spaces between its tokens, these keys, and these values among its leaves. */
export function jsonText(spaces: string[], key = ordinaryKey, leaves: fc.Arbitrary<string>[] = []) {
  const space = fc.constantFrom(...spaces);
  const spaced = (token: fc.Arbitrary<string>) =>
    fc.tuple(space, token, space).map((parts) => parts.join(''));
  return fc.letrec<{ value: string; list: string; object: string }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      fc.oneof(fc.constantFrom(...SCALARS), string, ...leaves),
      tie('list'),
      tie('object'),
    ),
    list: fc
      .tuple(fc.array(spaced(tie('value')), { maxLength: 5 }), space)
      .map(([items, end]) => `[${items}${end}]`),
    object: fc
      .tuple(fc.array(fc.tuple(spaced(key), spaced(tie('value'))), { maxLength: 4 }), space)
      .map(([members, end]) => `{${members.map((member) => member.join(':'))}${end}}`),
  }));
}

export const ANY_SPACE = ['', '', '', ' ', '\n', '\r\n\t', '\r', '\n        '];
export const LINE_SPACE = ['', '', '', ' ', '\t'];

export const lookAlikeKey = fc.oneof(
  ordinaryKey,
  fc.constantFrom(...LOOK_ALIKES).map((key) => `"${key}"`),
);

/** What the real libraries wrote, one line each, by encoding. */
export const PAYLOADS = new Map<string, string[]>();
for (const { encoding, text, ...row } of [...WRITTEN, ...STORED]) {
  if (!text || text.length > 600 || 'base64' in row || !/^[[{"]/.test(text)) continue;
  PAYLOADS.set(encoding, [...(PAYLOADS.get(encoding) ?? []), text.replace(/\s*\n\s*/g, '')]);
}

/** Records as a top-level array, or as JSON Lines. */
export const asRecords = (records: fc.Arbitrary<string[]>) =>
  fc.oneof(
    fc.tuple(records, fc.constantFrom(',', ', ', ',\n  ')).map(([texts, comma]) => `[${texts.join(comma)}]`),
    fc
      .tuple(records, fc.constantFrom('\n', '\r\n', '\n\n', ' \n'), fc.constantFrom('', '\n'))
      .map(([texts, lineEnd, end]) => texts.join(lineEnd) + end),
  );
