import { describe, expect, test } from 'vitest';
import { diff, roundtrip, write } from '../index.ts';
import { allEncodings } from './registry.ts';
import { pythonValue, withSeverity, WRITTEN } from '../testing/fixtures.ts';

const sorted = (text = '') => [...text].sort().join('');

describe.each(allEncodings().filter(({ id }) => WRITTEN.some((row) => row.encoding === id)))(
  '$id does what its library was recorded doing',
  ({ id }) => {
    test.each(WRITTEN.filter((row) => row.encoding === id))('$id', (row) => {
      const value = pythonValue(row.python, { classes: row.classes });
      const options = { library: row.library };
      const written = write(value, id, options);
      if (row.refused) {
        expect(written.text).toBeUndefined();
        expect(withSeverity('error', written)[0].message).toContain(`${row.refused} at`);
      } else if (row.unordered) expect(sorted(written.text)).toBe(sorted(row.text));
      else expect(written.text).toBe(row.text);
      if (row.quirk && !row.refused) expect(withSeverity('warning', written), row.quirk).not.toEqual([]);

      const trip = roundtrip(value, id, options);
      if (row.verdict) expect(trip.verdict).toBe(row.verdict);
      if (row.back === undefined) expect(trip.value).toBeUndefined();
      else expect(diff(pythonValue(row.back), trip.value!).map(({ message }) => message)).toEqual([]);
    });
  },
);
