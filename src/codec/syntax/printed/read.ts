import { list, str } from '../../value/build.ts';
import type { Value } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import { transform } from '../../value/walk.ts';
import { readPrinted, type Recovered } from '../brackets/document.ts';
import { BracketParser } from '../brackets/parser.ts';
import { printJson } from '../print-json.ts';
import { endBeforeSpace, skipSpace } from '../scanning/characters.ts';
import type { Repair } from '../scanning/repairs.ts';
import { PrintedGrammar } from './grammar.ts';
import type { Language } from './language.ts';

/** With more faults than this, the text is more likely in another language than damaged. */
const MOST_FAULTS = 1;

function asJson(value: Value, text: string): string {
  const known = transform(value, (node) => (node.kind === 'opaque' ? str(node.text) : node));
  const layout = text.trim().includes('\n') ? { indent: '  ', comma: ',' } : { comma: ', ' };
  return printJson(known, { ...layout, colon: ': ' });
}

function explain(language: Language, { hasClasses, unknowns }: PrintedGrammar): string {
  const unknown = unknowns.find((value) => value.kind === 'opaque');
  return [
    `This is ${language.noun}, not JSON.`,
    language.hasBareText &&
      'Its strings have no quotes, so where they end, and what is a number, is a guess.',
    hasClasses && 'The names of its classes are left out.',
    unknown && `It does not show what ${shorten(unknown.text, 40)} holds, so only that text is kept.`,
    language.advice,
  ]
    .filter(Boolean)
    .join(' ');
}

export function readAs(language: Language, text: string): Recovered | undefined {
  const grammar = new PrintedGrammar(text, language);
  const { repairs, findings } = grammar.scanner;
  const parser = new BracketParser(grammar, false);
  const value = readPrinted(parser, parser.value(), list);
  const isSound = findings.errorCount === 0 && repairs.length <= MOST_FAULTS;
  // Most of such a text may be another document, or the rest of a program.
  const dropsText = repairs.some(({ code, start, end }) => code === 'stray-text' && end - start > start / 2);
  if (!value || !grammar.isConvincing || !isSound || dropsText) return undefined;
  const start = skipSpace(text, 0);
  const conversion: Repair = {
    code: 'other-language',
    language: language.name,
    rulesOutOthers: grammar.isCertain,
    message: explain(language, grammar),
    start: value.start,
    end: value.start + 1,
    edits: [{ start, end: endBeforeSpace(text), text: asJson(value, text) }],
  };
  // The conversion mends every other fault too.
  return { value, repairs: [conversion, ...repairs.map((repair) => ({ ...repair, edits: [] }))] };
}
