/** Zeros follow the input, so that a loop that reads a word at a time needs no test for the end. */
const PADDING = 16;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer);

function enlarged(bytes: Uint8Array, used: number, wanted: number): Uint8Array<ArrayBuffer> {
  const larger = new Uint8Array(Math.max(wanted, bytes.length * 2));
  larger.set(bytes.subarray(0, used));
  return larger;
}

/** A place in the whole text. The offset counts UTF-16 units, as spans do, and the column code points. */
export interface Place {
  offset: number;
  line: number;
  column: number;
}

/** The stretch of input that is being scanned, and the output made of it so far. */
export class Tape {
  input = new Uint8Array(PADDING);
  inputView = viewOf(this.input);
  at = 0;
  end = 0;
  /** Whether nothing follows `end`. */
  isFinal = false;
  /** How many bytes came before those in `input`. */
  inputBase = 0;

  output = new Uint8Array(PADDING);
  outputView = viewOf(this.output);
  size = 0;
  outputBase = 0;

  /** The bytes so far that continue a character, and the characters that take two UTF-16 units. */
  continuations = 0;
  astrals = 0;
  #line = 1;
  /** In code points. */
  #lineStart = 0;
  #afterReturn = -1;

  /** Adds input, and lets go of what lies before `keptFrom`. */
  append(bytes: Uint8Array, keptFrom: number): void {
    if (keptFrom > 0) {
      this.input.copyWithin(0, keptFrom, this.end);
      this.inputBase += keptFrom;
      this.at -= keptFrom;
      this.end -= keptFrom;
    }
    const wanted = this.end + bytes.length + PADDING;
    if (wanted > this.input.length) {
      this.input = enlarged(this.input, this.end, wanted);
      this.inputView = viewOf(this.input);
    }
    this.input.set(bytes, this.end);
    this.end += bytes.length;
    this.input.fill(0, this.end, wanted);
  }

  /** Makes room for this much more output. */
  reserve(length: number): void {
    if (this.size + length <= this.output.length) return;
    this.output = enlarged(this.output, this.size, this.size + length);
    this.outputView = viewOf(this.output);
  }

  /** Lets go of the first bytes of the output. */
  discardOutput(length: number): void {
    this.output.copyWithin(0, length, this.size);
    this.size -= length;
    this.outputBase += length;
  }

  /** Counts the CR or LF at `at`. */
  breakLine(at: number): void {
    const offset = this.inputBase + at;
    const isReturn = this.input[at] === 0x0d;
    if (isReturn || offset !== this.#afterReturn) this.#line++;
    if (isReturn) this.#afterReturn = offset + 1;
    this.#lineStart = offset + 1 - this.continuations;
  }

  get line(): number {
    return this.#line;
  }

  /** Where scanning stands. */
  get place(): Place {
    const points = this.inputBase + this.at - this.continuations;
    return { offset: points + this.astrals, line: this.#line, column: points - this.#lineStart + 1 };
  }
}
