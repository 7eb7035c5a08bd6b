import type { Highlight } from '../editor/source.ts';
import { editor, type Range } from './monaco.ts';

/** Shows the selected value in one editor, and scrolls to it when another value is selected elsewhere. */
export class Highlighter {
  readonly #editor: editor.ICodeEditor;
  readonly #decorations: editor.IEditorDecorationsCollection;
  #identity: string | undefined;

  constructor(target: editor.ICodeEditor) {
    this.#editor = target;
    this.#decorations = target.createDecorationsCollection();
    target.onDidChangeModel(() => (this.#identity = undefined));
    target.onDidChangeModelContent(({ isFlush }) => isFlush && (this.#identity = undefined));
  }

  clear(): void {
    this.#decorations.clear();
  }

  show(range: Range, { identity, follow }: Highlight): void {
    const stickiness = editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
    const band = {
      isWholeLine: true,
      className: 'selected-lines',
      marginClassName: 'selected-lines',
      stickiness,
    };
    const box = { className: 'selected-value', stickiness };
    // A band says nothing about a value in a text that is all on one line.
    const isOneLiner = (this.#editor.getModel()?.getLineCount() ?? 0) <= 2;
    const styles = range.startLineNumber < range.endLineNumber ? [band] : isOneLiner ? [box] : [band, box];
    // Decorations move with an edit, so typing mostly leaves nothing to draw again.
    const drawn = this.#decorations.getRanges();
    if (drawn.length !== styles.length || !drawn.every((each) => range.equalsRange(each)) || isOneLiner)
      this.#decorations.set(styles.map((options) => ({ range, options })));
    if (follow && identity !== this.#identity) {
      this.#editor.revealPositionInCenterIfOutsideViewport(
        range.getStartPosition(),
        editor.ScrollType.Immediate,
      );
    }
    this.#identity = identity;
  }
}
