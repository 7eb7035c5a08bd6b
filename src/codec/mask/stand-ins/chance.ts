/** Gives a number from 0 up to but not including 1. */
export type Random = () => number;

const BATCH = 1024;

/** The system's generator, since `Math.random` can be worked out from what it gave. */
export function secureRandom(): Random {
  const batch = new Uint32Array(BATCH);
  let used = BATCH;
  return () => {
    if (used === BATCH) {
      crypto.getRandomValues(batch);
      used = 0;
    }
    return batch[used++] / 2 ** 32;
  };
}

export class Chance {
  readonly #random: Random;

  constructor(random: Random) {
    this.#random = random;
  }

  /** Both ends can be drawn. */
  between(low: number, high: number): number {
    return low + Math.floor(this.#random() * (high - low + 1));
  }

  pick<T>(choices: ArrayLike<T>): T {
    return choices[this.between(0, choices.length - 1)];
  }

  spell(alphabet: string, length: number): string {
    let text = '';
    while (text.length < length) text += this.pick(alphabet);
    return text;
  }
}

/** Draws until the result is not the original. There must be another to draw. */
export function otherThan<T>(original: T, draw: () => T): T {
  for (;;) {
    const drawn = draw();
    if (drawn !== original) return drawn;
  }
}

/** After this many draws that were all taken, stand-ins of that length are taken to have run out. */
const DRAWS_PER_LENGTH = 24;

/** Gives equal originals one stand-in, and different originals different ones. */
export class Ledger {
  readonly #given = new Map<string, string>();
  readonly #taken = new Set<string>();

  /** `draw` is told how much longer than the original to make it. */
  standInFor(
    original: string,
    draw: (extra: number) => string,
    isBarred?: (text: string) => boolean,
  ): string {
    const given = this.#given.get(original);
    if (given !== undefined) return given;
    for (let draws = 0; ; draws++) {
      const drawn = draw(Math.floor(draws / DRAWS_PER_LENGTH));
      if (this.#taken.has(drawn) || (drawn !== original && isBarred?.(drawn))) continue;
      this.#given.set(original, drawn);
      this.#taken.add(drawn);
      return drawn;
    }
  }
}
