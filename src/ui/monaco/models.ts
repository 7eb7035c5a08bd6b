import type { Span } from '../../codec/value/model.ts';
import { editor, Range } from './monaco.ts';

/** A model whose offsets are those of `text`, which must end its lines with LF. */
export function createModel(text: string, language?: string): editor.ITextModel {
  // Monaco takes one byte order mark off the front, so it is given one to take.
  const model = editor.createModel(text.startsWith('\ufeff') ? `\ufeff${text}` : text, language);
  model.setEOL(editor.EndOfLineSequence.LF);
  model.updateOptions({
    trimAutoWhitespace: false,
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  return model;
}

export function appendTo(model: editor.ITextModel, text: string): void {
  model.applyEdits([{ range: model.getFullModelRange().collapseToEnd(), text }]);
}

export function rangeOf(model: editor.ITextModel, { start, end }: Span): Range {
  return Range.fromPositions(model.getPositionAt(Math.max(0, start)), model.getPositionAt(Math.max(0, end)));
}
