import { PYTHON_KEYWORDS } from '../syntax/python/known-names.ts';
import { MAX_NAME_LENGTH } from './limits.ts';

function words(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}

export const JAVASCRIPT_KEYWORDS = words(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while with yield`,
);

/** What generated code uses without importing it. */
const GLOBALS = words(
  `value text key item bool bytearray bytes complex dict float frozenset int list object print range repr set slice
  str tuple vars Exception BigInt64Array BigUint64Array Date Error Float32Array Float64Array Infinity Int16Array
  Int32Array Int8Array Map NaN Object RegExp Set URL Uint16Array Uint32Array Uint8Array Uint8ClampedArray console
  Array Buffer DataView EvalError JSON RangeError ReferenceError Symbol SyntaxError Temporal TypeError URIError
  URLSearchParams`,
);

export const RENAMED = 'Some names were changed, because the originals are not safe as names in code.';

const IDENTIFIER = /^[\p{XID_Start}_][\p{XID_Start}\p{Nd}\p{Mn}\p{Mc}_]*$/u;

/** Whether both languages take this as a name and leave it as it is, which Python does not after `__`. */
export function isIdentifier(name: string): boolean {
  return (
    name.length <= MAX_NAME_LENGTH &&
    IDENTIFIER.test(name) &&
    name === name.normalize('NFKC') &&
    !name.startsWith('__')
  );
}

/** Every class has an `mro`, which a dataclass would take for the field's default. */
export function isFieldName(name: string): boolean {
  return isIdentifier(name) && !PYTHON_KEYWORDS.has(name) && name !== 'mro';
}

/** The name itself if it is an identifier, otherwise the nearest one. `fallback` starts with a letter. */
export function asIdentifier(name: string, fallback: string): string {
  if (isIdentifier(name)) return name;
  const letters = name
    .slice(0, 40)
    .replace(/\W+/g, '_')
    .replace(/^_+|_+$/g, '');
  return /^[A-Za-z]/.test(letters) ? letters : fallback + letters;
}

/** Hands out names that differ from each other and from any that `isReserved` holds back. */
export class Names {
  readonly #taken = new Set<string>();
  readonly #nextNumber = new Map<string, number>();
  readonly #isReserved: (name: string) => boolean;

  constructor(isReserved: (name: string) => boolean) {
    this.#isReserved = isReserved;
  }

  claim(wanted: string): string {
    const name = [wanted, `${wanted}_`].find((each) => this.#isFree(each));
    if (name === undefined) return this.numbered(`${wanted}_`);
    this.#taken.add(name);
    return name;
  }

  numbered(stem: string): string {
    let number = this.#nextNumber.get(stem) ?? 1;
    while (!this.#isFree(`${stem}${number}`)) number++;
    this.#nextNumber.set(stem, number + 1);
    this.#taken.add(`${stem}${number}`);
    return `${stem}${number}`;
  }

  #isFree(name: string): boolean {
    return !this.#taken.has(name) && !this.#isReserved(name);
  }
}

/** The top level of a program that also holds code using the names in `used`. */
export function topLevelNames(used: ReadonlySet<string>): Names {
  return new Names((name) =>
    [used, GLOBALS, PYTHON_KEYWORDS, JAVASCRIPT_KEYWORDS].some((held) => held.has(name)),
  );
}
