import { expect, test } from 'vitest';
import { iframeElement, markdownLink } from './snippets.ts';

test.each([
  ['/#v1=a', '', '[Open in Roundtrip](/#v1=a)'],
  ['/#v1=a', ' __class__\n[x](y) <b>\\', String.raw`[\_\_class\_\_ \[x\](y) \<b\>\\](/#v1=a)`],
  ['/a(1)/#v1=a', 'T', '[T](/a%281%29/#v1=a)'],
])('Markdown for %s titled %j', (link, title, markdown) => {
  expect(markdownLink(link, title)).toBe(markdown);
});

test('a title cannot leave its attribute', () => {
  expect(iframeElement('/#embed=1&v1=a', '"><b>&')).toContain(
    '<iframe src="/#embed=1&amp;v1=a" title="&quot;&gt;&lt;b&gt;&amp;" ',
  );
});
