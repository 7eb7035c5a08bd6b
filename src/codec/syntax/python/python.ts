import { LatePart } from '../../value/late-parts.ts';
import { JSON_WORD, sampleOf, shellCallIn } from '../code-signs.ts';
import type { Syntax } from '../syntax.ts';
import { programReader } from './program/late-reader.ts';
import { opensAsProgram, signOfProgram } from './program/signs.ts';

export const pythonReader = new LatePart('Python', () => import('./read.ts'));

const SIGNS: [RegExp, (found: string) => string][] = [
  [/(?<![\w.])[A-Za-z_][\w.]*(?=\()/, (name) => `it has a call such as ${name.slice(0, 40)}(…)`],
  [
    /(?:^|[[{(,:=])\s*<(?:(?:UTC|NA|HTTPMethod\.\w+|(?:built-in|-?\d+ \*|[A-Za-z_][\w.|]*)[ :][^<>]*)>|\w+:? \[?<|\w+ \w+ [\w.]*<)/,
    () => 'it has a repr in angle brackets',
  ],
  [
    /\b(?:None|True|False|nan|inf|NaT|Ellipsis|NotImplemented|PydanticUndefined|re\.[A-Z]{5,}|HTTPStatus)\b/,
    (word) => `it has Python's ${word}`,
  ],
  [/\b[bur]['"]/, (prefix) => `it has a string that starts with ${prefix}`],
  [/(?:^|[[{(,:=])\s*\(/, () => 'it has round brackets, as a tuple does'],
  [/\{\s*(?:-?[\d.]+|"")\s*[,}]/, () => 'it has a set'],
  [/[{,]\s*-?[\d.]+\s*:/, () => 'it has a number as a key'],
  [/\d[jL]\b|\b0o[0-7]|\d_\d|\bnp\.\w|\.\.\.[\]}]|"""/, () => 'it has a literal that only Python has'],
];

/** How Python text can begin. Prose that mentions None or f(x) begins otherwise. */
const OPENING =
  /^\s*(?:[[{(<'"+-]|[\p{ID_Continue}.]+(?:[('"]|\|re\.|, ?[\d'"]|\s*$| *[=+-]|: [\w.[\], |]{1,200}=)|>>>|Out\[|import |from \S+ import )/u;
const SINGLE_QUOTED = /(?:^|[[{,:=])\s*'/;

export const python: Syntax = {
  id: 'python',
  label: 'Python repr',
  summary: 'What repr() and pprint print, and short programs. Nothing is run.',
  lateParts: [pythonReader, programReader],
  parse: (text, { findings, onProgress }) => pythonReader.get().readPython(text, findings, onProgress),
  signs(text) {
    const code = sampleOf(text);
    if (shellCallIn(code) && !opensAsProgram(text)) return undefined;
    const ofProgram = signOfProgram(text);
    if (ofProgram || !OPENING.test(code)) return ofProgram;
    for (const [pattern, reason] of SIGNS) {
      const match = pattern.exec(code);
      if (match) return reason(match[0]);
    }
    // With JSON's words, single quotes point to JSON5.
    return SINGLE_QUOTED.test(code) && !JSON_WORD.test(code) ? 'it has strings in single quotes' : undefined;
  },
};
