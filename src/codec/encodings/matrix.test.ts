import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { read, roundtrip, write } from '../index.ts';
import type { Value } from '../value/model.ts';
import { typeName } from '../value/type-names.ts';
import type { Encoding } from './engine/encoding.ts';
import { allEncodings } from './registry.ts';
import { pythonValue, STORED, openStored, withSeverity } from '../testing/fixtures.ts';

const DOCS = fileURLToPath(new URL('../../../docs/encodings.md', import.meta.url));
const MATRIX = /(?<=<!-- prettier-ignore-start -->\n)[^]*?(?=<!-- prettier-ignore-end -->)/;

const MOMENT = '2024, 5, 17, 9, 30, 15, 123456';
const python = (source: string) => pythonValue(`[${source}]`);
const javascript = (json: string, annotation: string) =>
  read(`{"json": [${json}], "meta": {"values": {"0": ["${annotation}"]}, "v": 1}}`).value!;

/** Each sample is the only item of a list, because jsonlib takes no scalar as the root. */
const SAMPLES: [label: string, sample: Value][] = [
  ['float', python('1.5')],
  ['int past 2^53', python('9007199254740993')],
  ['NaN', python('nan')],
  ['bytes', python("b'Hi\\xff'")],
  ['bytearray', python("bytearray(b'Hi')")],
  ['tuple', python('(1, 2)')],
  ['namedtuple', python('Point(x=1, y=2)')],
  ['set', python('{1, 2}')],
  ['frozenset', python('frozenset({1, 2})')],
  ['deque', python('deque([1, 2])')],
  ['OrderedDict', python("OrderedDict([('a', 1)])")],
  ['int key', python("{1: 'a'}")],
  ['Decimal', python("Decimal('1.10')")],
  ['Fraction', python('Fraction(1, 3)')],
  ['complex', python('(1+2j)')],
  ['UUID', python("UUID('12345678-1234-5678-1234-567812345678')")],
  ['Path', python("PosixPath('a/b')")],
  ['date', python('datetime.date(2024, 5, 17)')],
  ['time', python('datetime.time(9, 30, 15, 123456)')],
  ['datetime', python(`datetime.datetime(${MOMENT})`)],
  ['datetime, offset', python(`datetime.datetime(${MOMENT}, tzinfo=timezone(timedelta(hours=2)))`)],
  ['datetime, named zone', python(`datetime.datetime(${MOMENT}, tzinfo=ZoneInfo('Europe/Paris'))`)],
  ['timedelta', python('datetime.timedelta(seconds=90)')],
  ['ndarray', python('array([[1, 2], [3, 4]])')],
  ['numpy scalar', python('np.float32(0.5)')],
  ['ObjectId', python("ObjectId('507f1f77bcf86cd799439011')")],
  ['Enum', python('<Color.RED: 1>')],
  ['cycle', pythonValue('[[...]]')],
  ['BigInt', javascript('"5"', 'bigint')],
  ['undefined', javascript('null', 'undefined')],
  ['Map', javascript('[["a", 1]]', 'map')],
];

const stored = STORED.flatMap((row) => openStored(row).value ?? []);

function cell(sample: Value, { id }: Encoding): string {
  const { verdict, changes } = roundtrip(sample, id);
  if (verdict !== 'changed')
    return { lossless: '**kept**', refused: 'refused', unreadable: 'unreadable' }[verdict];
  const [{ kind, after }] = changes;
  return kind === 'type' && after ? typeName(after) : 'altered';
}

function table(role: Encoding['role']): string {
  const encodings = allEncodings().filter((encoding) => encoding.role === role);
  const rows = [
    ['Type', ...encodings.map(({ id }) => `\`${id}\``)],
    ['---', ...encodings.map(() => '---')],
    ...SAMPLES.map(([label, sample]) => [label, ...encodings.map((encoding) => cell(sample, encoding))]),
  ];
  return rows.map((row) => `| ${row.join(' | ')} |\n`).join('');
}

// After a change to an encoding, `npx vitest run matrix --update` rewrites the tables.
test('the matrix in the docs is what round trips give', async () => {
  const docs = readFileSync(DOCS, 'utf8');
  expect(docs).toMatch(MATRIX);
  const tables = `\n### Exact\n\n${table('exact')}\n### Compat\n\n${table('compat')}\n`;
  await expect(docs.replace(MATRIX, () => tables)).toMatchFileSnapshot(DOCS);
});

test.each(allEncodings())('the docs name the release that $id follows', ({ id, library }) => {
  const overview = readFileSync(DOCS, 'utf8').split('\n');
  expect(overview.find((line) => line.startsWith(`| \`${id}\` `))).toContain(library.version);
});

test.each(allEncodings())(
  'every sample and stored payload converts to $id, or is refused with a reason',
  ({ id }) => {
    for (const value of [...SAMPLES.map(([, sample]) => sample), ...stored]) {
      const written = write(value, id);
      const refused = written.text === undefined;
      expect(withSeverity('error', written).length > 0).toBe(refused);
      expect(roundtrip(value, id).verdict === 'refused').toBe(refused);
      if (!refused) expect(read(written.text!, { encoding: id }).value).toBeDefined();
    }
  },
);
