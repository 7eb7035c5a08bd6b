// How hard reading looks. Lengths are in characters.

/** Past this, only the likeliest syntaxes are tried, and the text's start decides whether JSON is the first. */
export const LARGE_TEXT_LENGTH = 256 * 1024;
export const MOST_RIVALS_WHEN_LARGE = 2;
/** How much of a text's start orders the syntaxes, or shows that it is no data. */
export const SAMPLE_LENGTH = 4096;
/** About how long a key and its value are. */
export const MEMBER_LENGTH = 12;
/** Strings of one document that are parsed to see whether they hold JSON. */
export const MOST_STRINGS_TRIED = 50;
