/** Words that cannot name a class, a field or a variable. */
export const PYTHON_KEYWORDS: ReadonlySet<string> = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for from
  global if import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);

export const IDENTIFIER = String.raw`[\p{ID_Start}_]\p{ID_Continue}*`;

const KNOWN_MODULE =
  /^(?:builtins|__builtin__|datetime|dt|collections|decimal|fractions|uuid|pathlib|zoneinfo|backports\.zoneinfo|dateutil\.tz|tz|psycopg2\.tz|pd|pandas|moneyed|bson(?:\.[a-z]\w*)?)\./;

/** A name as the tables hold it: without a module that it is known to come from, and numpy's under `np.`. */
export function tableName(name: string): string {
  return name.includes('.') ? name.replace(KNOWN_MODULE, '').replace(/^numpy\./, 'np.') : name;
}
