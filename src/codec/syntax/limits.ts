/** The caps that a user can meet while a text is parsed. Those on values themselves are in `value/limits.ts`. */
export const SYNTAX_LIMITS = {
  /** Repairs after which reading stops, which bounds its time and memory on text in another syntax. */
  repairs: 100_000,
  /** Repairs that are listed one by one. The rest share one error and one fix. */
  listedRepairs: 50,
  /** Errors other than repairs, such as unknown names, after which reading stops. */
  errors: 1000,
  /** Errors that are listed for one jsn or RSON file. Reading goes on past them. */
  listedConfigErrors: 500,
  /** Characters up to which every key of Python or JavaScript has its own span. Past them, one shape shares its keys. */
  keysWithSpans: 100_000,
  /** Characters up to which two readings of a text are held at once. Past them, one is read again if it wins. */
  twoReadings: 8_000_000,
  /** Entries in a trace. Inheritance can make millions of members from a short text. */
  traceEntries: 200_000,
  /** Levels of one expression in a program, the calls that it makes included. CPython allows 200 brackets. */
  expressionDepth: 200,
  /** Characters up to which damaged data is also tried as an expression. A program with statements always is. */
  loneExpression: 200_000,
} as const;

/** Levels of a value that a folded `JSON.stringify` follows. */
export const DEEPEST_FOLDED_JSON = 100;

export const DEEPEST_TYPE_ARGUMENTS = 10;

/** Reducing a fraction takes quadratic time. */
export const MOST_FRACTION_BITS = 15_000;

/** Enough values to show a habit. Inheritance can make millions from a short text. */
export const MOST_VALUES_DOUBTED = 5000;

/** Characters at a text's start that are searched for the signs of a programming language. */
export const CODE_SAMPLE_LENGTH = 20_000;
