import type { Severity } from '../../codec/value/problems.ts';
import { plural } from '../../codec/value/strings.ts';
import type { Excerpt, Message } from './message.ts';
import { harmless, widthOf, type Paint, type Style } from './terminal.ts';

const LOOKS: Record<Severity, [word: string, style: Style]> = {
  error: ['error', 'red'],
  warning: ['warning', 'yellow'],
  info: ['note', 'cyan'],
};

const shown = (text: string): string => harmless(text.replaceAll('\t', '  '));

function markedLine({ before, marked, after }: Excerpt, line: number, style: Style, paint: Paint): string[] {
  const number = String(line).padStart(4);
  const carets = '^'.repeat(Math.max(1, widthOf(shown(marked))));
  return [
    `${paint('dim', `${number} |`)} ${shown(before + marked + after)}`,
    `${paint('dim', `${' '.repeat(number.length)} |`)} ${' '.repeat(widthOf(shown(before)))}${paint(style, carets)}`,
  ];
}

/** `file:line:column: severity: text`, as compilers write it and editors read it, and then the line itself. */
export function render(entry: Message, paint: Paint): string {
  const { file = 'roundtrip', line, column, severity, message, count = 1, excerpt, advice } = entry;
  const [word, style] = LOOKS[severity];
  const place = harmless(line === undefined ? file : `${file}:${line}:${column}`);
  const more = count > 1 ? ` (${plural(count - 1, 'more place')} like it)` : '';
  const lines = [`${paint('bold', `${place}:`)} ${paint(style, `${word}:`)} ${harmless(message)}${more}`];
  if (excerpt && line !== undefined) lines.push(...markedLine(excerpt, line, style, paint));
  if (advice) lines.push(`     ${paint('dim', '=')} ${harmless(advice)}`);
  return `${lines.join('\n')}\n`;
}
