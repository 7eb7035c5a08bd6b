import { roundtrip, write } from 'roundtrip-playground';
import { readCleanly } from './codec.ts';
import { apiRecords, MB } from './documents.ts';
import { ms, race, times, type Figure } from './figures.ts';

function heapInUse(): number {
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

function atSize(megabytes: number): Figure {
  const text = apiRecords(megabytes * MB);
  // Timed before a value is held, since two of the largest would not fit the heap.
  const { read } = race({ read: () => readCleanly(text, 'json') }, 3);
  const before = heapInUse();
  const value = readCleanly(text, 'json');
  const kept = heapInUse() - before;
  const time = race(
    {
      write: () => write(value, 'jsonplus'),
      roundtrip: () => roundtrip(value, 'jsonplus'),
    },
    3,
  );
  return {
    work: `${megabytes} MB of API records`,
    measured: `\`read\` ${ms(read)}, \`write\` ${ms(time.write)}, \`roundtrip\` ${ms(time.roundtrip)}; the value keeps ${times(kept / text.length)} the input`,
  };
}

export function scalingFigures(): Figure[] {
  return [1, 10, 100].map(atSize);
}
