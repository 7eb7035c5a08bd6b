import { expect, test } from 'vitest';
import { read } from '../../read/read.ts';

test.each(['{"__class__": "set", "__value__": "aab"}', '{"$builtins.set": "aab"}'])(
  'a finding about a part that %s does not spell out points at the tag',
  (tag) => {
    expect(read(`[1, ${tag}]`).problems).toMatchObject([
      { code: 'duplicate-member', start: 4, end: 4 + tag.length },
    ]);
  },
);
