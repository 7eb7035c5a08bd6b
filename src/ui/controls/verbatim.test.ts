import { expect, test } from 'vitest';
import { runsOf } from './verbatim.ts';

test.each([
  ['', ''],
  ['a  b\n\té😀', 'a  b\n\té😀'],
  ['$.אב.גד[0]', '$.«אב».«גד»[0]'],
  ["'שלום עולם' 12", "'«שלום עולם»' 12"],
  ['a\u202eb\u200b\u00a0\r', 'a‹\\u202e›b‹\\u200b›‹\\u00a0›‹\\u000d›'],
  ['م\u061cم', '«م»‹\\u061c›«م»'],
  ['\u{e0041}\ud800', '‹\\udb40\\udc41›‹\\ud800›'],
])('%j is shown as %j', (text, shown) => {
  const marks = { plain: ['', ''], 'right-to-left': ['«', '»'], escape: ['‹', '›'] };
  expect(
    runsOf(text)
      .map((run) => marks[run.kind].join(run.text))
      .join(''),
  ).toBe(shown);
});
