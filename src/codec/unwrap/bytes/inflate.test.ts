import { deflateSync, gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { inflate } from './inflate.ts';

const PARTS = ['{"row": "first"}\n', '', '{"row": "first"}\n', '{"row": "last"}\n'];
const MEMBERS = PARTS.map((part) => gzipSync(part, { level: 0 }));
const FILE = Buffer.concat(MEMBERS);
const text = (data) => Buffer.from(data).toString();

test('no flipped bit changes the data in silence', () => {
  const silent = [];
  for (let bit = 16; bit < FILE.length * 8; bit++) {
    const damaged = Buffer.from(FILE);
    damaged[bit >> 3] ^= 1 << (bit & 7);
    const { data, intact, surplus } = inflate(damaged, 'gzip');
    if (intact && surplus === 0 && text(data) !== PARTS.join('')) silent.push(bit);
  }
  expect(silent).toEqual([]);
});

test('a cut file is whole only where zlib says so', () => {
  for (let length = 2; length <= FILE.length; length++) {
    const cut = FILE.subarray(0, length);
    const isBoundary = MEMBERS.some(
      (_, count) => Buffer.concat(MEMBERS.slice(0, count + 1)).length === length,
    );
    expect([length, inflate(cut, 'gzip').intact]).toEqual([length, isBoundary]);
    if (isBoundary) expect(text(inflate(cut, 'gzip').data)).toBe(text(gunzipSync(cut)));
  }
});

test("a member's wrong length is damage", () => {
  const damaged = Buffer.from(FILE);
  damaged[MEMBERS[0].length - 4]++;
  expect(inflate(damaged, 'gzip').intact).toBe(false);
});

test.each([1, 3, 1024, 70_000])('%i zeros after or between members are padding', (length) => {
  const zeros = Buffer.alloc(length);
  const padded = inflate(Buffer.concat(MEMBERS.flatMap((member) => [member, zeros])), 'gzip');
  expect([text(padded.data), padded.intact, padded.surplus]).toEqual([PARTS.join(''), true, 0]);
  expect(inflate(Buffer.concat([deflateSync('[1]'), zeros]), 'zlib')).toMatchObject({
    intact: true,
    surplus: 0,
  });
});

test('other bytes after the data are counted', () => {
  const more = Buffer.from('{"late": 1}');
  expect(inflate(Buffer.concat([FILE, more]), 'gzip')).toMatchObject({ intact: true, surplus: 11 });
  expect(inflate(Buffer.concat([deflateSync('[1]'), more]), 'zlib')).toMatchObject({
    intact: true,
    surplus: 11,
  });
});
