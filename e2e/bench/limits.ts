import { gzipSync } from 'node:zlib';
import { read, write } from 'roundtrip-playground';
import { MB } from './documents.ts';
import { ms, race, type Figure } from './figures.ts';

const levels = (level: (index: number) => string) =>
  Array.from({ length: 60 }, (_, index) => level(index)).join(', ');

function readAndWrite(input: string | Uint8Array, options = {}) {
  const { value, problems } = read(input, options);
  return value ? [...problems, ...write(value, 'plain').problems] : problems;
}

/** How long each hostile input takes to be refused. One that is not refused fails the run. */
export function limitFigures(): Figure[] {
  const bomb = new Uint8Array(gzipSync(Buffer.alloc(600 * MB, ' ')));
  const cases: Record<string, [string | Uint8Array, object?]> = {
    'A million levels of nesting': ['['.repeat(1_000_000)],
    'A gzip file that inflates to 600 MB': [bomb],
    'srjson references that double': [
      `{"k0": "x", ${levels((n) => `"k${n + 1}": "<k${n}><k${n}>"`)}}`,
      { syntax: 'srjson' },
    ],
    'jsn variables that double': [
      `{jsn_vars: {v0: [1], ${levels((n) => `v${n + 1}: ["\${v${n}}", "\${v${n}}"]`)}}, all: "\${v60}"}`,
      { syntax: 'jsn' },
    ],
    '`py/id` fan-out': [`[[0], ${levels((n) => `[{"py/id": ${n + 1}}, {"py/id": ${n + 1}}]`)}]`],
    'An array with a huge declared shape': ['{"__ndarray__": [], "dtype": "int8", "shape": [4000000000, 0]}'],
    '`1e999999999` as a Decimal': ['[1e999999999]', { numbers: 'decimal' }],
    '100 MB of YAML': ['- name: amber\n  size: 12\n'.repeat(4 * MB)],
    'An integer of a million digits': ['9'.repeat(1_000_000)],
  };
  return Object.entries(cases).map(([work, [input, options]]) => {
    if (!readAndWrite(input, options).some(({ code }) => code === 'limit'))
      throw new Error(`${work} was not refused.`);
    return { work, measured: ms(race({ refusal: () => readAndWrite(input, options) }, 3).refusal) };
  });
}
