import { expect, it } from 'vitest';
import { read } from '../read/read.ts';
import type { DateTimeValue } from './model.ts';
import { utcOffset } from './zones.ts';

function open(zone: string) {
  const { value, problems } = read(`datetime.datetime(2024, 7, 1, tzinfo=${zone})`, { syntax: 'python' });
  return [utcOffset(value as DateTimeValue), ...problems.map(({ message }) => message)];
}

it.each([
  ["ZoneInfo('Asia/Kolkata')", 19_800],
  ["ZoneInfo('Asia/Calcutta')", 19_800],
  ["ZoneInfo('EST')", -18_000],
  ["pytz.timezone('europe/paris')", 7200],
])('%s has an offset', (zone, seconds) => {
  expect(open(zone)).toEqual([seconds]);
});

it.each([
  ["ZoneInfo('IST')", /not an IANA name, so ZoneInfo raises ZoneInfoNotFoundError/],
  ["ZoneInfo('SystemV/EST5')", /not an IANA name/],
  ["ZoneInfo('+05:30')", /not an IANA name/],
  ["ZoneInfo('europe/paris')", /Spell it 'Europe\/Paris'/],
  ["pytz.timezone('PST')", /UnknownTimeZoneError/],
])('%s has none, and says why', (zone, message) => {
  expect(open(zone)).toEqual([undefined, expect.stringMatching(message)]);
});
