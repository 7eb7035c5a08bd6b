import { expect, test } from 'vitest';
import { idleSettings } from './idle-settings.ts';
import { encodingById } from './registry.ts';

test.each([
  ['json', {}, []],
  ['orjson', {}, ['allowNan']],
  ['pydantic', {}, ['allowNan']],
  ['pydantic', { ser_json_inf_nan: 'constants' }, []],
  ['json-stringify', {}, ['allowNan', 'coerceKeys']],
])('the switches that do nothing for %s with %j', (id, library, expected) => {
  expect(idleSettings(encodingById(id)!, { releases: 'current', library })).toEqual(expected);
});
