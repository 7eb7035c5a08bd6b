import { JSON_WORD, sampleOf } from '../../code-signs.ts';
import { ownSign, type Sign } from '../../evidence.ts';

/** What only a program has. Each is a whole line's start, as prose may hold any of these words. */
const STATEMENTS: [RegExp, string][] = [
  [/^[ \t]*(?:>>>|In ?\[[\d ]*\]:) +\S/m, 'it has the prompts of a Python session'],
  [
    /^[ \t]*(?:from [\w.]+ import [\w(*]|import [\w.]+(?<!\.jsn)(?: as \w+)?(?:, *[\w.]+(?: as \w+)?)* *(?:;.*)?$)/m,
    'it has a Python import',
  ],
  [
    /^[ \t]*(?:class \w+(?:\(.*\))?:|def \w+\(|(?:for [\w, ()]+ in .+|(?:while|if) [\w.]+ *[<>=!(].*|with \w+\(.*|try):\s*$)/m,
    'it has Python statements',
  ],
  [
    /^[ \t]*(?:print[( ].*|[\w.]+ *= *)?\b(?:\w*json\w*\.(?:dumps?|encode)|model_dump_json)\(/m,
    'it has a call that writes JSON',
  ],
];

const ASSIGNMENT = /^[ \t]*([A-Za-z_]\w*)(?:, *[(*]?\w+\)?)*(?:: [\w.[\], |]{1,200})? *=(?!=)(.*)/gm;
const LITERAL =
  /^\s*(?:[[{(]|-?0[xob][\da-fA-F_]+\s*$|-?[\d.][\d._]*(?:e[+-]?\d+)?\s*$|\d+(?:, *[^,]+)+$|[fb]?(?:''|"")|[\d\s.()]+[-+*/%][-+*/%\d\s.()]+$)/;
const ARITHMETIC =
  /^[\d\s().]+(?:(?:[-+*/%]{1,2} |\*\*?|<<)[\d\s().]+){1,20}$|^\s*(?:[[{(][^]*|'|")?[\])'"] ?(?:\*| [+%] ) ?[\d[('"]|^\s*[[{(][^]*\d ?(?:\*\*?|\/\/| [-+/%] ) ?[\d[('"]|^\s*[[{][^]* for \w+.* in |^\s*(?:[[{(][^]*\W)?f(?:''|"")|^\s*[[{(]\s*f(?:''|"")/;

export function hasStatements(text: string): boolean {
  const code = sampleOf(text);
  return STATEMENTS.some(([pattern]) => pattern.test(code)) || usesItsNames(code);
}

/** Whether a name that is assigned comes up again other than as a key, which it never does in a config file. */
function usesItsNames(code: string): boolean {
  const names = new Set([...code.matchAll(ASSIGNMENT)].map(([, name]) => name));
  if (names.size === 0) return false;
  const uses = code
    .replace(ASSIGNMENT, '$2')
    .matchAll(/(?<![\w.$%{@/-]|\$[{(]|%\()[A-Za-z_]\w*(?!\w| *=[^=])|(?<=\{)[A-Za-z_]\w*(?=[,}])/g);
  return [...uses].some(([name]) => names.has(name));
}

/** The reason to try a text as a program. */
export function signOfProgram(text: string): Sign | string | undefined {
  const code = sampleOf(text);
  const statement = STATEMENTS.find(([pattern]) => pattern.test(code));
  if (statement) return ownSign(statement[1]);
  if (JSON_WORD.test(code) || /^[ \t]*\[[\w. -]+\][ \t]*\r?\n\s*\w+ *=/m.test(code)) return undefined;
  const assignments = [...code.matchAll(ASSIGNMENT)];
  const [first] = assignments;
  if (!first || code.slice(0, first.index).trim())
    return ARITHMETIC.test(code) ? 'it has an expression of Python’s' : undefined;
  if (!LITERAL.test(first[2]) && !first[2].includes('(')) return undefined;
  if (usesItsNames(code)) return 'it assigns to a name and then uses it';
  return assignments.length === 1 && /^\w[^=]* = |^\w+=[\d[{(]\S*\s*$/.test(code.trimStart())
    ? 'it assigns a value to a name'
    : undefined;
}

/** Whether a text is a script from its first line on, so that none of its lines is a log's. */
export function opensAsProgram(text: string): boolean {
  const code = sampleOf(text);
  // Brackets inside a string that is being worked on, as in '{}'.format(1), are no document.
  if (/^\s*\w+ = \(?(?:''|"")(?:\.\w+\(| [%+*] |\[)/.test(code)) return true;
  return (
    /^\s*(?:(?:import|from|class|def|for) \w|@\w|[\w, ]+(?:: [^=\n]+)? = )/.test(code) && hasStatements(text)
  );
}
