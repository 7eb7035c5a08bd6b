import * as devalue from 'devalue';
import { parse as losslessParse } from 'lossless-json';
import { dumps, loads, read, write } from 'roundtrip-playground';
import superjson from 'superjson';
import {
  apiRecords,
  deepNesting,
  flat,
  jsonLines,
  longString,
  MB,
  numericArray,
  pythonRecords,
  typedRecords,
  type TypedRecord,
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
  const { ours, native, lossless } = race(
    {
      ours: () => readCleanly(text, syntax),
      native: () => parts().map((part) => JSON.parse(part)),
      lossless: () => parts().map((part) => losslessParse(part)),
    },
    5,
  );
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
    9,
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

/** Each peer reads its own text. */
function againstPeers(records: TypedRecord[]): Figure[] {
  const [ourText, superjsonText, devalueText] = [dumps, superjson.stringify, devalue.stringify].map((print) =>
    flat(print(records)),
  );
  const value = readCleanly(ourText, 'json');
  const writing = race(
    {
      ours: () => dumps(records),
      typedValue: () => write(value, 'jsonplus'),
      superjson: () => superjson.stringify(records),
      devalue: () => devalue.stringify(records),
    },
    3,
  );
  const readingBack = race(
    {
      ours: () => loads(ourText),
      superjson: () => superjson.parse(superjsonText),
      devalue: () => devalue.parse(devalueText),
    },
    3,
  );
  const against = (time: typeof readingBack) =>
    `${ms(time.ours)}: ${times(time.superjson / time.ours)} as fast as superjson, ${times(time.devalue / time.ours)} as fast as devalue`;
  return [
    { work: '`dumps`, typed records', measured: against(writing) },
    { work: '`loads`, typed records', measured: against(readingBack) },
    {
      work: '`write` of them as jsonplus',
      measured: `${ms(writing.typedValue)}: ${(writing.typedValue / writing.superjson).toFixed(2)}× superjson's time`,
    },
  ];
}

/** Each call against the first, which is the plainest. */
function againstPlainest(verb: string, calls: Record<string, () => unknown>): Figure[] {
  const [[, plainest], ...others] = Object.entries(race(calls, 3));
  return others.map(([call, time]) => ({
    work: `\`${verb}\`, ${call}`,
    measured: `${ms(time)}: ${(time / plainest).toFixed(2)}× the plainest call`,
  }));
}

class Visit {
  declare at: Date;
  declare pages: number;
}

function withOptions(records: TypedRecord[]): Figure[] {
  const types = [{ name: 'Visit', class: Visit }];
  const instances = records.map((record) => ({
    ...record,
    visits: record.visits.map((visit) => Object.assign(new Visit(), visit)),
  }));
  const shared = records.map((record, index) => (index % 10 === 0 ? records[0] : record));
  const writing = againstPlainest('dumps', {
    plainest: () => dumps(records),
    '`sortKeys`': () => dumps(records, { sortKeys: true }),
    '`indent`': () => dumps(records, { indent: 2 }),
    '`floatPrecision`, `asciiOnly` and `allowNan`': () =>
      dumps(records, { floatPrecision: 1, asciiOnly: false, allowNan: false }),
    '`types`, with about one instance a record': () => dumps(instances, { types }),
    'every tenth record shared': () => dumps(shared),
    'compat mode': () => dumps(records, { mode: 'compat' }),
  });
  const [text, indented, withInstances, withRefs, compat] = [
    dumps(records),
    dumps(records, { indent: 2 }),
    dumps(instances, { types }),
    dumps(shared),
    dumps(records, { mode: 'compat' }),
  ].map(flat);
  const bytes = new TextEncoder().encode(text);
  const readingBack = againstPlainest('loads', {
    plainest: () => loads(text),
    indented: () => loads(indented),
    'bytes, detecting the syntax and the encoding': () => loads(bytes, { syntax: 'auto', encoding: 'auto' }),
    "`numbers: 'decimal'`": () => loads(text, { numbers: 'decimal' }),
    '`types`, with about one instance a record': () => loads(withInstances, { types }),
    'every tenth record shared': () => loads(withRefs),
    'compat mode': () => loads(compat, { mode: 'compat' }),
  });
  return [...writing, ...readingBack];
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
    ...againstPeers(typedRecords(SIZE)),
    ...withOptions(typedRecords(SIZE)),
  ];
}
