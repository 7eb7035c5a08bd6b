import fc from 'fast-check';
import { expect, it } from 'vitest';
import { stringify } from 'yaml';
import { read, write } from '../index.ts';
import { compact } from './testing/results.ts';

const NAMES = ['id', 'name', 'a', 'b', '0', 'data', 'event', 'db.host'];
/** What some syntax, wrapper or library gives a meaning. None is a whole tag that only one of them writes. */
// prettier-ignore
const LOOKALIKES = [
  '<b>x</b>', '<linux>', '<#PROMPT>', '<think>x</think>', '<tool_call>{"a":1}</tool_call>', '{{id}}', '{...}', 'nil', '&quot;a&quot;', '[&#34;',
  '{\\x22a\\x22:1}', '\u001b[1m', '^[[0m', '```json\n[1]\n```', 'data: {"a":1}\n\n', '10:00:00 INFO id=1 n=2', "curl a.b -d '[1]'",
  'map[a:1]', 'a:1:{', '[server]\na = 1', 'a,b\n1,2', '*a', '!!str', '// c', '# c', 'jsn_vars', 'py/id', '$date', '__datetime__',
  '@"soon"', '@2030-01-02', 'json://1', '$2030-01-02', '~#set', '#num', "ObjectId('65aa00bb11cc22dd33ee44ff')", 'eyJhbGciOiJub25lIn0.e30.',
];
const name = fc.constantFrom(...NAMES);
const piece = fc.oneof(
  name,
  name.map((key) => `<${key}>`),
  name.map((key) => `\${${key}}`),
  fc.constantFrom(...LOOKALIKES),
  fc.string({ maxLength: 4 }),
);
const text = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(''));
const key = fc.oneof(
  name,
  name.map((key) => `<${key}>`),
  name.map((key) => `${key}(base)`),
);

function documentsOf(leaf, keys) {
  return fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, leaf, tie('document')),
    document: fc.oneof(
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(keys, tie('value'), { maxKeys: 4, noNullPrototype: true }),
    ),
  })).document;
}

it('opens any valid JSON as itself, whatever its strings look like', () => {
  const documents = documentsOf(fc.oneof(text, text, fc.integer(), fc.constantFrom(null, true)), key);
  const property = fc.property(documents, fc.constantFrom(0, 2, '\t'), (json, indent) => {
    const { value, steps, partial } = read(JSON.stringify(json, null, indent));
    expect([steps.map(({ id }) => id), partial]).toEqual([['json', 'none'], false]);
    expect(compact(value)).toBe(JSON.stringify(json));
  });
  fc.assert(property, { seed: 13, numRuns: 1500 });
});

const pretty = (json) => JSON.stringify(json, null, 2);
const python = (json) =>
  JSON.stringify(json).replaceAll('"', "'").replaceAll(':', ': ').replaceAll(',', ', ');
const bareKeys = (json) => python(json).replace(/'(\w+)':/g, '$1:');
const SPELLINGS = [
  JSON.stringify,
  pretty,
  python,
  bareKeys,
  stringify,
  (json) => bareKeys(json).replaceAll("'", ''),
];

/** Each gets two documents and a word, and need not use all three. */
// prettier-ignore
const SURROUNDINGS = [
  (one) => one,
  (one, two) => `${one}\n${two}`,
  (one, _, word) => `${one} ${word}`,
  (one, _, word) => `10:00:00 INFO user=${word} ${one}`,
  (one, _, word) => `INFO:root:id='${word}' value=${one}`,
  (one, two) => `10:00:00 INFO sent=${one} ${two}`,
  (one, two, word) => `${one}\nretrying ${word}\n${two}\n`,
  (one, two, word) => `${one}\nError: ${word}\n    at f (a.js:1:2)\n${two}\n`,
  (one, two, word) => [one, word, two].map((data) => `${data.trim().replace(/^/gm, 'data: ')}\n\n`).join(''),
  (one, _, word) => `${word}\n${one}`.replace(/^/gm, 'web-1  | '),
  (one, two) => `<think>${one}</think>\n${two}`,
  (one, two, word) => `${word}\n<tool_call>${one}</tool_call>\n<tool_call>${two}</tool_call>`,
  (one, two) => `curl example.com -d '{"a": 1}' -d '${one.replaceAll("'", '')}'\n${two}`,
  (one, two) => `\`\`\`\n${one}\n\`\`\`\n\`\`\`\n${two}\n\`\`\``,
  (one, two) => `>>> a\n${one}\n>>> b\n${two}`,
];

it('has every string and number of an input in the value, or in a problem that says it was left out', () => {
  const documents = documentsOf(fc.constantFrom('text', 'number'), fc.constantFrom('k', 'l', 'm', 'n'));
  const inputs = fc.tuple(
    documents,
    documents,
    fc.constantFrom(...SPELLINGS),
    fc.constantFrom(...SURROUNDINGS),
  );
  const property = fc.property(inputs, ([one, two, spell, surround]) => {
    let count = 7000;
    const unique = (json) =>
      JSON.parse(
        JSON.stringify(json).replace(/"(text|number)"/g, (_, kind) =>
          kind === 'text' ? `"w${count++}"` : String(count++),
        ),
      );
    const input = surround(spell(unique(one)), spell(unique(two)), `w${count++}`);
    const { value, problems } = read(input);
    // A refusal loses nothing.
    if (!value) return void expect(problems.map(({ severity }) => severity)).toContain('error');
    const kept = write(value, 'plain').text;
    const reports = problems.filter(
      ({ code, severity }) => severity === 'error' || /left-out|^log-(?:message|suffix)/.test(code),
    );
    // A program's value is one expression, and this note speaks for the whole of the rest.
    if (problems.some(({ code }) => code === 'value-chosen'))
      reports.push({ start: 0, end: input.length, message: '' });
    const isReported = ({ 0: token, index }) =>
      reports.some(
        (problem) =>
          problem.message.includes(token) ||
          [problem, ...(problem.fix?.edits ?? [])].some(({ start, end }) => start <= index && index < end),
      );
    const vanished = [...input.matchAll(/7\d{3}/g)].filter(
      (token) => !kept.includes(token[0]) && !isReported(token),
    );
    expect(vanished.map(String), input).toEqual([]);
  });
  fc.assert(property, { seed: 13, numRuns: 1500 });
});
