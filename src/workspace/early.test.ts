import { gzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { openApi } from '../../worker/testing/open.ts';
import { encodeText } from '../codec/unwrap/bytes/charsets.ts';
import { EMPTY_DOCUMENT, EMPTY_INPUT, INITIAL_OUTPUT } from './document.ts';
import { whyReplaced, withHeadsOnly } from './early.ts';
import { requestFor } from './request.ts';

const rows = (row) => Array.from({ length: 500 }, (_, index) => row(index));
const RECORDS = rows((id) => ({ id, name: `it's, [é😀] "${id}"`, tags: ['a', 'b'], at: { x: id / 4 } }));
const TAGGED = rows((id) => ({ id, tags: { __class__: 'set', __value__: ['a', 'b', String(id)] } }));
const utf8 = (text) => encodeText(text, 'utf-8');

function glanceAndRead(content, settings = {}) {
  const document = { ...EMPTY_DOCUMENT, ...settings, input: { ...EMPTY_INPUT, content } };
  const { api } = openApi();
  const asking = { generation: 1, preferRecovered: false, secrets: {} };
  const guess = api.glance(requestFor(withHeadsOnly(document), asking));
  const report = api.analyse(requestFor(document, asking));
  const { input, outputs } = report;
  const outcome = { reading: input, inputStart: input.window?.text, output: outputs?.compat };
  return { guess, report, why: whyReplaced(guess, 'compat', outcome, document) };
}

describe('the start that is guessed from the head is the start of the whole, for', () => {
  test.each(
    Object.entries({
      'one line': JSON.stringify(RECORDS),
      'indented, with CRLF': JSON.stringify(RECORDS, null, 2).replaceAll('\n', '\r\n'),
      'records under keys': JSON.stringify({ count: 500, result: { data: RECORDS }, next: null }),
      'records by id': JSON.stringify(Object.fromEntries(RECORDS.map((record) => [`k${record.id}`, record]))),
      tags: JSON.stringify(TAGGED, null, 1),
      'one long tag': JSON.stringify({ __class__: 'tuple', __value__: RECORDS }),
      'JSON Lines': RECORDS.map((record) => JSON.stringify(record)).join('\n'),
      'UTF-8': utf8(JSON.stringify(RECORDS)),
      'UTF-16': encodeText(JSON.stringify(RECORDS), 'utf-16'),
      gzip: gzipSync(
        utf8(
          JSON.stringify(
            rows((id) => [id, RECORDS[id], rows((each) => Math.sin(id + each / 7)).slice(0, 9)]),
          ),
        ),
      ),
      JSONP: `show(${JSON.stringify(RECORDS)});`,
      JSONC: `[\n${rows((id) => `  // it's [number ${id}\n  {"id": ${id}, "name": "some name"}`).join(',\n')}\n]`,
      Python: `[${rows((id) => `{'id': ${id}, 'at': datetime.date(2031, 3, 9), 'b': b'(', 'n': None}`).join(', ')}]`,
      JavaScript: `const rows = [${rows((id) => `{ id: ${id}n, at: new Date(${id}), name: 'some, name' }`).join(', ')}];`,
      YAML: rows((id) => `- id: ${id}\n  name: it is, number ${id}\n  at:\n    x: 1\n`).join(''),
    }),
  )('%s', (_, content) => {
    const { guess, report, why } = glanceAndRead(content);
    expect(why).toBeUndefined();
    for (const pane of ['exact', 'compat']) {
      const { text } = guess.outputs[pane].window;
      expect(text.length).toBeGreaterThan(2000);
      expect(report.outputs[pane].window.text.slice(0, text.length)).toBe(text);
    }
    const { text } = guess.inputs.input;
    expect((report.input.window?.text ?? content).slice(0, text.length)).toBe(text);
    expect(guess.reading.needsNoTags).toBe(report.needsNoTags);
  });
});

const PLAIN = JSON.stringify(RECORDS).slice(0, -1);
const SORTED = { output: { exact: INITIAL_OUTPUT, compat: { ...INITIAL_OUTPUT, sortKeys: true } } };
const LATIN = `[${rows(() => '"Ã© and some more words to fill the row"').join()}, "é"]`;

test.each([
  ['tags further on', `{"json": ${PLAIN}], "meta": {"values": {"0.tags": ["set"]}}}`],
  [
    'needs more than plain JSON',
    `[${rows(() => "{'name': 'é and some more words to fill the row'}").join()}, (1,)]`,
  ],
  ['sort before them', `{"z": ${PLAIN}], "a": 1}`, SORTED],
  ['another syntax', `${PLAIN}]\n[1]\n[2]`],
  [
    'another character set',
    Uint8Array.from(`${LATIN.slice(0, -1)}${', "é"'.repeat(600)}]`, (letter) => letter.charCodeAt(0)),
  ],
  ['an error further on', `${PLAIN}, ${'['.repeat(1001)}`],
])('a wrong start is explained: %s', (reason, content, settings) => {
  expect(glanceAndRead(content, settings).why).toContain(reason);
});

test('a head with errors, or with no place to cut, shows only the input', () => {
  for (const content of [`[1 2, ${PLAIN}]]`, JSON.stringify('x'.repeat(20_000))]) {
    const { guess } = glanceAndRead(content);
    expect([guess.inputs.input.text.slice(0, 9), guess.outputs]).toEqual([content.slice(0, 9), {}]);
  }
});
