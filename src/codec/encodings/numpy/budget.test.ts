import { gzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { NOWHERE } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import { Budget } from './budget.ts';

test('payloads that each inflate within the limit do not pass it together', () => {
  const payload = gzipSync(new Uint8Array(1000));
  const budget = new Budget();
  budget.spend(LIMITS.growth - 1500, 'Earlier data', NOWHERE);
  expect(budget.inflate(payload, NOWHERE)).toHaveLength(1000);
  expect(() => budget.inflate(payload, NOWHERE)).toThrow(LimitError);
});
