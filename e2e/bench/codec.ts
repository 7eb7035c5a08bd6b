import { parse as losslessParse } from 'lossless-json';
import { dumps, loads, read } from 'roundtrip-playground';
import superjson from 'superjson';
import {
  apiRecords,
  deepNesting,
  jsonLines,
  longString,
  MB,
  numericArray,
  pythonRecords,
  typedRecords,
} from './documents.ts';
import { ms, race, times, type Figure } from './figures.ts';

const SIZE = 10 * MB;

/** A failed read would be a fast one. */
export function readCleanly(text: string, syntax: string) {
  const result = read(text);
  if (result.syntax !== syntax || !result.value || result.partial)
    throw new Error(`Expected ${syntax}: ${result.problems[0]?.message}`);
  return result.value;
}

function reading(work: string, text: string, syntax = 'json'): Figure {
  const parts = syntax === 'jsonl' ? () => text.split('\n') : () => [text];
  const { ours, native, lossless } = race({
    ours: () => readCleanly(text, syntax),
    native: () => parts().map((part) => JSON.parse(part)),
    lossless: () => parts().map((part) => losslessParse(part)),
  });
  return {
    work: `\`read\`, ${work}`,
    measured: `${ms(ours)}: ${times(ours / native)} \`JSON.parse\`, ${times(lossless / ours)} as fast as lossless-json`,
  };
}

/** The strings have tags and markup, so that srjson's and the wrappers' signs have something to look at. */
function detection(): Figure {
  const text = apiRecords(SIZE).replace(/"name": ?"/g, '$&<b>x</b><id>');
  const time = race(
    { auto: () => readCleanly(text, 'json'), named: () => read(text, { syntax: 'json' }) },
    15,
  );
  return {
    work: '`read`, detecting JSON against naming it',
    measured: `${ms(time.auto)} against ${ms(time.named)}: ${(time.auto / time.named).toFixed(2)}×`,
  };
}

function python(): Figure {
  const [json, source] = [apiRecords(SIZE), pythonRecords(SIZE)];
  const time = race({ json: () => readCleanly(json, 'json'), python: () => readCleanly(source, 'python') });
  return {
    work: '`read`, Python repr',
    measured: `${ms(time.python)}: ${times(time.python / source.length / (time.json / json.length))} our JSON read, per byte`,
  };
}

function typed(): Figure[] {
  const records = typedRecords(SIZE);
  const [ourText, theirText] = [dumps(records), superjson.stringify(records)];
  const writing = race({ ours: () => dumps(records), theirs: () => superjson.stringify(records) }, 5);
  const readingBack = race({ ours: () => loads(ourText), theirs: () => superjson.parse(theirText) }, 5);
  const against = ({ ours, theirs }: typeof writing) =>
    `${ms(ours)}: ${times(theirs / ours)} as fast as superjson`;
  return [
    { work: '`dumps`, typed records', measured: against(writing) },
    { work: '`loads`, typed records', measured: against(readingBack) },
  ];
}

/** The same code runs in Node and in a Chromium worker. */
export function codecFigures(): Figure[] {
  return [
    reading('API records', apiRecords(SIZE)),
    reading('a numeric array', numericArray(SIZE)),
    reading('one long string', longString(SIZE)),
    reading('deep nesting', deepNesting(SIZE)),
    reading('JSON Lines', jsonLines(SIZE), 'jsonl'),
    detection(),
    python(),
    ...typed(),
  ];
}
