import { grouped } from './strings.ts';

export const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  /** Bytes of input, after decompression. */
  inputBytes: 128 * MEGABYTE,
  /** Levels of containers. */
  nesting: 1000,
  /** Levels of containers in YAML's text, for each of which its package recurses. */
  yamlNesting: 200,
  /** Scalars, marks and spaces in YAML's text, for each of which its package keeps about 180 bytes. */
  yamlTokens: 5_000_000,
  /** Characters that references, variables, shared values, shapes or exponents may expand to. */
  growth: 128 * MEGABYTE,
  /** Empty slots in all of a document's sparse arrays, each of which takes memory here. */
  holes: 5_000_000,
  /** Digits in one number. Arithmetic on longer ones takes more than linear time. */
  digits: 100_000,
  /** Operations in folding one program. */
  foldSteps: 3_000_000,
  /** Results of one step of a query, each of which takes about 200 bytes with its path. */
  matches: 3_000_000,
  /** Characters of one output. JavaScript engines cannot hold a string much longer. */
  outputLength: 500 * MEGABYTE,
  /** Bytes that a link may inflate to. Links are opened on the page's own thread. */
  linkBytes: 8 * MEGABYTE,
} as const;

/** CPython's own limit on printing or parsing an integer. */
export const MAX_PYTHON_DIGITS = 4300;
/** numpy's own ceiling on an array's dimensions. */
export const MAX_DIMENSIONS = 64;

type LimitName = keyof typeof LIMITS;

const DESCRIPTIONS: Record<LimitName, string> = {
  inputBytes: `the input size limit of ${LIMITS.inputBytes / MEGABYTE} MB`,
  nesting: `the nesting limit of ${grouped(LIMITS.nesting)} levels`,
  yamlNesting: `YAML's nesting limit of ${LIMITS.yamlNesting} levels`,
  yamlTokens: `YAML's size limit of ${grouped(LIMITS.yamlTokens)} tokens, or about 12 MB. Convert it with yq -o json, and open that`,
  growth: `the growth limit: more than a ${LIMITS.growth / MEGABYTE} MB input could hold`,
  holes: `the limit of ${grouped(LIMITS.holes)} empty array slots`,
  digits: `the number length limit of ${grouped(LIMITS.digits)} digits`,
  foldSteps: `the work limit of ${grouped(LIMITS.foldSteps)} steps`,
  matches: `the limit of ${grouped(LIMITS.matches)} matches. Narrow the query`,
  outputLength: `the output size limit of ${LIMITS.outputLength / MEGABYTE} MB`,
  linkBytes: `the link size limit of ${LIMITS.linkBytes / MEGABYTE} MB`,
};

export const isAboutInputSize = (message: string): boolean => message.includes(DESCRIPTIONS.inputBytes);

/** Abandons a stage. The library's entry points catch it and report it as a problem. */
export class LimitError extends Error {
  readonly limit: LimitName;
  readonly start: number;
  readonly end: number;

  /** `subject` opens the sentence: "This array" gives "This array is past the nesting limit of…". */
  constructor(limit: LimitName, subject: string, at: { start: number; end: number } = { start: 0, end: 0 }) {
    super(`${subject} is past ${DESCRIPTIONS[limit]}.`);
    this.limit = limit;
    this.start = at.start;
    this.end = at.end;
  }
}
