// What Node's util.inspect and the browsers' consoles print that is not JavaScript.

const NAME = String.raw`[A-Za-z_$][\w$]{0,99}`;

/** Node prints a Date with no quotes. */
export const BARE_DATE = /(?:\d{4}|[+-]\d{6})-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z/y;
/** Browsers print what `toString()` gives. */
export const SPELLED_DATE =
  /(?:Date )?((?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) [A-Z][a-z]{2} \d\d \d{4} \d\d:\d\d:\d\d GMT[+-]\d{4})(?: \([^()\n]{1,80}\))?/y;
export const FUNCTION =
  /\[(?:(?:Async)?(?:Generator)?Function(?::? \(anonymous\)|: ([^\n]{1,200}?))?|(class) (?:\(anonymous\)|([\w$]+))(?: extends [\w$]+)?)\](?![\w\]])/y;
export const GETTER = /\[Getter(?:\/Setter)?(?:: [^\]\n]{1,200})?\]|\((?:\.\.\.|…)\)/y;
export const MORE_ITEMS = /\.\.\. ?\d+ more items?/y;
export const MORE_CHARACTERS = /\.\.\. \d+ more characters?/y;
export const CIRCULAR = /\[Circular(?: \*(\d+))?\]/y;
export const REFERENCE = /<ref \*(\d+)> /y;
export const EMPTY_SLOTS = /<(\d+) empty (?:item|slot)s?>|empty(?: × (\d+))?(?=[,\]])/y;
export const BUFFER = /<(Buffer)?((?: ?[\da-f]{2})*) ?(\.\.\. \d+ more bytes?)?>/y;
/** A long string is printed as one piece per line. */
export const CONCATENATION = /\s*\+\s*(?=['"`])/y;

/** What stands before a bracket: `Set(2) `, `Pool [Map] `, `[Object: null prototype] `, `(3) `. */
export const LABEL = new RegExp(
  String.raw`(?:\[(?<bare>${NAME})(?:\(\d+\))?: null prototype\](?: \[[\w ]+\])?|\[(?<tagOnly>(?:Map|Set) (?:Iterator|Entries)|Arguments)\]|(?!(?:return|new|await|class|try|do)\b)(?<name>${NAME})(?:\(\d+\))?(?: \[(?<tag>[A-Z][\w .]{0,60})\](?= [[{]))?|\(\d+\)) (?=[[{])`,
  'y',
);

/** A value past the depth that was printed: Node's `[Object]`, and the browsers' `{…}` and `Array(3)`. */
export const TOO_DEEP = new RegExp(
  String.raw`\[(?!NaN\]|Infinity\])([A-Z][\w$]{0,99})(?:\(\d+\))?(?:: null prototype| \[[\w ]+\]| \.\.\.)?\]|\{(?:…| ?\.\.\. ?)\}|\[…\]|(Array|Set|Map|\w+\dArray|Uint8ClampedArray|ArrayBuffer)\((\d+)\)`,
  'y',
);

/** An error's first line up to its message, such as `TypeError [ERR_INVALID_URL]: `. */
export const ERROR_HEADING = new RegExp(
  String.raw`(?:Uncaught:?\s+(?:\(in promise\) )?)?(${NAME})(?: \[([\w$]+)\])?(?:: ?|(?=[\r\n\]]))`,
  'y',
);
export const STACK_FRAME = /\r?\n {2,}at \S/;

/** The start of a value that no source can spell. */
export const ONLY_PRINTED = new RegExp(
  [
    BARE_DATE.source,
    SPELLED_DATE.source,
    String.raw`Invalid Date|<ref \*\d|<Buffer |[A-Z]\w{0,99}\(\d+\) [[{]|[A-Z][\w$]{0,99} \{(?=[\s}…]|\w+: )|\{…\}`,
    String.raw`\[(?:(?:Async)?(?:Generator)?Function[: ]|class [\w$(]|Circular[ \]]|\w+: null prototype\]|(?:Object|Array|Getter|Setter|Getter\/Setter)\])`,
  ].join('|'),
  'y',
);
