import { fromLatin1, toLatin1 } from '../../value/bytes.ts';
import { Chance, Ledger, otherThan, type Random } from './chance.ts';
import { otherCode } from './characters.ts';
import { drawText } from './forms.ts';
import { Moments } from './moments.ts';
import { NUMBER, Numbers } from './numbers.ts';

const SIGNED_NUMBER = new RegExp(`^([+-]?)(${NUMBER.source})$`);
/** What a text of punctuation alone is made from. None means anything inside quotes. */
const SIGNS = '!*+^~';

/**
 * Draws the stand-ins of one document. Each comes from chance and the original's form alone, so nothing leads back
 * from it. Equal originals get the same one, and different originals different ones.
 */
export class StandIns {
  readonly chance: Chance;
  readonly numbers: Numbers;
  readonly moments: Moments;
  readonly #texts = new Ledger();
  readonly #bytes = new Ledger();
  readonly #isReserved: (word: string) => boolean;

  /** No stand-in is a word that `isReserved`, which would give it a meaning. */
  constructor(random: Random, isReserved: (word: string) => boolean) {
    this.chance = new Chance(random);
    this.numbers = new Numbers(this.chance);
    this.moments = new Moments(this.chance);
    this.#isReserved = isReserved;
  }

  text(text: string): string {
    const number = SIGNED_NUMBER.exec(text);
    // An id in hexadecimal may have an `e` for its only letter, and all after that would stay as an exponent.
    if (number && !/e[+-]?\d{4}|^\d{5,}e/i.test(text)) return number[1] + this.numbers.number(number[2]);
    const draw = (extra: number): string => this.#draw(text) + this.chance.spell('bcdfghjklm', extra);
    return this.#texts.standInFor(text, draw, this.#isReserved);
  }

  /** Bytes that are valid UTF-8 stay so. */
  bytes(data: Uint8Array): Uint8Array {
    const draw = (extra: number): string =>
      toLatin1(data.map((byte) => otherCode(byte, this.chance))) + this.chance.spell('bcdfghjklm', extra);
    return fromLatin1(this.#bytes.standInFor(toLatin1(data), draw));
  }

  #draw(text: string): string {
    const drawn = drawText(text, this);
    if (drawn !== text || text.length < 3 || /[\w\s]/.test(text)) return drawn;
    return text.replace(/[!-~]/g, (sign) => otherThan(sign, () => this.chance.pick(SIGNS)));
  }
}
