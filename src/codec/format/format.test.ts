import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDocument } from '../read/pipeline.ts';
import { format } from './format.ts';

const formatted = (text: string) => format(readDocument(text), {});

test.each([
  [
    'digits, escapes and duplicate keys',
    '{"a":1.10,"a":9007199254740993,"\\u00f8":[1E+2,{ },[\n]],"s":"{,\\":"}',
    '{\n  "a": 1.10,\n  "a": 9007199254740993,\n  "\\u00f8": [\n    1E+2,\n    {},\n    []\n  ],\n  "s": "{,\\":"\n}',
  ],
  [
    'comments',
    '// head [\n{"a":1, // it\'s one\n/* own */ "b" : /* mid */ 2\n// last\n}\n',
    '// head [\n{\n  "a": 1, // it\'s one\n  /* own */ "b": /* mid */ 2\n  // last\n}\n',
  ],
  ['JSON5', "{a:0x1F,b:'}',}", "{\n  a: 0x1F,\n  b: '}',\n}"],
  ['CRLF', '[1,\r\n2]', '[\r\n  1,\r\n  2\r\n]'],
  ['JSON Lines', '{"a":1,"b":[1,2]}\n{ "a":2 }\n', '{"a": 1, "b": [1, 2]}\n{"a": 2}\n'],
  [
    'Python',
    "{'at':datetime(2031,3,9), # when\n'c':<Color.RED: 1>,'t':(1,),'s':'''a,'b'''}",
    "{\n    'at': datetime(2031, 3, 9), # when\n    'c': <Color.RED: 1>,\n    't': (1,),\n    's': '''a,'b'''\n}",
  ],
  [
    'an object without a value',
    '[<a.B object at 0x7f00>,None]',
    '[\n    <a.B object at 0x7f00>,\n    None\n]',
  ],
  [
    'the mongo shell',
    '{_id:ObjectId("65a1b2c3d4e5f60718293a4b"),r:/a,[/{]/i}',
    '{\n  _id: ObjectId("65a1b2c3d4e5f60718293a4b"),\n  r: /a,[/{]/i\n}',
  ],
  [
    'what Node prints',
    '{ at: 2031-03-09T07:30:00.000Z, f: [Function: f], n: 1n }',
    '{\n  at: 2031-03-09T07:30:00.000Z,\n  f: [Function: f],\n  n: 1n\n}',
  ],
  ['a Markdown fence', '```json\n{"a":1}\n```', '```json\n{\n  "a": 1\n}\n```'],
  ['a log line', '2031-03-09 07:30:00 [INFO] got {"a":1}', '2031-03-09 07:30:00 [INFO] got {\n  "a": 1\n}'],
])('keeps %s, and a second go changes nothing', (_, text, expected) => {
  expect(formatted(text)).toEqual({ text: expected });
  expect(formatted(expected)).toEqual({ text: expected });
});

test('JSON comes out as JSON.stringify indents it', () => {
  fc.assert(
    fc.property(fc.array(fc.jsonValue()), fc.constantFrom(0, 1, '\t'), (value, indent) => {
      expect(formatted(JSON.stringify(value, null, indent))).toEqual({
        text: JSON.stringify(value, null, 2),
      });
    }),
    { seed: 1 },
  );
});

test.each([
  ['{"a": 1 "b": 2}', 'has errors'],
  [btoa('{"inside": [1, 2, 3]}'), 'Use decoded text'],
])('%s is refused with a reason', (text, reason) => {
  expect(formatted(text)).toEqual({ refusal: expect.stringContaining(reason) });
});

test('a text that would read as another value is refused', () => {
  const reading = { ...readDocument('[1]'), value: readDocument('[2]').value };
  expect(format(reading, {})).toEqual({ refusal: expect.stringContaining('would change') });
});
