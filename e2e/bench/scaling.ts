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
  const before = heapInUse();
  const value = readCleanly(text, 'json');
  const kept = heapInUse() - before;
  const time = race(
    {
      read: () => readCleanly(text, 'json'),
      write: () => write(value, 'jsonplus'),
      roundtrip: () => roundtrip(value, 'jsonplus'),
    },
    3,
  );
  return {
    work: `${megabytes} MB of API records`,
    measured: `\`read\` ${ms(time.read)}, \`write\` ${ms(time.write)}, \`roundtrip\` ${ms(time.roundtrip)}; the value keeps ${times(kept / text.length)} the input`,
  };
}

export function scalingFigures(): Figure[] {
  return [1, 10, 100].map(atSize);
}
