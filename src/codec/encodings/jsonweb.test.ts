import { describe, expect, it } from 'vitest';
import { read } from '../read/read.ts';
import { int, make } from '../value/build.ts';
import { opened, POINT, written } from '../testing/payloads.ts';

describe('jsonweb', () => {
  it.each([
    ['{"content": "nails", "id": 5, "__type__": "Crate"}', "Crate(content: 'nails', id: 5)"],
    [
      '[{"content": {"content": null, "id": 2, "__type__": "Crate"}, "id": 1, "__type__": "Crate"}]',
      'list(Crate(content: Crate(content: None, id: 2), id: 1))',
    ],
    [
      '{"content": "2020-01-02T03:04:05", "id": 3, "__type__": "Crate"}',
      "Crate(content: '2020-01-02T03:04:05', id: 3)",
    ],
  ])('opens %s and writes it again', (text, value) => {
    expect(opened(text, 'jsonweb')).toEqual({ value, problems: [] });
    const reading = read(text);
    expect(reading.encoding).toBe('jsonweb');
    expect(written(reading.value!, 'jsonweb')).toEqual({ text, verdict: 'lossless', problems: [] });
  });

  it.each([
    ['datetime.datetime(2020, 1, 2, 3, 4, 5, 6)', '"2020-01-02T03:04:05"', 'changed', ['datetime-cut at $']],
    ['datetime.date(5, 1, 2)', '"5-01-02"', 'changed', []],
    [
      "{'1': {'__type__': 'X'}, 1: 2}",
      '{"1": {"__type__": "X"}, "1": 2}',
      'unreadable',
      ['key-clash at $[1]', 'tag-collision at $["1"]'],
    ],
    ['[{1}]', undefined, 'refused', ['refused at $[0]']],
    ['datetime.time(1, 2)', undefined, 'refused', ['refused at $']],
    ["{'a': 1, '__type__': 'X'}", '{"a": 1, "__type__": "X"}', 'unreadable', ['tag-collision at $']],
  ])('writes %s', (source, text, verdict, problems) => {
    expect(written(source, 'jsonweb')).toEqual({ text, verdict, problems });
  });

  it('writes a custom type in name order, and reads it as that type', () => {
    const text = '{"x": 2, "y": 1, "__type__": "Point"}';
    const point = make('custom', { type: POINT, items: [int(1), int(2)] });
    expect(written(point, 'jsonweb')).toEqual({ text, verdict: 'lossless', problems: [] });
    expect(read(text, { customTypes: [POINT] }).value).toMatchObject({
      kind: 'custom',
      items: [{ text: '1' }, { text: '2' }],
    });
  });

  it('drops private attributes, which the constructor then misses', () => {
    const value = make('custom', { type: { ...POINT, fields: ['_y', 'x'] }, items: [int(1), int(2)] });
    expect(written(value, 'jsonweb')).toMatchObject({
      verdict: 'unreadable',
      problems: ['dropped-attribute at $._y'],
    });
  });

  it('locates a malformed tag and shows the rest', () => {
    expect(opened('[{"__type__": 7}, {"__type__": "A"}]', 'jsonweb')).toEqual({
      value: "list(dict('__type__': 7), A())",
      problems: ['error malformed-tag at 7'],
    });
  });

  it('is not detected from a lower-case name', () => {
    expect(read('{"__type__": "datetime", "year": 2020}').encoding).toBe('none');
  });
});
