import type { EncodingId, IdNumbering } from './ids.ts';
import type { ClassReading, Span } from './model.ts';

interface Remark<K extends string> extends Span {
  kind: K;
  name: string;
  /** A whole sentence. */
  message: string;
}

/** How a class was read, placed at its first instance. */
export interface ClassAssumption extends Remark<'class'> {
  /** `custom` is a type that the user declared. */
  reading: ClassReading | 'custom';
  /** Every reading that the text allows. */
  choices: readonly ClassReading[];
  /** The user said what this class is, so nothing about it is guessed. */
  told?: true;
}

/** How a program calls its library. */
export interface DumpsCall {
  encoding: EncodingId;
  /** Spaces per level, a tab, or no white space at all. */
  layout?: number | 'tab' | 'compact';
  /** The arguments that most libraries have, such as `sort_keys`. */
  switches: Record<string, boolean>;
  /** The library's own keyword arguments. */
  library: Record<string, boolean | number | string | string[]>;
}

/** Which of a program's values was taken. Its name is its source, which its message follows. */
export interface Subject extends Remark<'subject'> {
  told: true;
  call?: DumpsCall;
}

/** How jsonpickle's `py/id` numbers were counted, placed at the first one that the two ways resolve differently. */
export interface NumberingAssumption extends Remark<'numbering'> {
  reading: IdNumbering;
  told?: true;
}

/** Something that the value rests on and the input does not tell. A stand-in's name is its call: `uuid4()`. */
export type Assumption = ClassAssumption | NumberingAssumption | Remark<'stand-in' | 'guess'> | Subject;
