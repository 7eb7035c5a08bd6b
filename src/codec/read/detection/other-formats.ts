// Formats that people paste and Roundtrip does not read. Each gets one message: its name, and the way to JSON.

import { SAMPLE_LENGTH } from '../limits.ts';

export interface OtherFormat {
  /** Follows "This looks like". */
  name: string;
  advice: string;
  /** Whether a syntax that reads the text may be right after all. */
  isShared?: true;
  /** Gets the text's start, from its first line that is neither blank nor a comment. */
  sign: { test(head: string): boolean };
}

const COMMENT_LINES = /^(?:\s*(?:[#;]|\/\/).*)*\s*/;
const linesIn = (head: string): string[] =>
  head
    .split(/\r\n?|\n/, 40)
    .slice(0, head.length < SAMPLE_LENGTH ? undefined : -1)
    .filter((line) => !/^\s*(?:[#;]|$)/.test(line));

const SECTION = /^\[\[?[\p{L}_][\p{L}\p{N}_.:/@*"' -]*\]\]?\s*(?:[#;].*)?$/u;
const SETTING = /^\s*[\p{L}_"][\p{L}\p{N}_."'[\] -]{0,80}?\s*=\s*(.*)$/u;
const TOML_VALUE = /^(?:["'[{]|(?:true|false|[+-]?(?:inf|nan|\d[\d_.:TZeE+ -]*|0[xob]\w+))\s*(?:#.*)?$)/;

/** The values of a text that is made of settings, with or without `[sections]`. */
function settingsIn(head: string, hasSections: boolean): string[] {
  // The patterns below are slow to compile, and most texts are settled by this.
  if (head.startsWith('{')) return [];
  const lines = linesIn(head);
  // With nothing after it, `[name]` is a program's last expression.
  const section = lines
    .slice(0, -1)
    .findIndex((line) => SECTION.test(line) && !/^\[(?:true|false|null)\]/.test(line));
  if (hasSections !== section >= 0 || (section !== 0 && !SETTING.test(lines[0] ?? ''))) return [];
  const values = lines.flatMap(
    (line) => SETTING.exec(hasSections ? line.replace(/^(\w+): /, '$1=') : line)?.[1] ?? [],
  );
  // With no section to go by, any sign of a program decides.
  const isProgram = lines.some(
    (line) =>
      /^(?:const|let|var) |[;)]$|\{\s*['"]|^\w+[[(]/.test(line) ||
      !(SETTING.test(line) || /^[\s\]]/.test(line)),
  );
  return hasSections || (values.length > 1 && !isProgram) ? values : [];
}

function isToml(head: string, hasSections: boolean): boolean {
  const values = settingsIn(head, hasSections);
  return values.length > 0 && values.every((value) => TOML_VALUE.test(value));
}

/** A row of short names, then rows with as many cells. */
function isTable(head: string, separator: string): boolean {
  if (/^[[{('<]|^"[^"]*"\s*:/.test(head)) return false;
  const rows = linesIn(head.replace(/"(?:[^"]|"")*"/g, 'q')).map((line) => line.split(separator));
  const [names = []] = rows;
  const isName = (cell: string, index: number): boolean =>
    /^ ?[\p{L}\p{N}_$%.-][^=:{[]{0,40}$/u.test(cell)
      ? cell.trim().split(' ').length <= 4
      : index + cell.length === 0;
  const isWide = names.length > 2 || !/^ /.test(names[1] ?? '');
  return (
    rows.length > 1 &&
    names.length > 1 &&
    isWide &&
    names.every(isName) &&
    !/^\w+\(|^(?:import|from|const|let|var) /.test(names[0]) &&
    rows.every((row) => row.length === names.length)
  );
}

/** Looks outside strings, where a sign is not just someone's words. */
const unquoted = (sign: RegExp): OtherFormat['sign'] => ({
  test: (head) => sign.test(head.replace(/"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'/g, '""')),
});

const FROM_PHP = 'Print it with echo json_encode($value) instead.';
const FROM_GO =
  'Its strings have no quotes to show where they end. Print it with json.Marshal(value) instead.';
const FROM_TOML =
  'Convert it with yq -p toml -o json, or with json.dumps(tomllib.load(file), default=str) in Python.';

const TOML_WITHOUT_SECTIONS: OtherFormat = {
  name: 'TOML',
  advice: FROM_TOML,
  isShared: true,
  sign: { test: (head) => isToml(head, false) && / = /.test(head) },
};

// prettier-ignore
const OTHER_FORMATS: readonly OtherFormat[] = [
  { name: 'a value in Go syntax, as %#v prints it', advice: 'Print it with json.Marshal(value) instead.',
    sign: /^(?:\w+ :?= )?(?:(?:\[\])*map\[\w+\][\w.*[\] ]+\{|\[\]\*?[a-z][\w.]* ?\{|&?[a-z]\w*\.[A-Z]\w*\{)/ },
  { name: "a value as Go's fmt prints it", advice: FROM_GO,
    sign: unquoted(/^(?:[^\n{["]*[ :=])?[&[]*(?:map\[(?:[^\s:\]]+:|\]\s*$)|&\{\w|\{[\w.-]+(?: [\w.@-]+)+\}|\{[A-Za-z]\w*:(?:[^\s,"][^,\n"]*)? [A-Za-z]\w*:(?!\s)[^,\n]*(?:\n|$))/) },
  { name: "the output of PHP's serialize()", advice: 'Convert it with echo json_encode(unserialize($text)) in PHP.',
    sign: /^(?:\w+\|)?(?:a:\d+:\{|[OC]:\d+:"[\w\\]+":\d+:\{|s:\d+:".*";\s*$)/ },
  { name: "the output of PHP's print_r()", advice: FROM_PHP, sign: /^(?:<pre>\s*)?(?:Array|[\w\\]+ Object)\s*\(\s*(?:\[[^\]\n]*\] =>|\)\s*$)/ },
  { name: "the output of PHP's var_dump()", advice: FROM_PHP,
    sign: /^(?:\S+\.php:\d+:\s*)?(?:array ?\((?:size=)?\d+\)\s*[{'\d]|(?:object\([\w\\]+\)|class [\w\\]+)#\d+ \(\d+\) \{|string\(\d+\) "|array:\d+ \[)/ },
  { name: 'a pandas Series or array, as it is laid out for reading', advice: 'Print x.to_dict() or x.tolist() instead.',
    sign: /\n(?:(?:(?:Freq|Name|Length): [^\n]{0,200}, )?dtype: [\w[\], /]{1,40}|Categories \(\d+, [^\n]+\])\s*$/ },
  { name: 'TOML', advice: FROM_TOML, sign: { test: (head) => isToml(head, true) } },
  { name: 'an INI file', advice: 'Convert it with jc --ini, or with configparser and json.dumps in Python.',
    sign: { test: (head) => settingsIn(head, true).length > 0 } },
  { name: 'CSV', advice: 'Convert it with mlr --icsv --ojson cat, or with json.dumps(list(csv.DictReader(file))) in Python.',
    sign: { test: (head) => isTable(head, ',') || isTable(head, ';') } },
  { name: 'tab-separated values (TSV), as a spreadsheet copies them', advice: 'Convert it with mlr --itsv --ojson cat.',
    sign: { test: (head) => isTable(head, '\t') } },
  { name: 'a table, as Markdown or a SQL client draws it', advice: 'Ask the database for JSON, as with json_agg in PostgreSQL, or export the rows as JSON.',
    sign: /^(?:\+-[-+]+\r?\n\||[\w |]+\|[\w |]+\r?\n[ |:]*-{2,}[-+|: ]+\r?\n)/ },
  { name: "a value as Rust's Debug prints it", advice: 'Print it with serde_json::to_string(&value) instead.',
    sign: unquoted(/^[[\s]*(?:(?:Some|Ok)\()?[A-Z]\w* \{\s+(?:\w+: [^]*(?:Some\(|: None\b)|"": (?:String|Number|Bool)\()/) },
  { name: 'an Elixir map', advice: 'Print it with Jason.encode!(value) instead.', sign: /^\[?\s*%[\w.]*\{/ },
  { name: "Clojure's EDN", advice: 'Print it with clojure.data.json/write-str instead.', sign: /^[[(]?\{:[\w/.-]+ (?!\s*=>)/ },
  { name: "the output of Perl's Data::Dumper", advice: 'Print it with encode_json($value), from JSON::PP, instead.', sign: /^\$VAR1 = / },
  { name: 'a PowerShell object', advice: 'Pipe it to ConvertTo-Json -Depth 100 instead.', sign: /^@\{\s*\w+ ?=/ },
  { name: "Terraform's HCL", advice: 'Convert it with hcl2json, or ask for terraform show -json.',
    sign: /^(?:(?:resource|data|variable|module|provider|output)(?: "[\w-]+")+|terraform|locals) \{\s*\n/ },
  { name: "a model's reasoning with no answer after it", advice: 'The reply was probably cut short, so allow it more tokens.',
    sign: /^<(think(?:ing)?)>(?![^]*<\/\1>\s*\S)/ },
  { name: 'an encrypted token (JWE)', advice: 'Only the holder of its key can decrypt the claims.', sign: /^(?:Bearer )?eyJ[\w-]+(?:\.[\w-]*){4}\s*$/ },
  { name: 'a curl command that holds no JSON body', advice: 'Nothing is ever run or fetched, so paste the body that it sends, or what it prints.',
    sign: /^(?:\$ )?curl(?:\.exe)? +(?:-|\S*[/:.])/ },
  { name: 'a query string or form body', advice: 'Convert it with JSON.stringify(Object.fromEntries(new URLSearchParams(text))).',
    sign: /^\??[\w.%[\]-]+=[^\s&"'{]*(?:&[\w.%[\]-]+=[^\s&"'{]*)+\s*$/ },
  { name: 'a Python traceback', advice: 'Paste the value that it is about, as print(repr(value)) shows it, or the code that builds it.',
    isShared: true, sign: /^Traceback \(most recent call last\)/ },
  TOML_WITHOUT_SECTIONS,
  { name: 'a .env or properties file', advice: 'Convert it with jc --kv.', isShared: true,
    sign: { test: (head) => settingsIn(head, false).length > 0 } },
];

function headOf(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH * 2);
  const start = COMMENT_LINES.exec(sample)?.[0].length ?? 0;
  return sample.slice(start, start + SAMPLE_LENGTH);
}

export function otherFormatOf(text: string): OtherFormat | undefined {
  const head = headOf(text);
  return OTHER_FORMATS.find(({ sign }) => sign.test(head));
}

/** A name, a call, an operator or an object's colon in a value, outside its strings. */
const BEYOND_TOML = unquoted(
  /^[^=#\n]*=[^#\n]*?(?:(?<![\w.])(?!(?:true|false|inf|nan)\b)[A-Za-z_][\w.]*(?![\w. -]*=)|[(*%]| [+-] |"" ?:)/m,
);

/** TOML, for settings without sections that another syntax has read and that are TOML's too. */
export function tomlLookalike(text: string): OtherFormat | undefined {
  const head = headOf(text);
  return TOML_WITHOUT_SECTIONS.sign.test(head) && !BEYOND_TOML.test(head) ? TOML_WITHOUT_SECTIONS : undefined;
}
