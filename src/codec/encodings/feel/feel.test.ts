import { describe, expect, it } from 'vitest';
import { read } from '../../read/read.ts';
import { make, str } from '../../value/build.ts';
import { opened, POINT, written } from '../../testing/payloads.ts';

const atString = (content: string) => JSON.stringify(`@"${content}"`);

describe('feel', () => {
  it.each([
    ['2021-01-02', 'date 2021-01-02'],
    ['2021-01-02T03:04:05', 'datetime 2021-01-02 03:04:05'],
    ['2021-01-02T03:04:05.250000+02:00', 'datetime 2021-01-02 03:04:05.250000+02:00'],
    ['2021-07-01T12:00:00@Europe/Paris', 'datetime 2021-07-01 12:00:00+02:00 Europe/Paris'],
    ['03:04:05', 'time 03:04:05'],
    ['P2DT5H', 'timedelta 2 days, 5:00:00'],
    ['-P0DT0H1M30.500000S', 'timedelta -1 day, 23:58:29.500000'],
    ['PT0.000001S', 'timedelta 0:00:00.000001'],
    ['P4Y2M', 'months 50'],
    ['(2021-01-02 .. 2021-12-31)', "interval('(', date 2021-01-02, date 2021-12-31, ')')"],
    [']1..5.5]', "interval('(', 1, 5.5, ']')"],
    ['["a" .. "z"[', "interval('[', 'a', 'z', ')')"],
  ])('opens and detects %s', (content, value) => {
    expect(opened(atString(content), 'feel')).toEqual({ value, problems: [] });
    expect(read(atString(content)).encoding).toBe('feel');
  });

  it.each(['not a date', '', 'P', '1 + 1'])('leaves "%s" a string', (content) => {
    expect(opened(atString(content), 'feel')).toEqual({ value: `'@"${content}"'`, problems: [] });
    expect(read(atString(content)).encoding).toBe('none');
  });

  it.each(['2021-02-30', '12:00:00@No/Where', 'P9999999999D', '[2021-13-01 .. 5]'])(
    'locates the impossible %s',
    (content) => {
      expect(opened(`[${atString(content)}, ${atString('P1M')}]`, 'feel')).toEqual({
        value: `list('@"${content}"', months 1)`,
        problems: [`error malformed-tag at ${atString(content)}`],
      });
    },
  );

  it.each([
    ['datetime.date(2021, 1, 2)', atString('2021-01-02'), 'lossless', []],
    ['datetime.timedelta(seconds=-90.5)', atString('-P0DT0H1M30.500000S'), 'lossless', []],
    ['datetime.timedelta(seconds=1.001)', atString('P0DT0H0M1.001000S'), 'changed', ['duration-cut at $']],
    ["('[', 1.0, 5.0, ')')", atString('[1.0 .. 5.0)'), 'lossless', []],
    ['[1]', '[1]', 'changed', []],
    [`'@"P1D"'`, atString('P1D'), 'changed', ['tag-collision at $']],
    [
      'datetime.datetime(2021, 1, 2, 0, 0, tzinfo=datetime.timezone(datetime.timedelta(hours=15)))',
      atString('2021-01-02T00:00:00+15:00'),
      'changed',
      ['unreadable-offset at $'],
    ],
    ["[Decimal('1')]", undefined, 'refused', ['refused at $[0]']],
  ])('writes %s', (source, text, verdict, problems) => {
    expect(written(source, 'feel')).toEqual({ text, verdict, problems });
  });

  it('writes months, and a custom type as a context', () => {
    const value = make('custom', { type: POINT, items: [make('months', { text: '-50' }), str('a')] });
    expect(written(value, 'feel').text).toBe(`{"y": ${atString('-P4Y2M')}, "x": "a"}`);
  });
});
