export const MOST_NAMES_IN_CYCLE = 100;
/** A long chain's story keeps this many steps from each end. */
export const TRACE_STEPS_PER_END = 6;
/** Tags that are looked at to see whether valid JSON may be srjson. */
export const MOST_TAGS_SAMPLED = 500;
