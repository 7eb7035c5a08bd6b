import { expect, it } from 'vitest';
import * as library from './index.ts';

// A released export is a promise: add to this list on purpose, and never remove from it.
it('exports exactly the documented names', () => {
  expect(Object.keys(library).sort().join(' ')).toBe(
    'Complex DateTime Decimal Foreign Fraction FrozenSet Instance NDArray NamedTuple ObjectId PlainDate ' +
      'RoundtripError Time TimeDelta Tuple UUID diff dumpRecords dumps loadRecords loads query read ' +
      'readRecords roundtrip write writeRecords',
  );
});
