import { describe, expect, it } from 'vitest';
import { read, write } from '../index.ts';
import { codesOf } from '../read/testing/results.ts';

const JSON_TEXT = '{"id":7,"t":["é"]}';
const PYTHON = "{'id': 7, 't': ('é',)}";
const TWICE = `[${JSON_TEXT},${JSON_TEXT}]`;
const PRETTY = JSON.stringify(JSON.parse(JSON_TEXT), null, 2);
const fenced = (info: string, body: string) => `\`\`\`${info}\n${body}\n\`\`\`\n`;

function outcome(text: string) {
  const result = read(text);
  const wrappers = result.steps.filter(({ stage }) => stage === 'wrapper').map(({ id }) => id);
  const json = result.value && write(result.value, 'plain', { indent: 'compact', asciiOnly: false }).text;
  return [wrappers.join(' '), json, codesOf(result)];
}

describe('one document among other text', () => {
  it.each([
    ['log-prefix', `[2030-01-02 10:00:00] production.ERROR: Failed ${JSON_TEXT} []`],
    ['log-prefix', `[2030-01-02 10:00:00] {runner.py:12} INFO - ${JSON_TEXT}`],
    ['log-prefix', "10:00:00 INFO got OrderedDict([('id', 7), ('t', ['é'])])"],
    ['', "User { id: 7, t: [ 'é' ] }"],
    ['log-prefix python-string', String.raw`10:00:00 DEBUG body b'{"id":7,"t":["\xc3\xa9"]}'`],
    ['percent log-prefix', `https://example.com/?q=${encodeURIComponent(JSON_TEXT)}`],
    ['console', `>>> d = load()\n>>> pprint(d)\n${PYTHON}\n>>> `],
    ['console', `In [3]: d\nOut[3]: \n${PYTHON}\n\nIn [4]: `],
    ['console python-string', `(Pdb) p body\n'${JSON_TEXT}'`],
    ['console http', `me@box:~$ curl -i localhost\nHTTP/1.1 200 OK\nA: b\n\n${PRETTY}\nme@box:~$ `],
    ['http', `* Trying\n} [5 bytes data]\n< HTTP/2 200\n< nel: {"a":1}\n<\n${PRETTY}* Closing connection 0`],
    ['http chunked', 'HTTP/1.1 200 OK\r\n\r\n4\r\n{"id\r\nf\r\n":7,"t":["é"]}\r\n0\r\n\r\n'],
    ['markdown', `[Run](x) \`{it}\`:\n${fenced('sh', 'make')}It gives:\n${fenced('json {1}', JSON_TEXT)}`],
    ['markdown', `1. Send\n   \`\`\`json\n   ${JSON_TEXT}\n   \`\`\``],
    ['jsonp', `/*x*/\nchart.Query.setResponse(${JSON_TEXT});`],
    ['', ">>> d = {'id': 7,\n...      't': ['é']}"],
  ])('%s: %j', (wrappers, text) => {
    expect(outcome(text)).toEqual([wrappers, JSON_TEXT, []]);
  });

  it.each([
    ['log-prefix', `10:00:00 INFO ${JSON_TEXT} [1, 2]`],
    ['log-prefix', `10:00:00 INFO [exec-1] body=${JSON_TEXT}, status=200`],
    ['log-prefix json-string', `time="10:00:00" msg=${JSON.stringify(JSON_TEXT)}`],
    ['percent log-prefix', `https://example.com/?q=${encodeURIComponent(JSON_TEXT)}&z=2`],
    ['log-prefix', `10:00:00 INFO ${JSON_TEXT}\nEND RequestId: 1`],
    ['log-prefix', `START RequestId: 1\n2030-01-02T10:00:00Z\tINFO\t${JSON_TEXT}`],
    ['log-prefix', `Jan 02 10:00:00 host init[1]: Started.\nJan 02 10:00:01 host app[9]: ${JSON_TEXT}`],
    ['log-lines', `2030-01-15 09:30:00 body:\n${JSON_TEXT}`],
    ['markdown', fenced('', JSON_TEXT) + fenced('', '[2]')],
    ['console', `>>> a\n[2]\n>>> b\n${PYTHON}`],
  ])('%s warns of other data that it leaves out', (wrappers, text) => {
    expect(outcome(text)).toEqual([wrappers, JSON_TEXT, ['left-out']]);
  });

  it('reports a payload that closes too soon, and keeps its rest', () => {
    expect(outcome('10:00:00 INFO [x] {"a": 1}, "b": 2}')).toEqual([
      'log-prefix',
      '{"a":1,"b":2}',
      ['extra-bracket'],
    ]);
  });

  it.each([
    ['built = 2030-01-02 {"a": 1}\nname = b', String.raw`{"built":"2030-01-02 {\"a\": 1}","name":"b"}`],
    ["id=7 t=['é']", JSON_TEXT],
    ['>>> d = {\n"a": 1}', '{"a":1}'],
    ["level='INFO' u=User(id=1)", '{"level":"INFO","u":{"id":1}}'],
    ["app.Log(level='INFO', u=User(id=1))", '{"level":"INFO","u":{"id":1}}'],
    ['event: click\ndata: {"x": 1}', '{"event":"click","data":{"x":1}}'],
    ['10:00:00 INFO {"a": 1}\n10:00:01 INFO [1, 2]\n10:00:02 done', '[{"a":1},[1,2]]'],
    ['2\n[1]\n0', '[2,[1],0]'],
  ])('drops no data from %j', (text, json) => {
    expect(outcome(text)[1]).toBe(json);
  });
});

describe('several records', () => {
  it.each([
    [`10:00:00 INFO ${JSON_TEXT} (1 ms)\n10:00:01 INFO ${JSON_TEXT} [b]`, ['log-prefix', 'log-suffix']],
    [`10:00:00 INFO ${PRETTY}\n10:00:01 INFO ${PRETTY}`, ['log-prefix']],
    [`${Buffer.from(JSON_TEXT).toString('base64')}\n`.repeat(2), []],
    [`app.log:3:${JSON_TEXT}\napp.log:9:${JSON_TEXT}`, ['log-prefix']],
    [`event: a\ndata: ${JSON_TEXT}\n\ndata: ${JSON_TEXT}\n\ndata: [DONE]\n`, ['left-out', 'left-out']],
    [`INFO:a:${PYTHON}\nINFO:a:waiting\nINFO:a:${PYTHON}`, ['left-out', 'several-documents']],
  ])('%j', (text, codes) => {
    expect(outcome(text).slice(1)).toEqual([TWICE, codes]);
  });
});

describe('a string that holds a broken document', () => {
  it.each([JSON.stringify('[[1 2]\n [3]]'), "'[[1 2], [3]]'"])('%s stays valid, with an offer', (text) => {
    expect(read(text)).toMatchObject({
      value: { kind: 'str' },
      problems: [{ severity: 'info', path: '$', offer: { action: 'unwrap-string' } }],
    });
    const unwrapped = read(text, { unwrapStrings: ['$'] });
    expect([unwrapped.value?.kind, new Set(codesOf(unwrapped))]).toEqual([
      'list',
      new Set(['missing-comma']),
    ]);
  });
});
