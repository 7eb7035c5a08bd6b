import { expect, test } from 'vitest';
import { bool, dictOf, float, int, list, make, nullValue, str } from './build.ts';
import { typeName } from './type-names.ts';
import { UTC } from './zones.ts';

const NOON = { year: 2024, month: 2, day: 29, hour: 12, minute: 0, second: 0, microsecond: 0 };

test.each([
  ['None', 'null', nullValue()],
  ['bool', 'boolean', bool(true)],
  ['int', 'number', int(1)],
  ['float', 'number', float(1.5)],
  ['bigint', 'BigInt', make('int', { text: '1', subtype: 'bigint' })],
  ['str', 'string', str('a')],
  ['list', 'array', make('ref', { target: list([]) })],
  ['dict', 'object', dictOf([])],
  ['Map', 'Map', make('dict', { keys: [], items: [], subtype: 'Map' })],
  ['set', 'Set', make('set', { items: [] })],
  ['bytes', 'Uint8Array', make('bytes', { data: new Uint8Array() })],
  ['datetime', 'Date', make('datetime', { ...NOON, zone: UTC })],
  ['datetime', 'DateTime', make('datetime', { ...NOON, microsecond: 1, zone: UTC })],
  ['datetime', 'DateTime', make('datetime', NOON)],
  ['Point', 'Point', make('record', { name: 'Point', fields: [], items: [] })],
])("Python's %s is JavaScript's %s", (python, javascript, value) => {
  expect([typeName(value), typeName(value, 'javascript')]).toEqual([python, javascript]);
});
