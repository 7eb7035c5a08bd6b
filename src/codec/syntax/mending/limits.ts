// How far the search for a lost quote or bracket goes.

/** How many characters on each side of a fault are searched and weighed, which bounds the work in any text. */
export const WINDOW = 3000;

/** A lost bracket can go unnoticed for long, but a lost quote shows within this many tokens. */
export const QUOTE_LOOKBACK = 24;

export const MOST_WEIGHED = 200;

/** Characters that the trials at one fault may read, beyond a few passes over the text. */
export const READING_BUDGET = 500_000;

export const MOST_SLIPS = 12;

export const LONGEST_STRING = 4000;

export const MOST_ENDS = 40;
