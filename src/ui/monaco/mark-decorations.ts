import type { Mark } from '../../../worker/protocol.ts';
import { literalMarkdown } from './literal-markdown.ts';
import { rangeOf } from './models.ts';
import { editor, Range } from './monaco.ts';

const stickiness = editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;

function injected(at: Range, content: string, inlineClassName?: string): editor.IModelDeltaDecoration {
  const after = {
    content,
    inlineClassName,
    inlineClassNameAffectsLetterSpacing: true,
    cursorStops: editor.InjectedTextCursorStops.None,
  };
  return { range: at, options: { after, showIfCollapsed: true, stickiness } };
}

/** Underlines each marked value's first line, and follows it with a pill such as "was datetime". */
export function markDecorations(model: editor.ITextModel, marks: Mark[]): editor.IModelDeltaDecoration[] {
  const isIndented = model.getLineCount() > 2;
  return marks.flatMap((mark): editor.IModelDeltaDecoration[] => {
    const whole = rangeOf(model, mark);
    const line = whole.startLineNumber;
    const lineEnd = model.getLineMaxColumn(line);
    const range = whole.endLineNumber === line ? whole : whole.setEndPosition(line, lineEnd);
    const style = { inlineClassName: `mark-${mark.kind}`, stickiness };
    if (mark.kind === 'tag-key') return [{ range, options: style }];
    const pillAt = isIndented ? new Range(line, lineEnd, line, lineEnd) : range.collapseToEnd();
    return [
      { range, options: { ...style, hoverMessage: literalMarkdown(mark.message) } },
      injected(pillAt, ' '),
      // Monaco would wrap a label at its spaces.
      injected(pillAt, mark.label.replaceAll(' ', '\u00a0'), `pill pill-${mark.kind}`),
    ];
  });
}
