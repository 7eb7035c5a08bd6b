const ESCAPE =
  /\\u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}|\\u[\da-fA-F]{4}|\\u\{0*[\da-fA-F]{1,5}\}|\\U000[\da-fA-F]{5}|\\x[\da-fA-F]{2}|\\[0-3][0-7]{2}|\\N\{[\w -]+\}|\\[\\"'`/bfnrt0]/;
const CHARACTER = new RegExp(`${ESCAPE.source}|[\\ud800-\\udbff][\\udc00-\\udfff]|[^]`, 'g');
const LETTERS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', 0: '\0' };

function meaningOf(spelling: string): string {
  if (spelling.length === 1 || spelling[0] !== '\\') return spelling;
  if (spelling.length === 2) return LETTERS[spelling[1]] ?? spelling[1];
  // Unicode's names are not at hand, and any character outside ASCII will do for one.
  if (spelling[1] === 'N') return 'é';
  if (/\d/.test(spelling[1])) return String.fromCharCode(parseInt(spelling.slice(1), 8));
  const codes = spelling.match(/[\da-f]+/gi) ?? [];
  return String.fromCodePoint(...codes.map((digits) => parseInt(digits, 16)));
}

const hex = (code: number, length: number): string => code.toString(16).padStart(length, '0');

/** The character, escaped in the way that `model` is. */
function spelledLike(model: string, character: string): string {
  if (model.length === 1 || model[0] !== '\\') return character;
  const code = character.codePointAt(0) ?? 0;
  if (model.startsWith('\\u{')) return `\\u{${hex(code, 1)}}`;
  if (model[1] === 'U') return `\\U${hex(code, 8)}`;
  if (/[x\d]/.test(model[1])) return `\\x${hex(code, 2)}`;
  return character.replace(/[^]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
}

/** What stands between a string's quotes, with the escapes that most languages share read. */
export function unescaped(source: string): string {
  return source.includes('\\') ? source.replace(CHARACTER, meaningOf) : source;
}

/** Spells a stand-in as the original's source is spelled, character by character, so that faulty escapes stay. */
export function respelled(source: string, standIn: string): string {
  if (!source.includes('\\')) return standIn;
  const spellings = source.match(CHARACTER) ?? [];
  const characters = [...standIn].map((character, index) => {
    const model = spellings.at(index) ?? character;
    return meaningOf(model) === character ? model : spelledLike(model, character);
  });
  return characters.join('');
}
