import type { Syntax } from '../syntax.ts';
import { PythonParser } from './parser.ts';

const SAMPLE_LENGTH = 20_000;

/** Strings and comments, whose contents say nothing about the syntax. */
const QUOTED = /"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|(?:#|\/\/).*/g;

const SIGNS: [RegExp, (found: string) => string][] = [
  [/(?<![\w.])[A-Za-z_][\w.]*(?=\()/, (name) => `it has a call such as ${name.slice(0, 40)}(…)`],
  [/(?:^|[[{(,:=])\s*<[A-Za-z_][^<>]*[ :'][^<>]*>/, () => 'it has a repr in angle brackets'],
  [/\b(?:None|True|False|nan|inf)\b/, (word) => `it has Python's ${word}`],
  [/\b[bur]['"]/, (prefix) => `it has a string that starts with ${prefix}`],
  [/(?:^|[[{(,:=])\s*\(/, () => 'it has round brackets, as a tuple does'],
  [/(?:^|[[{,:=])\s*'/, () => 'it has strings in single quotes'],
  [/\{\s*(?:-?[\d.]+|"")\s*[,}]/, () => 'it has a set'],
  [/[{,]\s*-?[\d.]+\s*:/, () => 'it has a number as a key'],
  [/\d[jL]\b|\b0o[0-7]|\d_\d|\bnp\.\w|\.\.\.[\]}]|"""/, () => 'it has a literal that only Python has'],
];

export const python: Syntax = {
  id: 'python',
  label: 'Python repr',
  summary: 'Python literals, and what repr() and pprint print. Nothing is evaluated.',
  parse: (text, { findings }) => new PythonParser(text, findings).parse(),
  signs(text) {
    const code = text
      .slice(0, SAMPLE_LENGTH)
      .replace(QUOTED, (found) => (`'"`.includes(found[0]) ? found[0].repeat(2) : ''));
    for (const [pattern, reason] of SIGNS) {
      const match = pattern.exec(code);
      if (match) return reason(match[0]);
    }
    return undefined;
  },
};
