/** Characters of a remedy's output that are shown beside its code. */
export const PREVIEW_LENGTH = 2000;
/** A specimen keeps this many of a long container's first items. */
export const SPECIMEN_ITEMS = 16;
