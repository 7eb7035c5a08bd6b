import { describe, expect, it } from 'vitest';
import { read } from '../../read/read.ts';
import { opened, written } from '../../testing/payloads.ts';

const geometry = (type: string, coordinates: string) => `{"type": "${type}", "coordinates": ${coordinates}}`;
const typed = (text: string) => read(text, { encoding: 'geojson' }).value!;

describe('geojson', () => {
  it.each([
    [geometry('Point', '[4.123457, 52.5]'), "Point('type': 'Point', 'coordinates': list(4.123457, 52.5))"],
    [
      geometry('Polygon', '[[[0, 0], [1, 0], [1, 1], [0, 0]]]'),
      "Polygon('type': 'Polygon', 'coordinates': list(list(list(0, 0), list(1, 0), list(1, 1), list(0, 0))))",
    ],
    [
      `{"type": "FeatureCollection", "features": [{"type": "Feature", "id": 1, "geometry": ${geometry('LineString', '[[0, 0], [1.5, 2]]')}, "properties": {"name": "Süd"}}, {"type": "Feature", "geometry": null, "properties": {}}]}`,
      "FeatureCollection('type': 'FeatureCollection', 'features': list(" +
        "Feature('type': 'Feature', 'id': 1, 'geometry': LineString('type': 'LineString', 'coordinates': list(list(0, 0), list(1.5, 2))), 'properties': dict('name': 'Süd')), " +
        "Feature('type': 'Feature', 'geometry': None, 'properties': dict())))",
    ],
    [
      `{"place": {"type": "depot", "at": ${geometry('Point', '[1, 2.50]')}}}`,
      "dict('place': dict('type': 'depot', 'at': Point('type': 'Point', 'coordinates': list(1, 2.50))))",
    ],
  ])('opens, detects and rewrites %s', (text, value) => {
    expect(opened(text, 'geojson')).toEqual({ value, problems: [] });
    expect(read(text).encoding).toBe('geojson');
    expect(written(typed(text), 'geojson')).toEqual({ text, verdict: 'lossless', problems: [] });
  });

  it.each([
    [geometry('Point', '[1, "2"]'), 'error malformed-tag at "2"'],
    [geometry('Point', '[1]'), 'error malformed-tag at [1]'],
    [geometry('LineString', '[7, 8]'), 'error malformed-tag at 7'],
    [geometry('LineString', '[[7, 8]]'), 'warning geojson-too-few-positions at [[7, 8]]'],
    [geometry('Polygon', '[[[0, 0], [1, 0], [1, 1], [0, 1]]]'), 'warning geojson-open-ring at [0, 1]'],
    [geometry('Point', '[37.8, -122.4]'), 'warning geojson-latitude at [37.8, -122.4]'],
    ['{"type": "Feature", "geometry": 5, "properties": null}', 'error malformed-tag at 5'],
    ['{"type": "Feature", "geometry": null, "properties": []}', 'error malformed-tag at []'],
    ['{"type": "FeatureCollection", "features": [true]}', 'error malformed-tag at true'],
    ['{"type": "Point"}', 'warning geojson-member at {"type": "Point"}'],
  ])('locates the fault in %s', (text, problem) => {
    expect(opened(text, 'geojson').problems).toEqual([problem]);
  });

  it.each([
    geometry('Point', '[4.1234567, 52.5]'),
    `[${geometry('Point', '[1, 2]')}, ${geometry('Point', '[1e-7, 2]')}]`,
  ])('is detected in %s, whatever its digits', (text) => {
    const { encoding, value } = read(text);
    expect([encoding, written(value!, 'geojson').text]).toEqual(['geojson', text]);
  });

  it.each([geometry('Point', '[{"x": 1}]'), '{"type": "Feature", "title": "Dark mode", "geometry": "flat"}'])(
    'is not detected in %s',
    (text) => {
      expect(read(text)).toMatchObject({ encoding: 'none', problems: [] });
    },
  );

  it('gives way to the tags of another encoding', () => {
    const point = geometry('Point', '[1, 2]');
    expect(read(`[${point}, ${point}, {"__class__": "date", "__value__": "2020-01-02"}]`).encoding).toBe(
      'jsonplus',
    );
  });

  it('keeps every digit, and warns that the library rounds when it reads', () => {
    const text = '{"coordinates": [4.1234567, 0.12345678], "type": "Point"}';
    expect(opened(text, 'geojson').value).toContain('4.1234567');
    expect(written(typed(text), 'geojson')).toEqual({
      text: geometry('Point', '[4.1234567, 0.12345678]'),
      verdict: 'changed',
      problems: ['coordinates-rounded at $.coordinates[0]'],
    });
  });

  it.each([
    ["{'type': 'Point', 'coordinates': [0.1234567, 1]}", geometry('Point', '[0.1234567, 1]'), 'changed'],
    ["{'type': 'Feature'}", '{"type": "Feature"}', 'changed'],
    ["{'type': 'FeatureCollection'}", '{"type": "FeatureCollection"}', 'unreadable'],
    ["[{1: 2, '1': 3}]", '[{"1": 3}]', 'changed'],
    ['[nan]', undefined, 'refused'],
  ])('writes the plain %s', (source, text, verdict) => {
    expect(written(source, 'geojson')).toMatchObject({ text, verdict });
  });

  it('cannot read the NaN that it was allowed to write', () => {
    expect(written('[nan]', 'geojson', { allowNan: true })).toMatchObject({
      text: '[NaN]',
      verdict: 'unreadable',
    });
  });
});

it('a geometry beside a Python-only type is not detected, since the library would refuse the rest', () => {
  const point = "{'type': 'Point', 'coordinates': [1, 2]}";
  expect([read(`[${point}, 1]`).encoding, read(`[${point}, date(2031, 3, 9)]`).encoding]).toEqual([
    'geojson',
    'none',
  ]);
});
