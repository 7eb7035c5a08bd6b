import type { Mark, TextWindow } from '../../../worker/protocol.ts';
import type { Span } from '../../codec/value/model.ts';
import { isPartial } from '../editor/paging.svelte.ts';
import { overlaps, shifted, type Highlight } from '../editor/source.ts';
import { editBetween } from '../editor/text-edits.ts';
import { optionSetter } from './changing-options.ts';
import { Highlighter } from './highlighter.ts';
import { JSON_LANGUAGE } from './languages/register.ts';
import { markDecorations } from './mark-decorations.ts';
import { appendTo, createModel, partEnd, rangeOf, resetModel } from './models.ts';
import { editor } from './monaco.ts';
import { baseOptions, lineNumberOptions, wrapOptions, wraps, wrapsPart } from './options.ts';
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
  readonly #setOptions: (options: editor.IEditorOptions) => void;
  readonly #host: OutputHost;
  readonly #highlighter: Highlighter;
  readonly #marks: editor.IEditorDecorationsCollection;
  readonly #model = createModel('', JSON_LANGUAGE);
  #window: Pick<TextWindow, 'text' | 'start'> = { text: '', start: 0 };
  /** How much of the window's text the model has been given. */
  #filledLength = 0;
  #fillTimer: ReturnType<typeof setTimeout> | undefined;
  #identity: string | undefined;
  #highlight: Highlight | undefined;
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
    this.#setOptions = optionSetter(this.#editor);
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
    const shown = this.#window.text.slice(0, this.#filledLength);
    const wrapped = (isPartial(window) ? wrapsPart : wraps)(text);
    // Wrapping goes off before a long text comes in, and on only after one has gone.
    if (!wrapped) this.#setOptions(wrapOptions(false, text));
    if (identity !== this.#identity) this.#startOver(text);
    else if (!text.startsWith(shown)) this.#edit(shown, text);
    this.#setOptions({ ...wrapOptions(wrapped, text), ...lineNumberOptions(window.firstLine) });
    this.#window = window;
    this.#identity = identity;
    this.#fillSoon();
    void this.#mark();
  }

  /** One that lies beyond what the model has so far is shown when all of the text is in. */
  highlight(highlight: Highlight | undefined): void {
    this.#highlight = highlight;
    const { start, text } = this.#window;
    const isWaiting = highlight && this.#filledLength < Math.min(text.length, highlight.span.end - start);
    if (!highlight || isWaiting || !overlaps(highlight.span, this.#window)) return this.#highlighter.clear();
    this.#highlighter.show(rangeOf(this.#model, shifted(highlight.span, -start)), highlight);
  }

  dispose(): void {
    this.#editor.dispose();
    this.#model.dispose();
    clearTimeout(this.#scrollTimer);
    clearTimeout(this.#fillTimer);
    this.#markRequests++;
  }

  #startOver(text: string): void {
    this.#filledLength = partEnd(text, 0);
    resetModel(this.#model, text.slice(0, this.#filledLength));
    this.#editor.setScrollPosition({ scrollTop: 0, scrollLeft: 0 }, editor.ScrollType.Immediate);
  }

  #edit(shown: string, text: string): void {
    const edit = editBetween(shown, text);
    const scrollTop = this.#editor.getScrollTop();
    this.#model.applyEdits([{ range: rangeOf(this.#model, edit), text: edit.text }]);
    this.#filledLength = text.length;
    this.#editor.setScrollTop(scrollTop, editor.ScrollType.Immediate);
  }

  /** Adds the rest of a long text a part at a time, so that the page stays responsive. */
  #fillSoon(): void {
    clearTimeout(this.#fillTimer);
    const { text } = this.#window;
    if (this.#filledLength === text.length) return;
    this.#fillTimer = setTimeout(() => {
      const end = partEnd(text, this.#filledLength);
      appendTo(this.#model, text.slice(this.#filledLength, end));
      this.#filledLength = end;
      if (end < text.length) return this.#fillSoon();
      this.highlight(this.#highlight);
      void this.#mark();
    });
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
    if (marks.length > 0 || this.#marks.length > 0) this.#marks.set(markDecorations(model, marks));
  }

  /** Long lines above the view could hold so many marks that none were left for the visible ones. */
  #marginLines(): number {
    return this.#window.text.length / this.#model.getLineCount() > 200 ? 0 : MARGIN_LINES;
  }
}
