import { deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { read } from '../index.ts';
import { readDocument } from '../read/pipeline.ts';
import { codesOf, compact, errorsOf, fixed } from '../read/testing/results.ts';
import { CHARSETS, decodeAs, encodeText } from './bytes/charsets.ts';
import { inflateWithinLimit } from './bytes/inflate.ts';

const DOCUMENT = '{"name":"Zoë 😀?>>","n":[1.50,2]}';
const base64 = (data: string | Uint8Array) => Buffer.from(data).toString('base64');
const pythonBytes = (data: Uint8Array) =>
  `b'${[...data].map((byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join('')}'`;
const unwrapping = ({ steps }: ReturnType<typeof read>) =>
  steps
    .slice(0, -2)
    .map(({ id }) => id)
    .join(' ');

describe('each wrapping gives the clean document', () => {
  const forms = ['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'] as const;
  it.each<[string, string | Uint8Array]>([
    ['', `\ufeff${DOCUMENT}`],
    ['utf-8', Buffer.from(`\ufeff${DOCUMENT}`)],
    ...forms.flatMap((form): [string, Uint8Array][] => [
      [form, encodeText(DOCUMENT, form)],
      [form, encodeText(DOCUMENT, form).subarray(form.includes('16') ? 2 : 4)],
    ]),
    ['gzip utf-8', gzipSync(DOCUMENT)],
    ['gzip utf-8', Buffer.concat([gzipSync(DOCUMENT.slice(0, 5)), gzipSync(DOCUMENT.slice(5))])],
    ['gzip utf-8', Buffer.concat([gzipSync(DOCUMENT), Buffer.alloc(30)])],
    ['gzip zlib utf-16le', gzipSync(deflateSync(encodeText(DOCUMENT, 'utf-16')))],
    ['base64 utf-8', base64(DOCUMENT).replace(/.{16}/g, '$&\r\n')],
    ['base64 utf-8', Buffer.from(DOCUMENT).toString('base64url')],
    ['base64 utf-8', `data:application/json;base64,${base64(DOCUMENT)}`],
    ['base64 zlib utf-8', base64(deflateSync(DOCUMENT))],
    ['percent utf-8', encodeURIComponent(DOCUMENT)],
    ['percent utf-8', encodeURI(DOCUMENT)],
    ['percent utf-8 log-prefix', String(new URLSearchParams({ data: DOCUMENT }))],
    ['percent utf-8 percent utf-8', encodeURIComponent(encodeURIComponent(DOCUMENT))],
    ['json-string json-string', JSON.stringify(JSON.stringify(DOCUMENT))],
    ['json-string base64 gzip utf-8', `"${base64(gzipSync(DOCUMENT))}"`],
    ['csv-cell', `"${DOCUMENT.replaceAll('"', '""')}"`],
    ['python-string', `'${DOCUMENT}'`],
    ['python-string gzip utf-8', pythonBytes(gzipSync(DOCUMENT))],
    ['log-prefix', `2030-01-15 09:30:00,120 [main] [12] INFO (app.py) sent ${DOCUMENT}`],
    ['ansi log-prefix', `\u001b[32mINFO\u001b[0m ${DOCUMENT} in 5 ms`],
    ['log-prefix', `const data = ${DOCUMENT};`],
    [
      'http http',
      `HTTP/1.1 100 Continue\r\n\r\nHTTP/2 200\r\ncontent-type: application/json\r\n\r\n${DOCUMENT}`,
    ],
    ['http', `POST /a HTTP/1.1\nHost: b\n\n${DOCUMENT}`],
    ['markdown', `Here it is:\n\`\`\`json\n${DOCUMENT}\n\`\`\`\nAnything else?`],
    ['markdown', `\`${DOCUMENT}\``],
    ['script-guard', `)]}',\n${DOCUMENT}`],
    ['jsonp', `handle(${DOCUMENT})`],
    ['jsonp', `/**/ typeof Cb === 'function' && Cb(${DOCUMENT});`],
    [
      'markdown base64 utf-8 http script-guard',
      `~~~\n${base64(`HTTP/1.1 200 OK\n\n)]}'\n${DOCUMENT}`)}\n~~~`,
    ],
  ])('%s (case %#)', (steps, input) => {
    const result = read(input);
    expect([unwrapping(result), compact(result.value), result.problems]).toEqual([steps, DOCUMENT, []]);
  });
});

describe('wrappers', () => {
  it.each([
    ...[
      '"123"',
      '1234',
      'true',
      '"[1] see below"',
      '"{name} is here"',
      '"SGVsbG8gdGhlcmUsIGZyaWVuZCE="',
      '"50%25"',
    ],
    ...[JSON.stringify('see {"a": 1}'), '["10:00:00",\n{"a": 1}\n]', '[true, [1]]', '// INFO {"a": 1}\n[1]'],
    ...["Decimal('1')", 'Point(x=1)', "b'abc'", "'[a]'", 'Counter({"a": 1})', 'deque([1])', 'array([1, 2])'],
    ...['Job(args={"a": 1})', 'OrderedDict([("a", 1)])', 'a: {"x": 1}\nb: {"y": 2}'],
  ])('leave %j alone', (text) => {
    const result = read(text);
    expect([unwrapping(result), errorsOf(result)]).toEqual(['', []]);
  });

  it('stay on under a named syntax, or when kept', () => {
    expect(read('"[1]"', { syntax: 'json' }).value?.kind).toBe('str');
    expect(read('"[1]"', { keepWrappers: ['json-string'] }).value?.kind).toBe('str');
    expect(codesOf(read(gzipSync(DOCUMENT), { keepWrappers: ['gzip'] }))).toEqual(['binary']);
  });

  it('keep positions and fixes true to the input when they only surround it', () => {
    const text = '```json\n{"a": 1 "b": "x\n```';
    const result = read(text);
    expect(result.problems[0]).toMatchObject({ line: 2, column: 9 });
    expect(fixed(text, result)).toBe('```json\n{"a": 1, "b": "x"}\n```');
  });

  it('offer no edits to the input when they rewrite it', () => {
    const text = base64('{"a": 1 "b": 2}');
    expect(readDocument(text)).toMatchObject({ inPlace: false, inputText: text, partial: true });
    expect(read(text).problems.map(({ code, fix }) => [code, fix])).toEqual([['missing-comma', undefined]]);
  });
});

describe('character sets', () => {
  const legacy = Buffer.from('["caf\xe9 \x80"]', 'latin1');

  it('announces a code page as a guess, and takes another', () => {
    const result = read(legacy);
    expect([compact(result.value), codesOf(result)]).toEqual(['["café €"]', ['guessed-charset']]);
    expect(result.steps[0]).toMatchObject({ id: 'windows-1252', guess: true });
    expect(compact(read(legacy, { charset: 'windows-1251' }).value)).toBe('["cafй Ђ"]');
  });

  it('refuses bytes that are not Unicode as strict JSON', () => {
    expect(errorsOf(read(legacy, { syntax: 'json' }))).toMatchObject([{ code: 'invalid-bytes', column: 6 }]);
  });

  it('keeps UTF-8 that is cut inside a character', () => {
    const result = read(Buffer.from('["é€').subarray(0, -1));
    expect([compact(result.value), codesOf(result)]).toEqual(['["é\ufffd"]', ['invalid-bytes', 'truncated']]);
  });

  it('can decode every one that it lists', () => {
    for (const { id } of CHARSETS.filter(({ id }) => !/utf-[13]/.test(id)))
      expect(decodeAs(Buffer.from('[1]'), id).text).toBe('[1]');
  });

  it('writes wide forms with a mark', () => {
    expect(Buffer.from(encodeText('a😀', 'utf-16')).toString('hex')).toBe('fffe61003dd800de');
    expect(Buffer.from(encodeText('a😀', 'utf-32be')).toString('hex')).toBe('0000feff000000610001f600');
  });
});

describe('compression', () => {
  const rows = JSON.stringify(Array.from({ length: 20_000 }, (_, index) => index * 7919));

  it.each([gzipSync, deflateSync])('inflates many steps, and salvages a cut stream (%#)', (compress) => {
    const bytes = compress(rows);
    expect(Buffer.from(inflateWithinLimit(bytes)!).toString()).toBe(rows);
    const result = read(bytes.subarray(0, 30_000));
    expect([result.partial, codesOf(result)]).toEqual([true, ['damaged-compression', 'truncated']]);
  });

  it.each([gzipSync, deflateSync])('notices a changed byte (%#)', (compress) => {
    const bytes = compress('[1111111]', { level: 0 });
    bytes[bytes.indexOf('111')] = 0x32;
    expect(inflateWithinLimit(bytes)).toBeUndefined();
    expect(codesOf(read(bytes))).toEqual(['damaged-compression']);
  });

  it('reads text that begins like a zlib header', () => {
    expect(compact(read(Buffer.from('80')).value)).toBe('80');
  });
});
