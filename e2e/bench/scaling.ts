import { query, read, roundtrip, write, type Value } from 'roundtrip-playground';
import { hasItems } from '../../src/codec/value/walk.ts';
import { Shape } from '../../worker/inspector/shape/shape.ts';
import { Table } from '../../worker/inspector/table/table.ts';
import { readCleanly } from './codec.ts';
import { apiRecords, flat, MB } from './documents.ts';
import { ms, race, times, type Figure } from './figures.ts';
import { inspectedOrders, javascriptOrders, pythonOrders, yamlOrders } from './printed-documents.ts';

const SIZES = [1, 10, 100];

/** A pause lets the engine's background compiler drop the values that it was looking at. */
async function heapInUse(): Promise<number> {
  readCleanly('[]', 'json');
  await new Promise((resume) => setTimeout(resume, 200));
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

async function whileHeld(text: string) {
  const before = await heapInUse();
  const value = readCleanly(text, 'json');
  const kept = (await heapInUse()) - before;
  return {
    kept,
    ...race({ write: () => write(value, 'jsonplus'), roundtrip: () => roundtrip(value, 'jsonplus') }, 3),
  };
}

async function jsonFigures(): Promise<Figure[]> {
  const figures = [];
  for (const megabytes of SIZES) {
    const text = apiRecords(megabytes * MB);
    const held = await whileHeld(text);
    // Two of the largest values would not fit the heap.
    await heapInUse();
    const time = race({ read: () => readCleanly(text, 'json') }, 3);
    figures.push({
      work: `${megabytes} MB of API records`,
      measured: `\`read\` ${ms(time.read)}, \`write\` ${ms(held.write)}, \`roundtrip\` ${ms(held.roundtrip)}; the value keeps ${times(held.kept / text.length)} the input`,
    });
  }
  return figures;
}

/** Small sizes are run once before, to warm up. The largest is run only once, as it takes seconds. */
async function timed<T>(megabytes: number, work: () => T | Promise<T>): Promise<[time: number, result: T]> {
  if (megabytes < 10) await work();
  globalThis.gc!();
  const start = performance.now();
  const result = await work();
  return [performance.now() - start, result];
}

const rate = (time: number, megabytes: number) => `${ms(time / megabytes)} per MB at ${megabytes} MB`;

/** A quote is lost half way, so the text is read, searched for the slip, and read again. */
function damagedRecords(length: number): string {
  const text = apiRecords(length);
  const quote = text.indexOf('"name"', length / 2);
  return flat(text.slice(0, quote) + text.slice(quote + 1));
}

const cutShort = (make: (length: number) => string) => (length: number) => make(length).slice(0, -100);

const TEXTS: [work: string, syntax: string, make: (length: number) => string, sizes: number[]][] = [
  ['Python made of calls', 'python', pythonOrders, SIZES],
  ['JavaScript source', 'javascript', javascriptOrders, SIZES],
  ["Node's `util.inspect`", 'javascript', inspectedOrders, SIZES],
  ['the same, cut short', 'javascript', cutShort(inspectedOrders), [1, 4]],
  ['JSON that lost a quote', 'json', damagedRecords, SIZES],
  // Its limit is about 12 MB.
  ['YAML', 'yaml', yamlOrders, [1, 10]],
];

async function readingAt(megabytes: number, text: string, syntax: string): Promise<string> {
  const before = await heapInUse();
  const [time, result] = await timed(megabytes, () => read(text));
  const kept = (await heapInUse()) - before;
  if (!result.value || result.syntax !== syntax)
    throw new Error(`Expected ${syntax}: ${result.problems[0]?.message}`);
  return `${rate(time, megabytes)} (keeps ${times(kept / text.length)})`;
}

async function readingFigures(): Promise<Figure[]> {
  const figures = [];
  for (const [work, syntax, make, sizes] of TEXTS) {
    const rates = [];
    for (const megabytes of sizes) rates.push(await readingAt(megabytes, make(megabytes * MB), syntax));
    figures.push({ work: `\`read\`, ${work}`, measured: rates.join(', ') });
  }
  return figures;
}

function matching(path: string): (value: Value) => void {
  return (value) => {
    if (query(value, path).matches.length === 0) throw new Error(`${path} found nothing.`);
  };
}

const INSPECTIONS: Record<string, (value: Value) => unknown> = {
  Shape: (value) => new Shape(value),
  'The table, filtered and sorted': (value) =>
    hasItems(value) && new Table(value).arrange({ filter: 'amber', sort: { column: 2, descending: false } }),
  '`$..price`': matching('$..price'),
  '`$[?@.items[?@.price > 90]].id`': matching('$[?@.items[?@.price > 90]].id'),
};

async function inspectionFigures(): Promise<Figure[]> {
  const rows = Object.entries(INSPECTIONS).map(([work, inspect]) => ({
    work,
    inspect,
    rates: [] as string[],
  }));
  for (const megabytes of SIZES) {
    const value = readCleanly(apiRecords(megabytes * MB), 'json');
    for (const { inspect, rates } of rows) {
      const [time] = await timed(megabytes, () => inspect(value));
      rates.push(rate(time, megabytes));
    }
  }
  return rows.map(({ work, rates }) => ({ work, measured: rates.join(', ') }));
}

export async function scalingFigures(): Promise<Figure[]> {
  return [...(await jsonFigures()), ...(await readingFigures()), ...(await inspectionFigures())];
}
