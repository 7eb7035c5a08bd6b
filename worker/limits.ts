// How much the worker hands to the page. Lengths are in characters.

/** Input that the editor takes whole. A longer input is shown in read-only windows. */
export const EDITABLE_LENGTH = 24 * 1024 * 1024;
/** Output that an editor takes in without a noticeable pause. A longer one is shown in windows. */
export const WHOLE_OUTPUT_LENGTH = 2 * 1024 * 1024;
export const WINDOW_LENGTH = 192 * 1024;
/** A longer input is slow enough for its start to be shown first. It then comes back to the editor in parts. */
export const LARGE_INPUT_LENGTH = 512 * 1024;
/** How much of a large input, in characters or bytes, gives that start. */
export const HEAD_LENGTH = 16 * 1024;
/** Of each text that the diff editor is given. */
export const TEXT_DIFF_LENGTH = 1024 * 1024;
export const DETAIL_TEXT_LENGTH = 20_000;
/** How much of a value that is not a string is searched. */
export const SEARCHED_PREVIEW_LENGTH = 10_000;
export const MOST_PROBLEM_MARKERS = 500;
export const MOST_ASSUMPTIONS = 50;
export const MOST_OUTPUT_MARKS = 1500;
export const MOST_HOVER_ENTRIES = 8;
export const MOST_TRACE_STEPS = 60;
export const MOST_SUGGESTED_TYPES = 12;
export const MOST_TABLE_COLUMNS = 48;
/** As many as Excel has. */
export const MOST_CSV_COLUMNS = 16_384;
export const MOST_SHAPE_PATHS = 5000;
/** Below one path. Further keys share the step `.*`. */
export const MOST_SHAPE_KEYS = 500;
export const MOST_SHAPE_TYPES = 12;
/** Different values at one path. With more, Shape gives their range. */
export const MOST_COUNTED_VALUES = 256;
export const MOST_MATRIX_TYPES = 32;
export const MATRIX_SAMPLES_PER_TYPE = 12;
export const MATRIX_ITEMS_PER_SAMPLE = 50;
/** How long advice works before it lets other calls through. */
export const ADVICE_SLICE_MS = 30;
/** More than a small drawing can show are thinned to about this many. */
export const MOST_DRAWN_POSITIONS = 20_000;
/** How long the late parts wait after the first report, so as not to compete with the editor. */
export const PRELOAD_DELAY_MS = 1500;

/** The inspector starts on Shape for this many records, unless summing them up would keep the worker for long. */
export const MANY_RECORDS = 20;
export const SUMMED_UNASKED_LENGTH = 8 * 2 ** 20;

/** Up to this length, masking compares the verdict of every encoding, and tries again if one has changed. */
export const EVERY_VERDICT_LENGTH = 20_000;
export const MOST_MASKINGS = 4;
