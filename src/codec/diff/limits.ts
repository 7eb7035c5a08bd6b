// How hard the diff looks for the items of two lists that belong together.

/** Beyond this many edits the exact search gives way to anchoring on unique items. */
export const MAX_EDITS = 600;

/** How many times a stretch between anchors is anchored again. */
export const MOST_ROUNDS = 4;

/** Items in the longest run that can serve as an anchor. */
export const LONGEST_RUN = 64;

/** How many items are passed over in search of a likelier partner. */
export const LOOKAHEAD = 16;
