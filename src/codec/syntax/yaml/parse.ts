import { Composer, Lexer, Parser, type CST, type ErrorCode, type YAMLError } from 'yaml';
import { list, nullValue } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { Span, Value } from '../../value/model.ts';
import type { Findings } from '../../value/problems.ts';
import { plural, shorten } from '../../value/strings.ts';
import { checkGrowth } from '../../value/weight.ts';
import { checkNesting } from '../config/nesting.ts';
import { SYNTAX_LIMITS } from '../limits.ts';
import type { ParseContext } from '../syntax.ts';
import { YamlBuilder } from './builder.ts';

/** What to try, after the package has said what it found. */
const ADVICE: Partial<Record<ErrorCode, string>> = {
  BAD_INDENT: 'Line it up with the items around it.',
  BAD_DQ_ESCAPE: 'Double the backslash, or use single quotes.',
  BAD_SCALAR_START: 'Put the value in quotes.',
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and quote a value that holds a colon and a space.',
  MULTILINE_IMPLICIT_KEY: 'Check for a lost colon, or a lost space after one.',
  TAB_AS_INDENT: 'Indent with spaces.',
};

function report(problems: readonly YAMLError[], text: string, findings: Findings): void {
  const most = SYNTAX_LIMITS.listedConfigErrors;
  const places = new Set<number>();
  for (const { name, code, message, pos } of problems) {
    const at: Span = { start: Math.min(pos[0], text.length), end: Math.min(Math.max(...pos), text.length) };
    // The builder reads tags itself, and one slip is often seen by several rules.
    if (code === 'TAG_RESOLVE_FAILED' && name === 'YAMLWarning') continue;
    if (places.size === places.add(at.start).size) continue;
    const sentence = `${shorten(message, 200).replace(/\.$/, '')}. ${ADVICE[code] ?? ''}`.trimEnd();
    if (name === 'YAMLWarning') findings.frequentWarning('yaml', sentence, at);
    else if (findings.errorCount < most) findings.error('yaml', sentence, at);
    else return findings.error('too-many-errors', `Only the first ${plural(most, 'error')} are listed.`, at);
  }
}

/** Counting keeps nothing, so a text that would fill the heap is refused before any of it is built. */
function checkSize(text: string): void {
  // A character makes at most two tokens.
  if (text.length * 2 < LIMITS.yamlTokens) return;
  const lexemes = new Lexer().lex(text);
  for (let count = 0; !lexemes.next().done; count++)
    if (count === LIMITS.yamlTokens) throw new LimitError('yamlTokens', 'This text');
}

/** The package's syntax tree. Depth is checked as it grows, since an overflow inside a RegExp kills the process. */
function* tokensOf(text: string, { onProgress }: ParseContext): Generator<CST.Token> {
  checkSize(text);
  const parser = new Parser();
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    const { stack, offset } = parser;
    // The document and a scalar are on the stack too.
    if (stack.length > LIMITS.yamlNesting + 2)
      throw new LimitError('yamlNesting', 'This value', { start: offset - 1, end: offset - 1 });
    if (++count % 0x10000 === 0) onProgress?.(offset / text.length / 2);
  }
  yield* parser.end();
}

function reportSkipped(text: string, leaves: Span[], findings: Findings): void {
  let start = 0;
  for (const next of [
    ...leaves.sort((left, right) => left.start - right.start),
    { start: text.length, end: text.length },
  ]) {
    const gap = text.slice(start, next.start);
    const skipped = /[\p{L}\p{N}].*/u.exec(
      gap.replace(/#.*|[&!]\S+|^%.*/gm, (found) => ' '.repeat(found.length)),
    );
    if (skipped) {
      const message = `Because of the errors, this is left out: ${shorten(skipped[0].trim())}`;
      findings.frequentWarning('left-out', message, {
        start: start + skipped.index,
        end: start + gap.trimEnd().length,
      });
    }
    start = Math.max(start, next.end);
  }
}

export function parseYaml(text: string, context: ParseContext): Value | undefined {
  const { findings } = context;
  // Every scalar comes as its text, and every key is kept.
  const composer = new Composer({
    schema: 'failsafe',
    resolveKnownTags: false,
    merge: false,
    uniqueKeys: false,
  });
  const documents = [...composer.compose(tokensOf(text, context))];
  const reporters = documents.length > 0 ? documents : [composer.streamInfo()];
  report(
    reporters.flatMap(({ errors, warnings }) => [...errors, ...warnings]),
    text,
    findings,
  );

  const hasErrors = findings.errorCount > 0;
  const builder = new YamlBuilder(text, context);
  // Generated files often have a marker with nothing after it.
  const values = documents.flatMap(({ contents, directives }) =>
    contents && (contents.range[0] < contents.range[1] || contents.tag)
      ? builder.document(contents, directives.yaml.version === '1.1' ? '1.1' : '1.2')
      : [],
  );
  if (hasErrors) reportSkipped(text, builder.leaves, findings);
  if (documents.length === 0) {
    findings.error('empty', 'The text holds no YAML document.', { start: 0, end: 0 });
    return undefined;
  }
  const whole = { start: 0, end: text.length };
  const value = values.length > 1 ? list(values, whole) : (values.at(0) ?? nullValue(whole));
  if (values.length > 1) {
    const message = `These ${plural(values.length, 'document')} are read as one list.`;
    findings.info('several-documents', message, { start: values[1].start, end: values[1].start });
  }
  if (builder.hasAliases) checkGrowth(value, 'What aliases make of this document');
  checkNesting(value);
  context.trace.sort((left, right) => left.start - right.start);
  return value;
}
