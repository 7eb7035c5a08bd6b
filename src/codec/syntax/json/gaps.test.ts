import { expect, test } from 'vitest';
import { read, roundtrip } from '../../index.ts';
import { codesOf, compact, fixed } from '../../read/testing/results.ts';

test.each(['{...}', '[...]', '{ … }', '...'])('%s in JSON is a value that was left out', (dots) => {
  const result = read(`{"user": ${dots}, "n": 2}`);
  expect([result.syntax, codesOf(result)]).toEqual(['json', ['omitted']]);
  expect(result.value.items).toMatchObject([{ kind: 'opaque', text: dots }, { text: '2' }]);
  expect(roundtrip(result.value, 'json').certain).toBe(false);
});

test.each([
  ['[1, 2, 3, ...]', '[1,2,3]'],
  ['{"a": [1, ... and 5 more]}', '{"a":[1]}'],
  ['[\n {"a": 1},\n ...\n {"a": 9}\n]', '[{"a":1},{"a":9}]'],
])('the dots in %j are items that were left out', (text, json) => {
  const result = read(text);
  expect([codesOf(result), compact(result.value)]).toEqual([['ellipsis'], json]);
});

test.each([
  ['[1, [...]]', 'ref'],
  ["['a', [...]]", 'ref'],
  ['["a", [...], None]', 'opaque'],
])('only what Python could have printed is a cycle: %s', (text, kind) => {
  expect(read(text).value.items[1].kind).toBe(kind);
});

test.each([
  ...[
    '{{id}}',
    '{{ id | tojson }}',
    '{{{id}}}',
    '{{w}}px',
    '${id}',
    '#{id}',
    '$ID',
    '<%= id %>',
    '{% uuid %}',
  ],
  ...['{% if a %}1{% else %}2{% endif %}', '%s', '%(id)d', '{id}', '<id>', '<your key>'],
])('the placeholder %s is kept and named', (placeholder) => {
  const text = `{"id": ${placeholder}, "n": 2}`;
  const result = read(text);
  expect(result.problems).toMatchObject([
    { code: 'placeholder', message: expect.stringContaining(placeholder) },
  ]);
  expect(result.value.items[0]).toMatchObject({ kind: 'opaque', text: placeholder });
  expect(JSON.parse(fixed(text, result))).toEqual({ id: placeholder, n: 2 });
});

test("a template's statements are left out, and a key can be a placeholder", () => {
  const result = read('{"a": 1, {% if b %}{{key}}: 2{% endif %}}');
  expect([codesOf(result), compact(result.value)]).toEqual([
    ['template-statement', 'placeholder'],
    '{"a":1,"{{key}}":2}',
  ]);
});
