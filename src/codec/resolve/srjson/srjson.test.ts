import { describe, expect, test } from 'vitest';
import { applyFix, lines, readConfig } from '../../testing/configs.ts';

describe('expansion', () => {
  test.each([
    ['#fff and 1 > 0', '#fff and 1 > 0'],
    ['x<s', 'x<s'],
    ['<>', '<>'],
    ['a < b <s>', 'a < b text'],
    ['<l.5>', '|MISSING:l.5|'],
    ['<o.0> <s.0>', 'zero |MISSING:s.0|'],
    ['<l.1.0><l.-2.1>', 'cb'],
    ['<t><f><z>', '|MISSING:t||MISSING:f||MISSING:z|'],
    ['<n.0> <n.1> <n.2> <n.3> <n.4>', '1.5 1000.0 1.0 0.1234567890123456 12345678901234567890'],
    ['<é>', 'ü'],
    ['<constructor><l.length>', '|MISSING:constructor||MISSING:l.length|'],
    ['<#prompt>', '|NO_ACTION_RESOLVER:prompt|'],
  ])('%s', (template, result) => {
    const text = `{"out": "${template}", "s": "text", "l": [["a", "b"], ["c"]], "o": {"0": "zero"}, "é": "ü",
      "t": true, "f": false, "z": null, "n": [1.50, 1e3, 1.0, 0.1234567890123456, 12345678901234567890]}`;
    expect(JSON.parse(readConfig('srjson', text).json!).out).toBe(result);
  });

  test.each([
    [['%', '%'], '%k% 100%', 'v 100%'],
    [['{{', '}}'], '{{k}} {k}', 'v {k}'],
  ] as const)('delimiters %j', (delimiters, template, result) => {
    expect(readConfig('srjson', `{"k":"v","o":"${template}"}`, { delimiters }).json).toBe(
      `{"k":"v","o":"${result}"}`,
    );
  });

  test('a memo entry is finished text, and cannot add a path', () => {
    const memo = { a: '<b>', gone: 'x' };
    const reading = readConfig('srjson', '{"a": "<#PROMPT>", "b": "<a><gone>"}', { memo });
    expect(reading).toMatchObject({ json: '{"a":"<b>","b":"<b>|MISSING:gone|"}', questions: [] });
  });
});

describe('faults', () => {
  test.each([
    ['<db.hots>', 'db.host', '<db.host>'],
    ['< db.host >', 'db.host', '<db.host>'],
    ['<only>', 'box.only', '<box.only>'],
    ['<l.7>', 'l.1', '<l.1>'],
    ['<db.password>', 'db', undefined],
  ])('%s is near %s', (tag, path, fixed) => {
    const document = (value: string) =>
      `{"db": {"host": "h"}, "l": [1, 2], "box": {"only": 1, "s": "\\n${value}"}}`;
    const reading = readConfig('srjson', document(tag));
    expect(reading.problems).toEqual([`missing-reference ${tag}`]);
    const [{ severity, message, fix }] = reading.findings;
    expect([severity, message]).toEqual([
      'warning',
      expect.stringContaining(`nearest existing path is “${path}”`),
    ]);
    expect(fix && applyFix(document(tag), fix)).toBe(fixed && document(fixed));
  });

  test('a cycle is reported once, as the whole chain', () => {
    const reading = readConfig('srjson', '{"in": "<a>", "a": "<o.b>", "o": {"b": "<l.0>"}, "l": ["x<a>"]}');
    expect(reading.problems).toEqual(['cycle <a>']);
    expect(reading.findings[0].message).toContain(': a → o.b → l.0 → a.');
  });
});

describe('actions', () => {
  const text = '{"l": ["x", ["<#PROMPT>"]], "auth": "<#PROMPT>:<#PASSWORD>", "use": "<auth>"}';

  test('each question is listed once, and stays as written until it is answered', () => {
    const reading = readConfig('srjson', text, { answers: { 'l.1.0': '#1 > 0' } });
    expect(reading.questions.map((each) => [each.path, each.secret, reading.textAt(each)])).toEqual([
      ['l.1.0', false, '<#PROMPT>'],
      ['auth', false, '<#PROMPT>'],
      ['auth#2', true, '<#PASSWORD>'],
    ]);
    expect(reading.problems).toEqual(['unanswered <#PROMPT>', 'unanswered <#PASSWORD>']);
    expect(reading.json).toBe(
      '{"l":["x",["#1 > 0"]],"auth":"<#PROMPT>:<#PASSWORD>","use":"<#PROMPT>:<#PASSWORD>"}',
    );
  });

  test.each([
    [{ answers: { auth: 'bo', 'auth#2': 'hunter<hunter>' } }, 'bo:••••'],
    [{ resolveAction: (action: string) => (action === 'PASSWORD' ? 'hunter' : 'bo') }, 'bo:••••'],
    [{ memo: { auth: 'hunter' } }, '••••'],
  ])('a password reaches the value and nothing else: %j', (options, shown) => {
    const { json, findings, trace, stories } = readConfig('srjson', text, options);
    expect(JSON.parse(json!).use).toContain('hunter');
    expect(JSON.stringify([findings, trace.map((entry) => ({ ...entry, result: 0 }))])).not.toContain(
      'hunter',
    );
    expect(stories.at(-1)!.steps!.at(-1)).toBe(`result '${shown}'`);
  });

  test('a resolver answers any action, or leaves it to the built-in rules', () => {
    const resolveAction = (action: string, path: string) => (action === 'WHERE' ? `${path}@<k>` : undefined);
    const { json } = readConfig('srjson', '{"k": 1, "a": ["<#WHERE>", "<#X>"]}', { resolveAction });
    expect(json).toBe('{"k":1,"a":["a.0@1","|NO_ACTION_RESOLVER:X|"]}');
  });

  test('an answer cannot ask again, and a dotted key does not take a path’s answer', () => {
    const answers = { 'a.b': '<#PROMPT>!', 'a\\.b': 'key', 'c.d': 'alone' };
    const { json } = readConfig(
      'srjson',
      '{"a": {"b": "<#PROMPT>"}, "a.b": "<#PROMPT>", "c.d": "<#PROMPT>"}',
      { answers },
    );
    expect(json).toBe('{"a":{"b":"<#PROMPT>!"},"a.b":"key","c.d":"alone"}');
  });
});

test('a reference is traced through its chain', () => {
  const { stories } = readConfig(
    'srjson',
    '{"url": "\\"\\u003cdb.at>", "db": {"at": "h:<port>"}, "port": 80}',
  );
  expect(stories[0]).toEqual({
    what: 'reference resolved <db.at>',
    at: '\\u003cdb.at>',
    path: '$.url',
    definition: '"h:<port>"',
    steps: [
      `written '"<db.at>' @ "\\"\\u003cdb.at>"`,
      `<db.at> is written 'h:<port>' @ "h:<port>"`,
      `<port> is '80' @ 80`,
      `so <db.at> is 'h:80' @ "h:<port>"`,
      `result '"h:80'`,
    ],
  });
});

test.each([
  ['{"a": "x", "b": "<a>/y"}', 'json', true],
  ['{"a": "<#PASSWORD>"}', 'json', true],
  ['{"a": "x", "b": "<a> <nope>"}', 'json', true],
  ['{"a": "<b>", "b": "<a>"}', 'json', true],
  ['{"a": "x", "b": "<a>", "c": "<i>hi</i>"}', 'json', true],
  ['{"b": "x", "br": "y", "c": "<b>hi</b>", "d": "a<br>b"}', 'json', false],
  ['{"name": "<name>", "from": "Ann <ann@example.org>", "if": "1 < 2"}', 'json', false],
])('%s is detected as %s', (text, syntax, offered) => {
  const reading = readConfig('auto', text);
  expect(reading.syntax).toBe(syntax);
  expect(reading.findings.flatMap(({ offer }) => offer ?? [])).toEqual(
    offered ? [{ action: 'use-syntax', syntax: 'srjson' }] : [],
  );
});

describe('size', () => {
  test('a chain of 10,000 references resolves, with a short story', () => {
    const reading = readConfig('srjson', `[${lines(10_000, (n) => `"<${n + 1}>"`, ',')},"end"]`);
    expect(JSON.parse(reading.json!)).toEqual(Array(10_001).fill('end'));
    expect(reading.trace[0].steps!.length).toBeLessThan(20);
  });

  test('doubling stops at the growth limit, and its trace stays short', () => {
    const { value, findings, trace } = readConfig(
      'srjson',
      `[${lines(60, (n) => `"<${n + 1}><${n + 1}>"`, ',')},"x"]`,
    );
    expect(value).toBeUndefined();
    expect(findings).toMatchObject([{ code: 'limit', message: expect.stringContaining('growth limit') }]);
    expect(Math.max(...trace.flatMap(({ steps }) => steps!.map(({ text }) => text.length)))).toBe(120);
  });
});
