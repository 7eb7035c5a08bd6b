// How much a link or the browser's storage holds. Lengths are in characters.

/** Firefox opens no address longer than 1,048,576. */
export const LINK_LENGTH = 1_000_000;
/** Discord, the strictest of the common chat apps, takes 2,000 in a message. */
export const CHAT_LENGTH = 2000;
export const MOST_DRAFTS = 50;
export const ALL_DRAFTS_LENGTH = 256 * 1024 * 1024;
/** About all that `localStorage` takes. Beyond it, writing the JSON would only be a stall. */
export const RESCUED_DRAFT_LENGTH = 4_000_000;
/** Per level of indentation. */
export const MOST_SPACES = 64;
/** How much of the end of a text is searched for a serializer's error and its frames. */
export const TRACEBACK_LENGTH = 20_000;
