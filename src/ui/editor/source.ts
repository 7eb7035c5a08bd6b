import type { Hover, Location, ProblemRow } from '../../../worker/protocol.ts';
import type { SyntaxId } from '../../codec/value/ids.ts';
import type { Span } from '../../codec/value/model.ts';
import type { TextEdit } from '../../codec/value/problems.ts';

// What an input pane and its editor agree on, whether that is Monaco or a textarea.

/** The main input, or an imported file. */
export interface Source {
  /** Absent for the main input. */
  file?: string;
  text: string;
  /** Where `text` starts in the whole, when it is a window. */
  start: number;
  firstLine: number;
  readOnly: boolean;
  /** Set on the start of a long text whose rest is on its way. */
  isArriving?: boolean;
  /** When it changes, the text is another one and starts a new undo history. */
  identity: string;
}

export interface Dialect {
  syntax: SyntaxId;
  delimiters: readonly [string, string];
}

/** A run of one line's text, and the `--code-…` colour that it takes. */
export interface ColouredRun {
  text: string;
  colour?: string;
}

export interface SourceHost {
  change(file: string | undefined, text: string): void;
  /** The next change is a paste. */
  expectPaste(): void;
  /** A large text was pasted over all of the main input. */
  replace(text: string): void;
  moveCursor(file: string | undefined, offset: number): void;
  hover(file: string | undefined, offset: number): Promise<Hover | undefined>;
  reveal(location: Location): void;
}

export interface SourceViewProps {
  label: string;
  sources: Source[];
  shown: Source;
  dialect: Dialect;
  /** Absent while the text is newer than the last report. */
  markers?: ProblemRow[];
  highlight?: Highlight;
  host: SourceHost;
}

export interface Highlight {
  span: Span;
  /** Names the value. The view scrolls to a highlight only when this changes. */
  identity: string;
  /** False in the pane that holds the cursor. */
  follow: boolean;
}

export interface SourceView {
  /** Selects the place in the shown source and takes the focus. */
  select(span: Span): void;
  edit(file: string | undefined, edits: TextEdit[]): void;
  /** The selection, if the view has the focus. */
  focusedSelection(): Span | undefined;
}

export function shifted({ start, end }: Span, distance: number): Span {
  return { start: start + distance, end: end + distance };
}

export function overlaps(span: Span, { start, text }: Pick<Source, 'start' | 'text'>): boolean {
  return span.end >= start && span.start <= start + text.length;
}
