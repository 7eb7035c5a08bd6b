import type { Mark, TextWindow } from '../../../worker/protocol.ts';
import type { Span } from '../../codec/value/model.ts';
import { overlaps, shifted, type Highlight } from '../editor/source.ts';
import { editBetween } from '../editor/text-edits.ts';
import { Highlighter } from './highlighter.ts';
import { JSON_LANGUAGE } from './languages/register.ts';
import { markDecorations } from './mark-decorations.ts';
import { createModel, rangeOf } from './models.ts';
import { editor } from './monaco.ts';
import { baseOptions, lineNumberOptions, wrapOptions, wraps } from './options.ts';
import { keepHoverThroughRedraw } from './steady-hover.ts';

export interface OutputHost {
  moveCursor(offset: number): void;
  marks(range: Span): Promise<Mark[] | undefined>;
}

/** Marks are fetched for this many lines around the visible ones, so that they are there before a scroll. */
const MARGIN_LINES = 20;
const SCROLL_PAUSE_MS = 40;

/** The read-only Monaco editor of an output pane. */
export class OutputEditor {
  readonly #editor: editor.IStandaloneCodeEditor;
  readonly #host: OutputHost;
  readonly #highlighter: Highlighter;
  readonly #marks: editor.IEditorDecorationsCollection;
  #model = createModel('', JSON_LANGUAGE);
  #window: Pick<TextWindow, 'text' | 'start'> = { text: '', start: 0 };
  #identity: string | undefined;
  #markRequests = 0;
  #scrollTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(container: HTMLElement, label: string, host: OutputHost) {
    this.#host = host;
    this.#editor = editor.create(container, {
      ...baseOptions(),
      model: this.#model,
      ariaLabel: label,
      readOnly: true,
      domReadOnly: true,
      readOnlyMessage: { value: 'This is written from the input. Edit that instead.' },
      overviewRulerLanes: 0,
    });
    keepHoverThroughRedraw(container);
    this.#highlighter = new Highlighter(this.#editor);
    this.#marks = this.#editor.createDecorationsCollection();
    this.#editor.onDidChangeCursorPosition(({ position, reason }) => {
      if (reason === editor.CursorChangeReason.Explicit)
        host.moveCursor(this.#window.start + this.#model.getOffsetAt(position));
    });
    this.#editor.onDidScrollChange(({ scrollTopChanged }) => scrollTopChanged && this.#markSoon());
    this.#editor.onDidLayoutChange(() => this.#markSoon());
    this.#editor.onDidChangeHiddenAreas(() => this.#markSoon());
  }

  /** Another `identity` starts at the top. Otherwise only what differs is replaced, so the view stays put. */
  show(window: TextWindow, identity: string): void {
    const { text } = window;
    // Wrapping goes off before a long text comes in, and on only after one has gone.
    if (!wraps(text)) this.#editor.updateOptions(wrapOptions(false, text));
    if (identity !== this.#identity) this.#replaceModel(text);
    else if (text !== this.#window.text) {
      const edit = editBetween(this.#window.text, text);
      const scrollTop = this.#editor.getScrollTop();
      this.#model.applyEdits([{ range: rangeOf(this.#model, edit), text: edit.text }]);
      this.#editor.setScrollTop(scrollTop, editor.ScrollType.Immediate);
    }
    this.#editor.updateOptions({ ...wrapOptions(wraps(text), text), ...lineNumberOptions(window.firstLine) });
    this.#window = window;
    this.#identity = identity;
    void this.#mark();
  }

  highlight(highlight: Highlight | undefined): void {
    if (!highlight || !overlaps(highlight.span, this.#window)) return this.#highlighter.clear();
    this.#highlighter.show(rangeOf(this.#model, shifted(highlight.span, -this.#window.start)), highlight);
  }

  dispose(): void {
    this.#editor.dispose();
    this.#model.dispose();
    clearTimeout(this.#scrollTimer);
    this.#markRequests++;
  }

  #replaceModel(text: string): void {
    const previous = this.#model;
    this.#model = createModel(text, JSON_LANGUAGE);
    this.#editor.setModel(this.#model);
    previous.dispose();
  }

  #markSoon(): void {
    this.#scrollTimer ??= setTimeout(() => {
      this.#scrollTimer = undefined;
      void this.#mark();
    }, SCROLL_PAUSE_MS);
  }

  async #mark(): Promise<void> {
    const request = ++this.#markRequests;
    const visible = this.#editor.getVisibleRanges();
    const model = this.#model;
    const { start } = this.#window;
    // Folded lines split what is visible into several ranges.
    const answers = await Promise.all(
      visible.map((range, index) => {
        const from =
          index === 0 ? range.getStartPosition().delta(-this.#marginLines()) : range.getStartPosition();
        const to = range.getEndPosition().delta(index === visible.length - 1 ? MARGIN_LINES : 0);
        return this.#host.marks(
          shifted({ start: model.getOffsetAt(from), end: model.getOffsetAt(to) }, start),
        );
      }),
    );
    if (request !== this.#markRequests || answers.includes(undefined)) return;
    const marks = answers
      .flatMap((answer) => answer ?? [])
      .map((mark) => ({ ...mark, ...shifted(mark, -start) }));
    this.#marks.set(markDecorations(model, marks));
  }

  /** Long lines above the view could hold so many marks that none were left for the visible ones. */
  #marginLines(): number {
    return this.#window.text.length / this.#model.getLineCount() > 200 ? 0 : MARGIN_LINES;
  }
}
