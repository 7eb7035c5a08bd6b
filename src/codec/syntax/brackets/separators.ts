import type { Span } from '../../value/model.ts';
import { COLON, COMMA } from '../scanning/characters.ts';
import { insertion, removal } from '../scanning/repairs.ts';
import type { Scanner } from '../scanning/scanner.ts';
import type { Dialect } from './dialect.ts';
import type { Frame } from './frame.ts';

export const characterAt = (start: number): Span => ({ start, end: start + 1 });

/** A comma, or what people write for one: a colon, a semicolon or a full-width comma. */
export const isSeparator = (code: number): boolean =>
  code === COMMA || code === COLON || code === 0x3b || code === 0xff0c;

function reportSpare(scanner: Scanner, separators: number[]): void {
  if (separators.length === 0) return;
  const found = scanner.text[separators[0]];
  const message = `This ${found === ',' ? 'comma' : found} has no item before it. Remove it, or add the item.`;
  const edits = separators.map((at) => removal(at));
  scanner.repair('extra-comma', message, characterAt(separators[0]), edits);
}

/** Judges the gap before the item being read, once that looks set to be kept. */
export function settleBeforeItem(scanner: Scanner, frame: Frame): void {
  if (frame.isSettled) return;
  frame.isSettled = true;
  const { separators } = frame;
  if (!frame.hasItems) return separators && reportSpare(scanner, separators);
  if (!separators?.length) {
    const comma = insertion(frame.lastEnd, ',');
    const message = `A comma is missing before this ${frame.bracket === 'dict' ? 'key' : 'item'}.`;
    if (frame.implied?.code === 'several-values') frame.implied.edits.push(comma);
    else scanner.repair('missing-comma', message, characterAt(frame.item?.at ?? scanner.at), [comma]);
    return;
  }
  if (scanner.text.charCodeAt(separators[0]) !== COMMA) {
    const message = `Expected a comma between items, but found ${scanner.text[separators[0]]} instead.`;
    scanner.replace('wrong-separator', message, characterAt(separators[0]), ',');
  }
  if (separators.length > 1) reportSpare(scanner, separators.slice(1));
}

/** Judges the gap before the closing bracket. Only a trailing comma that is allowed stays in the frame. */
export function settleBeforeEnd(dialect: Dialect, frame: Frame): void {
  const { scanner } = dialect;
  const { separators } = frame;
  if (!separators) return;
  const isTrailing = frame.hasItems && separators.length === 1 && scanner.text[separators[0]] === ',';
  if (!isTrailing) return reportSpare(scanner, frame.takeSeparators());
  if (dialect.allowsTrailingComma?.() ?? true) return;
  const message = `Strict JSON allows no comma before ${frame.closer}. Remove it.`;
  scanner.replace('trailing-comma', message, characterAt(separators[0]), '');
}
