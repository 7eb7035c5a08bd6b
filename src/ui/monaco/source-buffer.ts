import type { ProblemRow } from '../../../worker/protocol.ts';
import type { Span } from '../../codec/value/model.ts';
import type { Severity, TextEdit } from '../../codec/value/problems.ts';
import { LineEnds, withLineFeeds } from '../editor/line-ends.ts';
import { overlaps, shifted, type Source, type SourceHost } from '../editor/source.ts';
import { editBetween, splitsCharacter } from '../editor/text-edits.ts';
import { TextHistory } from '../editor/text-history.ts';
import { appendTo, createModel, partEnd, rangeOf } from './models.ts';
import { editor, MarkerSeverity, type IPosition, type Range, type Selection } from './monaco.ts';

const SEVERITIES: Record<Severity, MarkerSeverity> = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  info: MarkerSeverity.Info,
};

/** No further part of a large text is started after this long in one task. */
const FILL_MS = 8;

/** One source as a Monaco model. The model normalises line ends, so the true text is kept beside it. */
export class SourceBuffer {
  readonly model: editor.ITextModel;
  /** As it was when the buffer was made, or last grew. */
  source: Source;
  /** Settles once all of the text is in the model. */
  filled: Promise<void>;
  isFilled = false;
  /** The problems of exactly this text. */
  problems: ProblemRow[] = [];
  viewState: editor.ICodeEditorViewState | null = null;
  readonly #host: SourceHost;
  #history: TextHistory;
  #knownLineEnds: LineEnds | undefined;
  /** How much of the text the model has been given. */
  #filledLength: number;
  /** The edits being made, with the line ends that they really have. */
  #exactEdits: TextEdit[] | undefined;

  constructor(source: Source, host: SourceHost) {
    this.source = source;
    this.#host = host;
    this.#filledLength = partEnd(source.text, 0);
    this.model = createModel(withLineFeeds(source.text.slice(0, this.#filledLength)));
    this.#history = new TextHistory(source.text, 0);
    this.filled = this.#fill();
  }

  get text(): string {
    return this.#history.text;
  }

  get #lineEnds(): LineEnds {
    return (this.#knownLineEnds ??= new LineEnds(this.text));
  }

  /** Takes a longer text that starts with this read-only one, so that the view stays put. False for any other. */
  growInto(source: Source): boolean {
    const { text, readOnly } = this.source;
    if (
      !readOnly ||
      text === '' ||
      !source.text.startsWith(text) ||
      splitsCharacter(source.text, text.length)
    )
      return false;
    this.source = source;
    this.#history = new TextHistory(source.text, 0);
    this.#knownLineEnds = undefined;
    this.isFilled = false;
    this.filled = this.#fill();
    return true;
  }

  /** Spans and offsets are those of the worker: in the whole, original text. */
  rangeOf(span: Span): Range {
    return rangeOf(this.model, this.#lineEnds.spanToShown(shifted(span, -this.source.start)));
  }

  offsetAt(position: IPosition): number {
    return this.source.start + this.#lineEnds.toOriginal(this.model.getOffsetAt(position));
  }

  spanOf(range: Range): Span {
    return { start: this.offsetAt(range.getStartPosition()), end: this.offsetAt(range.getEndPosition()) };
  }

  holds(span: Span): boolean {
    return overlaps(span, { start: this.source.start, text: this.text });
  }

  /** One step that Undo takes back. */
  edit(edits: TextEdit[], selections: Selection[] | null = null): void {
    const operations = edits.map((edit) => ({
      range: this.rangeOf(edit),
      text: withLineFeeds(edit.text),
      forceMoveMarkers: true,
    }));
    this.#exactEdits = edits;
    this.model.pushStackElement();
    this.model.pushEditOperations(selections, operations, () => null);
    this.model.pushStackElement();
    this.#exactEdits = undefined;
  }

  mark(problems: ProblemRow[]): void {
    this.problems = problems.filter(
      ({ location }) => location && location.file === this.source.file && this.holds(location),
    );
    const markers = this.problems.flatMap(({ location, severity, message }) =>
      location ? [{ ...this.rangeOf(location), severity: SEVERITIES[severity], message }] : [],
    );
    editor.setModelMarkers(this.model, 'roundtrip', markers);
  }

  /** Adds a large text a part at a time, so that the page stays responsive. */
  async #fill(): Promise<void> {
    const { source } = this;
    const { text } = source;
    let pause = 0;
    while (this.#filledLength < text.length) {
      if (performance.now() > pause) {
        await new Promise((resume) => setTimeout(resume));
        if (this.model.isDisposed()) return;
        if (source !== this.source) return this.filled;
        pause = performance.now() + FILL_MS;
      }
      const end = partEnd(text, this.#filledLength);
      appendTo(this.model, withLineFeeds(text.slice(this.#filledLength, end)));
      this.#filledLength = end;
    }
    this.#history = new TextHistory(text, this.model.getAlternativeVersionId());
    if (!source.readOnly) this.model.onDidChangeContent((event) => this.#follow(event));
    this.isFilled = true;
  }

  #follow({ changes, isUndoing, isRedoing }: editor.IModelContentChangedEvent): void {
    const version = this.model.getAlternativeVersionId();
    if (isUndoing || isRedoing) this.#history.travelTo(version);
    else {
      const typed = changes.map(({ rangeOffset: start, rangeLength, text }) =>
        this.#lineEnds.editToOriginal({ start, end: start + rangeLength, text }),
      );
      this.#history.edit(this.#exactEdits ?? typed.reverse(), version);
    }
    this.#knownLineEnds = undefined;
    // An edit can bring a lone CR and an LF together, making one line end of two. What is shown then counts.
    if (this.#lineEnds.shownLength !== this.model.getValueLength()) {
      this.#history.edit([editBetween(this.text, this.model.getValue())], version);
      this.#knownLineEnds = undefined;
    }
    this.problems = [];
    this.#host.change(this.source.file, this.text);
  }
}
