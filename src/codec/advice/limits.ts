/** Characters of a remedy's output that are shown beside its code. */
export const PREVIEW_LENGTH = 2000;
