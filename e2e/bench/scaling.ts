import { roundtrip, write } from 'roundtrip-playground';
import { readCleanly } from './codec.ts';
import { apiRecords, MB } from './documents.ts';
import { ms, race, times, type Figure } from './figures.ts';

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

export async function scalingFigures(): Promise<Figure[]> {
  const figures = [];
  for (const megabytes of [1, 10, 100]) {
    const text = apiRecords(megabytes * MB);
    const held = await whileHeld(text);
    // Two of the largest values would not fit the heap.
    await heapInUse();
    const { read } = race({ read: () => readCleanly(text, 'json') }, 3);
    figures.push({
      work: `${megabytes} MB of API records`,
      measured: `\`read\` ${ms(read)}, \`write\` ${ms(held.write)}, \`roundtrip\` ${ms(held.roundtrip)}; the value keeps ${times(held.kept / text.length)} the input`,
    });
  }
  return figures;
}
