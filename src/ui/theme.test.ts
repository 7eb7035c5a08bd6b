import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const [light, dark] = readFileSync(new URL('theme.css', import.meta.url), 'utf8')
  .split('}')
  .map((block) =>
    Object.fromEntries([...block.matchAll(/--([\w-]+): #(\w{6});/g)].map(([, name, hex]) => [name, hex])),
  );

function luminance(hex: string) {
  const [red, green, blue] = [...Buffer.from(hex, 'hex')].map((byte) => {
    const level = byte / 255;
    return level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

const names = (pattern: RegExp) => Object.keys(light).filter((name) => pattern.test(name));
const combine = (texts: string[], surfaces: string[]) =>
  texts.flatMap((text) => surfaces.map((surface) => [text, surface]));

const PAIRS = [
  ...combine(names(/^text$|^text-muted$|-text$/), names(/^page$|^surface|^highlight$|-soft$/)),
  ...combine(names(/^code-/), ['surface', 'highlight', 'good-soft', 'danger-soft']),
  ...combine(['on-accent'], ['accent', 'accent-hover']),
];

test.each(Object.entries({ light, dark: { ...light, ...dark } }))('%s text meets WCAG AA', (_, colours) => {
  const tooFaint = PAIRS.filter((pair) => {
    const [darker, lighter] = pair.map((name) => luminance(colours[name]) + 0.05).sort((a, b) => a - b);
    return lighter / darker < 4.5;
  });
  expect(PAIRS.length).toBeGreaterThan(50);
  expect(tooFaint).toEqual([]);
});
