/** One line of the report. */
export interface Figure {
  work: string;
  measured: string;
}

export function median(samples: number[]): number {
  return samples.toSorted((left, right) => left - right)[Math.floor(samples.length / 2)];
}

/** The median milliseconds of each contender. They take turns, so that a busy moment hits them all. */
export function race<Name extends string>(
  contenders: Record<Name, () => unknown>,
  rounds = 7,
): Record<Name, number> {
  const entries = Object.entries<() => unknown>(contenders);
  const samples = entries.map((): number[] => []);
  for (let round = -1; round < rounds; round++) {
    for (const [position, [, work]] of entries.entries()) {
      // Without this, each would pay for the garbage of the one before.
      globalThis.gc?.();
      const start = performance.now();
      work();
      if (round >= 0) samples[position].push(performance.now() - start);
    }
  }
  return Object.fromEntries(entries.map(([name], position) => [name, median(samples[position])])) as Record<
    Name,
    number
  >;
}

export const ms = (time: number) => `${Math.round(time).toLocaleString('en')} ms`;
export const times = (ratio: number) => `${ratio.toFixed(ratio < 10 ? 1 : 0)}×`;

export function printFigures(title: string, figures: Figure[]): void {
  const rows = figures.map(({ work, measured }) => `| ${work} | ${measured} |`);
  console.log([`\n### ${title}\n`, '| Work | Measured |', '| --- | --- |', ...rows].join('\n'));
}
