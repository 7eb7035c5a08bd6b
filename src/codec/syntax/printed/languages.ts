import {
  asFlag,
  asNonFinite,
  asNull,
  asNumber,
  asText,
  asUnknown,
  quotedTerms,
  type Language,
  type Term,
} from './language.ts';

const NUMBER: Term = {
  pattern: /-?(?:0|[1-9]\d*(?:_\d+)*)(?:\.\d+)?(?:e[+-]?\d+)?(?![\w.])/iy,
  value: asNumber,
};

const RUBY_STRINGS = quotedTerms(
  /\\(?:u\{[\da-fA-F]{1,6}\}|u[\da-fA-F]{4}|x[\da-fA-F]{1,2}|[0-7]{1,3}|[^])/g,
);

// prettier-ignore
const ruby: Language = {
  name: 'Ruby',
  noun: 'a value as Ruby prints it',
  advice: 'Ruby writes JSON with puts value.to_json.',
  sign: /=>|\bnil\b|#<|[\s[{]:[a-z"]/i,
  aside: /^=> |permitted: (?:true|false)(?=>)|# .*/my,
  openers: [
    { pattern: /\[(?!\.\.\.\]|FILTERED\])|Set\[/y, bracket: 'list', makes: 'list' },
    { pattern: /\{(?!\.\.\.\})/y, bracket: 'braces', makes: 'either' },
    { pattern: /#?<[A-Z][\w:]* (?=[[{])/y, bracket: 'tagged', makes: 'wrapper', isClass: true, isTelltale: true },
    { pattern: /#<(?:(?:struct|data)(?: [A-Z][\w:]*)?|[A-Z][\w:]*\w)\s+(?=@?\w+[?!]?(?:=|:\s))/y,
      bracket: 'tagged', makes: 'map', isClass: true, isTelltale: true },
  ],
  key: { pattern: /@?([\p{L}_][\p{L}\p{N}_]*[?!]?)(?::(?!:)|=(?!>))/uy },
  arrows: [{ pattern: /\s*=>/y, isTelltale: true }, { pattern: /(?<="):(?=\s)/y }],
  terms: [
    ...RUBY_STRINGS,
    { pattern: /nil\b/y, value: asNull, isTelltale: true },
    { pattern: /(?:true|false)\b/y, value: asFlag },
    { pattern: /:([@$]{0,2}[\p{L}_][\p{L}\p{N}_]*[?!]?)/uy, value: asText, isTelltale: true },
    { ...RUBY_STRINGS[0], pattern: new RegExp(`:${RUBY_STRINGS[0].pattern.source}`, 'y'), isTelltale: true },
    // A Time, and Rails's own dates and times.
    { pattern: /(?:\d{4}-\d\d-\d\d|[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4})(?: [\d:.]{8,}(?: [A-Z]{2,5})?(?: [+-][\d:]+)?)?/y, value: asText },
    { pattern: /#<Date(?:Time)?: (\S+) \(\([^>]*>/y, value: asText, isTelltale: true },
    // A Range, a Rational or a Complex, and a Regexp.
    { pattern: /-?\d+\.{2,3}-?\d*|\(-?[\d.]+[/+-][\d.]+i?\)|\/(?:[^/\\\n]|\\.){1,999}\/[imx]*/y, value: asText },
    NUMBER,
    { pattern: /(?:-?Infinity|NaN)\b/y, value: asNonFinite },
    { pattern: /#<(?:[^<>]|=>|<[^<>]{0,999}>){1,2000}>/y, value: asUnknown, isTelltale: true },
    { pattern: /\[(?:\.\.\.|FILTERED)\]|\{\.\.\.\}|\.\.\./y, value: asUnknown },
    { pattern: /(?!None|True|False)[A-Z]\w*(?:::[A-Z]\w*)*(?![\w(])/y, value: asText },
  ],
};

// prettier-ignore
const php: Language = {
  name: 'PHP',
  noun: 'a PHP array',
  advice: 'PHP writes JSON with echo json_encode($value).',
  sign: /=>|^\s*array \(/,
  aside: /<\?php|\?>|return\b|\$\w+\s*=(?!>)|;(?=\s*(?:\?>|$))|\(object\)|(?:\/\/|#).*|\/\*[^]*?\*\//y,
  openers: [
    { pattern: /\[/y, bracket: 'list', makes: 'either' },
    { pattern: /array \((?=\r?\n)/y, bracket: 'call', makes: 'either', isTelltale: true },
    { pattern: /array\s*\(/iy, bracket: 'call', makes: 'either' },
    { pattern: /[\w\\]+::__set_state\(/y, bracket: 'call', makes: 'wrapper', isClass: true, isTelltale: true },
  ],
  arrows: [{ pattern: /\s*=>/y, isTelltale: true }],
  terms: [
    ...quotedTerms(/\\(?:u\{[\da-fA-F]{1,6}\}|x[\da-fA-F]{1,2}|[0-7]{1,3}|[efnrtv\\$"])/g),
    { pattern: /null\b/iy, value: asNull },
    { pattern: /(?:true|false)\b/iy, value: asFlag },
    NUMBER,
    { pattern: /(?:-?INF|NAN)\b/y, value: asNonFinite },
    { pattern: /\\?([A-Z][\w\\]*)::class\b/y, value: asText },
    // A variable, a constant or a call has a value only once the program runs.
    { pattern: /(?:\$\w+|[\w\\]+::\$?\w+|[A-Z][A-Z\d_]+\b|\w+(?=\())(?:->\w+|\[[^[\]]{0,200}\]|\([^()]{0,200}\))*/y, value: asUnknown },
  ],
  numbersItems: true,
};

/** What Java and Dart print alike. In text without quotes, a term counts only if it is the whole item. */
const BARE_TERMS: Term[] = [
  { pattern: /null/y, value: asNull },
  { pattern: /true|false/y, value: asFlag },
  { pattern: /-?(?:0|[1-9]\d*)(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]\d+)?/y, value: asNumber },
  { pattern: /-?Infinity|NaN/y, value: asNonFinite },
];

// prettier-ignore
const java: Language = {
  name: 'Java',
  noun: "a value as Java's toString() prints it",
  advice: 'Java writes JSON with a library, as in new ObjectMapper().writeValueAsString(value).',
  sign: /^\s*(?:(?:[\w.$@]+ ?)?[[{(]){1,20}[^\s=,:'"]+(?: [^\s=,:'"]+){0,9}=/,
  openers: [
    { pattern: /Optional(?:Int|Long|Double)?\[/y, bracket: 'list', makes: 'wrapper', isTelltale: true },
    // A record, or Apache Commons. The name is gone when it was taken for a log's prefix.
    { pattern: /(?:(?:[a-z]\w*\.)*[A-Z][\w$.]*(?:@[\da-f]+)?|(?<!\S))\[(?=\w+=)(?<!, \[)|[A-Z]\w*\[(?=\])/y,
      bracket: 'list', makes: 'map', isClass: true, isTelltale: true },
    // IntelliJ and Guava; Lombok and Kotlin; Eclipse.
    { pattern: /[A-Z][\w$.]*\{(?=\w+=|\})/y, bracket: 'braces', makes: 'map', isClass: true, isTelltale: true },
    { pattern: /[A-Z][\w$.]*\((?=\w+=|\))/y, bracket: 'call', makes: 'map', isClass: true },
    { pattern: /[A-Z][\w$.]* \[(?=\w+=)/y, bracket: 'list', makes: 'map', isClass: true, isTelltale: true },
    { pattern: /\{(?=[^\s=,:'"{[][^=,'"{[]{0,80}(?<!\s)=(?![=>]))/y, bracket: 'braces', makes: 'map', isTelltale: true },
    { pattern: /\{(?=\})/y, bracket: 'braces', makes: 'map' },
    { pattern: /\[(?!\[*(?:[BCDFIJSZ]|L[\w.$]+;)@)/y, bracket: 'list', makes: 'list' },
  ],
  key: { pattern: /([^\s=,'"`“‘\\{}[\]()][^=,'"{}[\]()?\n]{0,80})=/y },
  terms: [
    { pattern: /null|<null>|Optional(?:Int|Long|Double)?\.empty/y, value: asNull, isTelltale: true },
    { pattern: /true|false/y, value: asFlag, isTelltale: true },
    ...BARE_TERMS.slice(2),
    { pattern: /(?:\[+(?:[BCDFIJSZ]|L[\w.$]+;)|(?:[a-z]\w*\.)+[A-Z][\w$]*)@[\da-f]{1,8}/y, value: asUnknown, isTelltale: true },
    { pattern: /'(.{0,2000}?)'(?=, \w+=|\})/y, value: asText },
  ],
  hasBareText: true,
};

// prettier-ignore
const dart: Language = {
  name: 'Dart',
  noun: 'a value as Dart prints it',
  advice: 'Dart writes JSON with print(jsonEncode(value)).',
  aside: /^\s*(?:I\/flutter \( *\d+\)|flutter): /y,
  sign: /^\s*(?:(?:I\/flutter \( *\d+\)|flutter): )?\[*(?:(?:\{|[A-Z]\w*\()[^\s,:'"{}[\]][^,:'"{}[\]\n]{0,80}: |Instance of ')/,
  openers: [
    { pattern: /[A-Z][\w.<>]*\((?=\w+: )/y, bracket: 'call', makes: 'map', isClass: true },
    { pattern: /\{(?!\s)/y, bracket: 'braces', makes: 'either' },
    { pattern: /\[(?!\s)/y, bracket: 'list', makes: 'list' },
  ],
  key: { pattern: /([^\s,:'"`“‘\\{}[\]()][^,:'"{}[\]()\n]{0,80}): /y },
  terms: [...BARE_TERMS, { pattern: /Instance of '[^'\n]+'/y, value: asUnknown, isTelltale: true }],
  hasBareText: true,
};

export const LANGUAGES: readonly Language[] = [ruby, php, java, dart];
