import type { Span } from '../../codec/value/model.ts';
import { splitsCharacter } from '../editor/text-edits.ts';
import { FILL_LENGTH } from '../limits.ts';
import { editor, Range } from './monaco.ts';

/** Monaco takes one byte order mark off the front, so it is given one to take. */
const withSpareMark = (text: string): string => (text.startsWith('\ufeff') ? `\ufeff${text}` : text);

/** A model whose offsets are those of `text`, which must end its lines with LF. */
export function createModel(text: string, language?: string): editor.ITextModel {
  const model = editor.createModel(withSpareMark(text), language);
  model.setEOL(editor.EndOfLineSequence.LF);
  model.updateOptions({
    trimAutoWhitespace: false,
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  return model;
}

/** Quicker than a new model, for which the editor builds its view again. */
export function resetModel(model: editor.ITextModel, text: string): void {
  model.setValue(withSpareMark(text));
  model.setEOL(editor.EndOfLineSequence.LF);
}

/** Where the part of a long text that an editor is given next should end. */
export function partEnd(text: string, start: number): number {
  const end = Math.min(start + FILL_LENGTH, text.length);
  return splitsCharacter(text, end) ? end + 1 : end;
}

/** A cursor or a selection at the end stays at the end. */
export function appendTo(model: editor.ITextModel, text: string): void {
  model.applyEdits([{ range: model.getFullModelRange().collapseToEnd(), text, forceMoveMarkers: true }]);
}

export function rangeOf(model: editor.ITextModel, { start, end }: Span): Range {
  return Range.fromPositions(model.getPositionAt(Math.max(0, start)), model.getPositionAt(Math.max(0, end)));
}
