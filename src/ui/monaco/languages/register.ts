import type { SyntaxId } from '../../../codec/value/ids.ts';
import type { ColouredRun, Dialect } from '../../editor/source.ts';
import { editor, languages } from '../monaco.ts';
import {
  JAVASCRIPT_GRAMMAR,
  JSN_GRAMMAR,
  JSON_GRAMMAR,
  PYTHON_GRAMMAR,
  PYTHON_PROGRAM_GRAMMAR,
  RSON_GRAMMAR,
  srjsonGrammar,
  YAML_GRAMMAR,
  type Grammar,
} from './grammars.ts';

const registered = new Set<string>();

function register(id: string, grammar: Grammar, lineComment: string): string {
  if (registered.has(id)) return id;
  registered.add(id);
  languages.register({ id });
  languages.setMonarchTokensProvider(id, { defaultToken: '', tokenPostfix: '', tokenizer: grammar });
  // With any brackets, Monaco parses the whole text for pairs, which takes seconds on a long line.
  languages.setLanguageConfiguration(id, { brackets: [], comments: { lineComment } });
  return id;
}

export const JSON_LANGUAGE = register('json', JSON_GRAMMAR, '//');
const RSON_LANGUAGE = register('rson', RSON_GRAMMAR, '#');

/** Any other syntax is coloured as JSON. */
const LANGUAGES: Partial<Record<SyntaxId, string>> = {
  python: register('python', PYTHON_GRAMMAR, '#'),
  javascript: register('javascript', JAVASCRIPT_GRAMMAR, '//'),
  yaml: register('yaml', YAML_GRAMMAR, '#'),
  jsn: register('jsn', JSN_GRAMMAR, '//'),
  rson: RSON_LANGUAGE,
  'rson-ejson': RSON_LANGUAGE,
  'rson-draft': RSON_LANGUAGE,
};

export function languageFor({ syntax, delimiters }: Dialect): string {
  if (syntax !== 'srjson') return LANGUAGES[syntax] ?? JSON_LANGUAGE;
  const id = `srjson-${delimiters.map((delimiter) => delimiter.codePointAt(0)).join('-')}`;
  return register(id, srjsonGrammar(delimiters), '//');
}

function colour(text: string, language: string): ColouredRun[][] {
  const lines = text.split('\n');
  return editor.tokenize(text, language).map((tokens, line) =>
    tokens.map(({ offset, type }, index) => ({
      text: lines[line].slice(offset, tokens[index + 1]?.offset),
      colour: type || undefined,
    })),
  );
}

/** Colours text that is shown outside an editor. Its lines must end with LF. */
export function colourLines(text: string, dialect: Dialect): ColouredRun[][] {
  return colour(text, languageFor(dialect));
}

export function colourProgram(text: string, language: 'python' | 'javascript'): ColouredRun[][] {
  const grammar = language === 'python' ? PYTHON_PROGRAM_GRAMMAR : JAVASCRIPT_GRAMMAR;
  return colour(text, register(`${language}-program`, grammar, ''));
}
