import type { ReadOptions } from '../read/options.ts';
import type { SyntaxId } from '../value/ids.ts';
import { Masker } from './masker.ts';
import type { Random } from './stand-ins/chance.ts';
import { StandIns } from './stand-ins/stand-ins.ts';
import { Survey } from './survey.ts';
import { DROPPED, otherFileName } from './tokens.ts';
import { isInVocabulary } from './vocabulary.ts';

export interface Input {
  content: string | Uint8Array;
  options: ReadOptions;
}

/** All that is left of an input's own text. */
export interface MaskedInput {
  text: string;
  /** Only the files that were imported. */
  files: Record<string, string>;
  env: Record<string, string>;
  answers: Record<string, string>;
}

/** JSON in a string in JSON, and so on. Past this, a string is masked as any other. */
const DEEPEST_JSON = 8;

const LINE_OF_COMMENT = new RegExp(`^[ \\t]*${DROPPED}[ \\t]*(?:\\r?\\n|$)`, 'gmu');
const COMMENT = new RegExp(`(?<![ \\t])[ \\t]*${DROPPED}`, 'gu');

function withoutComments(text: string): string {
  return text.includes(DROPPED) ? text.replace(LINE_OF_COMMENT, '').replace(COMMENT, '') : text;
}

/** A wrapper leaves spaces where it was, and as many as it had characters. */
function withoutBlanks(text: string, syntax: SyntaxId): string {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd())
    .filter((line) => line !== '');
  const indents = lines.map((line) => line.length - line.trimStart().length);
  const least = indents.reduce((left, right) => Math.min(left, right), Infinity);
  const dedented = lines.map((line) => line.slice(least)).join('\n');
  if (syntax === 'yaml') return dedented;
  // Only the wrapper showed that a record may run over several lines.
  return (
    syntax === 'jsonl'
      ? dedented.replace(/\n\s*(?=["\]}])|(?<=[[{,:])\n\s*/g, ' ').replace(/^ +/gm, '')
      : dedented
  ).trimStart();
}

function maskJson(text: string, outer: Survey, standIns: StandIns, depth: number): string {
  if (depth > DEEPEST_JSON) return standIns.text(text);
  const survey = new Survey(text, { syntax: 'json' });
  // A tag's own JSON may list what are keys outside it, such as a table's columns.
  for (const string of outer.strings.has(text) ? [] : survey.strings) {
    if (!outer.keys.has(string) || outer.strings.has(string)) continue;
    survey.strings.delete(string);
    survey.keys.add(string);
  }
  const masker = new Masker(survey, standIns, {}, (inner) => maskJson(inner, survey, standIns, depth + 1));
  return masker.file({ text, base: 0 });
}

function maskInput(survey: Survey, options: ReadOptions, standIns: StandIns): MaskedInput {
  const { sources, syntax, steps, questions } = survey.written;
  const masker = new Masker(survey, standIns, options, (json) => maskJson(json, survey, standIns, 1));
  const [main, ...imported] = sources.files.map((file) => ({
    ...file,
    text: withoutComments(masker.file(file)),
  }));
  const wasWrapped = steps.some(({ stage }) => stage === 'wrapper');
  const variables = Object.entries(syntax === 'jsn' ? (options.env ?? {}) : {}).filter(([name]) =>
    sources.files.some(({ text }) => text.includes(`\${${name}}`)),
  );
  const answers = Object.entries(options.answers ?? {}).filter(([path]) =>
    questions.some((question) => question.path === path && !question.secret),
  );
  return {
    text: wasWrapped ? withoutBlanks(main.text, syntax) : main.text,
    files: Object.fromEntries(imported.map(({ name = '', text }) => [otherFileName(name, standIns), text])),
    env: Object.fromEntries(
      variables.map(([name, value]) => [
        survey.isName(name) ? name : standIns.text(name),
        standIns.text(value),
      ]),
    ),
    answers: Object.fromEntries(answers.map(([path, answer]) => [path, standIns.text(answer)])),
  };
}

export interface Masking {
  inputs: MaskedInput[];
  /** The stand-in for a text that belongs to no input. */
  text(text: string): string;
}

/** Masks inputs together, so that what is equal between them stays equal. */
export function maskInputs(inputs: readonly Input[], random: Random): Masking {
  const surveys = inputs.map(({ content, options }) => new Survey(content, options));
  const standIns = new StandIns(
    random,
    (word) => isInVocabulary(word) || surveys.some((survey) => survey.isName(word)),
  );
  return {
    inputs: surveys.map((survey, index) => maskInput(survey, inputs[index].options, standIns)),
    text: (text) => standIns.text(text),
  };
}
