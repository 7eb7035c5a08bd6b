import { EDITABLE_LENGTH } from '../../../worker/limits.ts';
import type { Side, TextWindow } from '../../../worker/protocol.ts';
import { EMPTY_INPUT, withNewFile, type InputDocument } from '../../workspace/document.ts';
import type { Playground } from '../../workspace/playground.svelte.ts';
import { isPartial, Paging } from '../editor/paging.svelte.ts';
import type { Source } from '../editor/source.ts';
import { LARGE_TEXT_LENGTH } from '../limits.ts';
import { withFiles } from './imports.ts';
import { offerUndo } from './offer-undo.ts';
import { replaceInput } from './open-files.ts';
import { decodingOf, fetchWholeText } from './whole-text.ts';

function isTyped(content: InputDocument['content']): content is string {
  return typeof content === 'string' && content.length <= EDITABLE_LENGTH;
}

/** One side of the playground as its pane sees it: the texts to show, and which of them is in front. */
export class InputState {
  readonly playground: Playground;
  readonly side: Side;
  readonly paging: Paging;
  /** The imported file in front; none for the main input. */
  file = $state<string>();
  /** The text of a large file that is short enough to edit, once all of it has come from the worker. */
  #whole = $state.raw<{ content: Uint8Array | string; decoding: string; text: string }>();
  /** What `paging` shows a part of. */
  #pagedContent: InputDocument['content'] | undefined;

  constructor(playground: Playground, side: Side) {
    this.playground = playground;
    this.side = side;
    this.paging = new Paging((offset) => playground.codec.query((api) => api.window(side, offset)));
  }

  readonly document = $derived.by(() => this.playground.document[this.side]);
  /** The latest report, which may be about an earlier text. */
  readonly report = $derived.by(() => this.playground.report?.[this.side]);
  /** The report, if its offsets are those of the texts as they stand. */
  readonly currentReport = $derived.by(() => {
    const reported = this.playground.reported?.[this.side];
    const { content, files } = this.document;
    return reported?.content === content && reported.files === files ? this.report : undefined;
  });
  /** The start of the text of an opened file, or of a text too long to edit. */
  readonly firstWindow = $derived.by(() =>
    this.playground.reported?.[this.side].content === this.document.content ? this.report?.window : undefined,
  );
  readonly choice = $derived(this.document.syntax);
  readonly syntax = $derived.by(() => {
    const found = this.report ?? this.playground.outlook.early?.reading;
    return this.choice === 'auto' ? (found?.syntax ?? 'json') : this.choice;
  });
  readonly isEmpty = $derived.by(() => this.document.content === '' && !this.#early);

  /** All of the main input's text, when the page has it. */
  readonly #text = $derived.by(() => {
    const { content } = this.document;
    return isTyped(content) ? content : this.#whole?.content === content ? this.#whole.text : undefined;
  });
  /** The start of a file that is still being read. */
  readonly #early = $derived.by(() => {
    const { early, coming } = this.playground.outlook;
    const hasMore = coming !== this.side && (this.#text !== undefined || this.paging.window !== undefined);
    return hasMore ? undefined : early?.inputs[this.side];
  });
  /** The part of the main input that is shown, unless all of it is. */
  readonly #window = $derived.by(
    () => this.#early ?? (this.#text === undefined ? this.paging.window : undefined),
  );
  /** Whether the main input is shown in part only because the rest is on its way. */
  readonly isArriving = $derived.by(() => {
    const window = this.#window;
    return (
      window !== undefined &&
      isPartial(window) &&
      (window === this.#early || window.totalLength <= EDITABLE_LENGTH)
    );
  });
  readonly isPaged = $derived.by(() => this.#window !== undefined);

  readonly sources: Source[] = $derived.by(() => {
    const { playground } = this;
    const generation = playground.outlook.early?.generation ?? playground.generation;
    const whole = { start: 0, firstLine: 1, readOnly: false, identity: String(generation) };
    const window = this.#window;
    const main = window
      ? {
          ...whole,
          text: window.text,
          start: window.start,
          firstLine: window.firstLine,
          readOnly: isPartial(window),
          isArriving: this.isArriving,
        }
      : { ...whole, text: this.#text ?? '', readOnly: this.#text === undefined };
    return [main, ...this.document.files.map(({ name, text }) => ({ ...whole, file: name, text }))];
  });
  readonly shown = $derived(this.sources.find(({ file }) => file === this.file) ?? this.sources[0]);

  /** Follows a report, or a new content. The window in view outlasts a report that was dropped. */
  takeWindow(first: TextWindow | undefined, content: InputDocument['content']): void {
    if (first || content !== this.#pagedContent) this.paging.reset(first, true);
    this.#pagedContent = content;
    const decoding = first && this.report && decodingOf(this.report);
    if (this.#whole?.content !== content || (decoding ?? this.#whole.decoding) !== this.#whole.decoding)
      this.#whole = undefined;
    if (!first || !isPartial(first) || first.totalLength > EDITABLE_LENGTH || this.#whole) return;
    void fetchWholeText(this.playground, this.side, first.totalLength).then((text) => {
      if (text !== undefined) this.#whole = { content, decoding: decoding ?? '', text };
    });
  }

  update(changes: Partial<InputDocument>): void {
    this.playground.updateInput(this.side, changes);
  }

  readAs(syntax: InputDocument['syntax']): void {
    this.update({ syntax });
  }

  readIn(charset: string | undefined): void {
    this.update({ charset });
  }

  /** Takes an editor's text. An opened file stops being bytes once its text differs. */
  setText(file: string | undefined, text: string): void {
    if (this.sources.find((source) => source.file === file)?.text === text) return;
    if (file !== undefined) this.update({ files: withFiles(this.document.files, [{ name: file, text }]) });
    else if (text.length > EDITABLE_LENGTH) this.replaceText(text);
    else
      this.update({
        content: text,
        ...(typeof this.document.content !== 'string' && { charset: undefined }),
      });
  }

  /** Puts another text in a source's place, as one step that can be undone. */
  rewrite(file: string | undefined, text: string): void {
    const source = this.sources.find((each) => each.file === file);
    if (!source) return;
    if (file === undefined && (source.readOnly || text.length > LARGE_TEXT_LENGTH)) this.replaceText(text);
    else this.playground.editors[this.side]?.edit(file, [{ start: 0, end: source.text.length, text }]);
  }

  /** For a text too large to go on the editor's undo stack. */
  replaceText(content: string): void {
    const { playground, side, document } = this;
    replaceInput(playground, side, { ...document, content, fileName: undefined });
    if (document.content === '') return;
    offerUndo(playground, 'Replaced the input.', () => replaceInput(playground, side, document));
  }

  close(): void {
    replaceInput(this.playground, this.side, EMPTY_INPUT);
  }

  addFile(name: string): void {
    this.update({ files: withNewFile(this.document.files, name) });
    this.file = name;
  }

  renameFile(from: string, name: string): void {
    this.update({
      files: this.document.files.map((file) => (file.name === from ? { ...file, name } : file)),
    });
    this.file = name;
  }

  removeFile(name: string): void {
    const { files } = this.document;
    const index = files.findIndex((file) => file.name === name);
    this.update({ files: files.toSpliced(index, 1) });
    this.file = undefined;
    const run = (): void => {
      const others = this.document.files.filter((file) => file.name !== name);
      this.update({ files: others.toSpliced(index, 0, files[index]) });
      this.file = name;
    };
    offerUndo(this.playground, `Removed ${name}.`, run);
  }
}
