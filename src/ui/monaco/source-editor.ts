import type { Span } from '../../codec/value/model.ts';
import type { TextEdit } from '../../codec/value/problems.ts';
import { type Highlight, type Source, type SourceHost } from '../editor/source.ts';
import { editBetween } from '../editor/text-edits.ts';
import { LARGE_TEXT_LENGTH } from '../limits.ts';
import { optionSetter } from './changing-options.ts';
import { Highlighter } from './highlighter.ts';
import { editor, Range, type IDisposable } from './monaco.ts';
import { baseOptions, foldingOptions, lineNumberOptions, wrapOptions, wraps, wrapsPart } from './options.ts';
import { registerProviders } from './providers.ts';
import { hideQuickFixHeading } from './quick-fix-menu.ts';
import { SourceBuffer } from './source-buffer.ts';
import { keepHoverThroughRedraw } from './steady-hover.ts';
import { zeroWidthMarks } from './zero-width-marks.ts';

/** The Monaco editor of an input pane, with a buffer for each of the pane's files. */
export class SourceEditor {
  readonly #editor: editor.IStandaloneCodeEditor;
  readonly #setOptions: (options: editor.IEditorOptions) => void;
  readonly #host: SourceHost;
  readonly #highlighter: Highlighter;
  readonly #zeroWidthMarks: editor.IEditorDecorationsCollection;
  readonly #providers: IDisposable[];
  #buffers: SourceBuffer[] = [];
  #shown: SourceBuffer | undefined;

  constructor(container: HTMLElement, label: string, host: SourceHost) {
    this.#host = host;
    this.#editor = editor.create(container, {
      ...baseOptions(),
      model: null,
      ariaLabel: label,
      readOnlyMessage: { value: 'This text is too large to edit here, or is still loading.' },
    });
    this.#setOptions = optionSetter(this.#editor);
    hideQuickFixHeading();
    keepHoverThroughRedraw(container);
    this.#zeroWidthMarks = this.#editor.createDecorationsCollection();
    this.#highlighter = new Highlighter(this.#editor);
    this.#providers = registerProviders(() => this.#buffers, host);
    this.#editor.onDidChangeCursorPosition(({ position }) => {
      const shown = this.#shown;
      if (shown && this.#editor.hasTextFocus()) host.moveCursor(shown.source.file, shown.offsetAt(position));
    });
    container.addEventListener('paste', (event) => this.#paste(event), { capture: true });
  }

  get buffers(): readonly SourceBuffer[] {
    return this.#buffers;
  }

  /** Brings the buffers in line with the document, and shows one. */
  show(sources: Source[], file: string | undefined, language: string): void {
    const previous = this.#buffers;
    this.#buffers = sources.map((source) => this.#reuse(source) ?? new SourceBuffer(source, this.#host));
    for (const { model } of this.#buffers) editor.setModelLanguage(model, language);
    const next = this.#buffer(file);
    if (next) {
      // Wrapping goes off before a long text comes in, and on only after one has gone.
      const wrapped = !next.source.isArriving && (next.source.readOnly ? wrapsPart : wraps)(next.text);
      if (!wrapped) this.#setOptions(wrapOptions(false, next.text));
      if (next !== this.#shown) this.#switchTo(next);
      // In one call, since each has Monaco work all of its options out again.
      this.#setOptions({
        readOnly: next.source.readOnly || !next.isFilled,
        ...wrapOptions(wrapped, next.text),
        ...foldingOptions(next.text, next.source.isArriving),
      });
      if (!next.isFilled) this.#unlockWhenFilled(next);
      const marks = zeroWidthMarks(next);
      if (marks.length > 0 || this.#zeroWidthMarks.length > 0) this.#zeroWidthMarks.set(marks);
    }
    for (const buffer of previous) if (!this.#buffers.includes(buffer)) buffer.model.dispose();
  }

  highlight(highlight: Highlight | undefined): void {
    const shown = this.#shown;
    if (highlight && shown?.holds(highlight.span))
      this.#highlighter.show(shown.rangeOf(highlight.span), highlight);
    else this.#highlighter.clear();
  }

  async select(span: Span): Promise<void> {
    const shown = this.#shown;
    this.#editor.layout();
    this.#editor.focus();
    if (!shown?.isFilled) await shown?.filled;
    if (!shown || shown !== this.#shown) return;
    const { startLineNumber, startColumn, endLineNumber, endColumn } = shown.rangeOf(span);
    // The cursor goes to the start, which is the place that problems and paths name.
    this.#editor.setSelection({
      selectionStartLineNumber: endLineNumber,
      selectionStartColumn: endColumn,
      positionLineNumber: startLineNumber,
      positionColumn: startColumn,
    });
    this.#editor.revealPositionInCenterIfOutsideViewport({
      lineNumber: startLineNumber,
      column: startColumn,
    });
  }

  focusedSelection(): Span | undefined {
    const selection = this.#editor.getSelection();
    return selection && this.#editor.hasTextFocus() ? this.#shown?.spanOf(selection) : undefined;
  }

  async edit(file: string | undefined, edits: TextEdit[]): Promise<void> {
    const buffer = this.#buffer(file);
    if (!buffer || buffer.source.readOnly) return;
    if (!buffer.isFilled) await buffer.filled;
    if (buffer !== this.#shown) return buffer.edit(edits);
    if (!edits.every(({ text }) => wraps(text))) this.#setOptions(wrapOptions(false));
    buffer.edit(edits, this.#editor.getSelections());
    // Undo is then one key away.
    this.#editor.focus();
  }

  dispose(): void {
    for (const disposable of [...this.#providers, this.#editor]) disposable.dispose();
    for (const { model } of this.#buffers) model.dispose();
    this.#shown = undefined;
  }

  #buffer(file: string | undefined): SourceBuffer | undefined {
    return this.#buffers.find(({ source }) => source.file === file);
  }

  /** The buffer that already shows this source, after an undoable edit if its text was changed elsewhere. */
  #reuse(source: Source): SourceBuffer | undefined {
    const { file, text, start, identity, readOnly } = source;
    const buffer = this.#buffer(file);
    const known = buffer?.source;
    if (!buffer || known?.identity !== identity || known.start !== start) return undefined;
    if (known.readOnly === readOnly && buffer.text === text) return buffer;
    if (known.readOnly) return buffer.growInto(source) ? buffer : undefined;
    if (readOnly || !buffer.isFilled || text.length > LARGE_TEXT_LENGTH) return undefined;
    buffer.edit([editBetween(buffer.text, text)]);
    return buffer;
  }

  #switchTo(buffer: SourceBuffer): void {
    const hadFocus = this.#editor.hasTextFocus();
    if (this.#shown) this.#shown.viewState = this.#editor.saveViewState();
    this.#shown = buffer;
    this.#editor.setModel(buffer.model);
    this.#editor.restoreViewState(buffer.viewState);
    if (hadFocus) this.#editor.focus();
    this.#setOptions(lineNumberOptions(buffer.source.firstLine));
  }

  #unlockWhenFilled(buffer: SourceBuffer): void {
    void buffer.filled.then(() => {
      if (buffer !== this.#shown) return;
      this.#setOptions({ readOnly: buffer.source.readOnly || !buffer.isFilled });
      // Someone who went to the end while the text was growing has been carried along.
      const cursor = this.#editor.getPosition();
      if (cursor?.equals(buffer.model.getFullModelRange().getEndPosition()))
        this.#editor.revealPosition(cursor);
    });
  }

  /** Takes over the pastes whose line ends Monaco would change, and those too large for one edit. */
  #paste(event: ClipboardEvent): void {
    const shown = this.#shown;
    const selections = this.#editor.getSelections();
    if (!shown?.isFilled || !selections || !this.#editor.hasTextFocus()) return;
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const replacesAll =
      shown.source.file === undefined && Range.equalsRange(selections[0], shown.model.getFullModelRange());
    if (text === '') return;
    this.#host.expectPaste();
    if (replacesAll && (text.length > LARGE_TEXT_LENGTH || shown.source.readOnly)) {
      this.#host.replace(text);
    } else if (shown.source.readOnly || selections.length > 1) {
      return;
    } else {
      const { start, end } = shown.spanOf(selections[0]);
      void this.edit(shown.source.file, [{ start, end, text }]);
      const cursor = shown.rangeOf({ start: start + text.length, end: start + text.length }).getEndPosition();
      this.#editor.setPosition(cursor);
      this.#editor.revealPosition(cursor, editor.ScrollType.Immediate);
    }
    event.preventDefault();
    event.stopPropagation();
  }
}
