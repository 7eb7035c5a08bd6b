import { expect, test } from 'vitest';
import { diff, read, write } from '../index.ts';
import { pythonRepr } from '../syntax/python/print.ts';

test.each([
  "array(['1969-12-31T23:59:59.999999999', '2024-05-17T09:30:15.000000001'],\n      dtype='datetime64[ns]')",
  "array(['1970-01-01T00:00:01.000000000002'], dtype='datetime64[ps]')",
  "array(['1969-11', '2024-05'], dtype='datetime64[M]')",
  "array(['2024-05-16'], dtype='datetime64[W]')",
  "array([-3], dtype='timedelta64[fs]')",
])('%s prints as it was read, and survives as bytes', (source) => {
  const { value } = read(source, { syntax: 'python' });
  expect(pythonRepr(value!)).toBe(source);
  expect(diff(value!, read(write(value!, 'ndarray-base64').text!).value!)).toEqual([]);
});

test.each([
  ["'2024-05-17T09:30:15.000000001'", 'ns', '1715938215000000001'],
  ["'2024-05-17T11:30:00+0200'", 's', "'2024-05-17T09:30'"],
  ["'2024'", 'D', '19723'],
])('%s in %s is %s, in Python source and in a payload', (cell, unit, same) => {
  const python = (text) => read(`array([${text}], dtype='datetime64[${unit}]')`, { syntax: 'python' }).value!;
  const payload = `{"__ndarray__": [${cell.replaceAll("'", '"')}], "dtype": "datetime64[${unit}]", "shape": [1]}`;
  expect(diff(python(cell), python(same))).toEqual([]);
  expect(diff(read(payload).value!, python(same))).toEqual([]);
});
