import type { Encoding } from '../src/codec/encodings/engine/encoding.ts';
import type { WriteOptions } from '../src/codec/encodings/options.ts';
import type { Releases } from '../src/codec/encodings/releases.ts';
import type { Formatted } from '../src/codec/format/format.ts';
import type { ReadOptions } from '../src/codec/read/options.ts';
import type { ReadStep } from '../src/codec/value/steps.ts';
import type { Doubt } from '../src/codec/diff/certainty.ts';
import type { Verdict } from '../src/codec/diff/verdict.ts';
import type { Assumption } from '../src/codec/value/assumptions.ts';
import type { EncodingId, SyntaxId } from '../src/codec/value/ids.ts';
import type { Span } from '../src/codec/value/model.ts';
import type { Address } from '../src/codec/value/paths.ts';
import type { Finding, Fix, Severity, TextEdit } from '../src/codec/value/problems.ts';

// What crosses between the page and the worker about the panes. Values never do: only text and small rows.

export type Pane = 'exact' | 'compat';

/** `other` is the second input of Compare mode. */
export type Side = 'input' | 'other';

export interface Catalog {
  syntaxes: { id: SyntaxId; label: string; summary: string }[];
  encodings: Pick<Encoding, 'id' | 'label' | 'summary' | 'role' | 'library' | 'libraryOptions'>[];
  charsets: { id: string; label: string }[];
}

export interface InputRequest {
  /** Left out when the worker already has it. */
  content?: string | Uint8Array;
  options: ReadOptions;
}

export interface AnalysisRequest {
  /** Changes when another document is opened, which forgets the last good value. */
  generation: number;
  /** Changes with each paste too, after which the last good value is of another text. */
  arrival?: number;
  /** Lets a value that needs no tag start Compat on plain JSON. */
  adapts?: boolean;
  input: InputRequest;
  /** Present in Compare mode, which writes no outputs. */
  other?: InputRequest;
  /** Each is chosen from the input's own encoding when absent. */
  exact?: EncodingId;
  compat?: EncodingId;
  /** These two say how each library is called, in the panes and in every other view. */
  releases?: Releases;
  library?: Partial<Record<EncodingId, WriteOptions['library']>>;
  /** What each pane lays over its library's text. */
  output: Record<Pane, WriteOptions>;
  /** Writes the value recovered from broken text, in place of the last good one. */
  preferRecovered: boolean;
  /** The panes that are out of sight, for which nothing is printed until they ask. */
  hidden?: Pane[];
  /** Whether Exact is out of sight too when the report says `needsNoTags`. */
  foldsExact?: boolean;
}

export interface Progress {
  /** A short phrase, such as `Reading` or `Writing jsonplus`. */
  stage: string;
  fraction: number;
  /** Characters of text being worked on, once known. */
  size: number;
  /** Comes once for a large input, when Compat has its verdict and Exact is still to be written. */
  early?: Early;
}

/** Both are `Infinity` until all of the text has been decoded or printed. */
export interface Extent {
  totalLength: number;
  totalLines: number;
}

/** All of a text, or whole lines of it when it is too long for an editor. */
export interface TextWindow extends Extent {
  text: string;
  /** Where `text` starts in the whole, and on which line. */
  start: number;
  firstLine: number;
}

/** UTF-16 offsets into the main input's own text, line ends and byte order mark included, or into a file's. */
export interface Location extends Span {
  file?: string;
}

export interface ProblemRow {
  severity: Severity;
  code: string;
  message: string;
  side: Side;
  /** Set when the problem is about writing this pane. */
  pane?: Pane;
  /** Absent when the place is inside decoded text, such as base64, that the editor does not show. */
  location?: Location;
  line: number;
  column: number;
  path?: string;
  related?: { location: Location; message: string };
  /** Its edits are offsets into the same file as `location`. */
  fix?: Fix;
  offer?: Finding['offer'];
}

export interface InputReport {
  syntax: SyntaxId;
  encoding: EncodingId | 'none';
  steps: ReadStep[];
  /** `partial` is a value recovered from broken text; `failed` has no value. */
  state: 'good' | 'partial' | 'failed' | 'empty';
  /** When the content is bytes, or text longer than `EDITABLE_LENGTH`: its text, or the start of a large one. */
  window?: TextWindow;
  /** Whether a wrapper rewrote the text, so that `decodedText` differs from the input. */
  decoded: boolean;
  /** The first problems, errors first, for underlining. The Problems tab has them all. */
  markers: ProblemRow[];
  /** How many problems "Fix all" would mend. */
  fixable: number;
  /** Whether Format knows this syntax. */
  formattable: boolean;
  /** The first few, and how many there are. */
  assumptions: { first: (Assumption & { location?: Location })[]; count: number };
  questions: { path: string; secret: boolean }[];
}

interface Refusal {
  /** The first refused value. */
  path: string;
  address: Address;
  exception: string;
  reason: string;
  count: number;
}

export interface OutputReport {
  encoding: EncodingId;
  verdict: Verdict;
  /** Why the real library might give another text or verdict. */
  doubt?: Doubt;
  changeCount: number;
  /** With the verdict `refused`, when the text is a preview with the refused values marked. */
  refusal?: Refusal;
  /** With the verdict `refused` and no refusal, when the text is a preview with the unknown values marked. */
  unknown?: Omit<Refusal, 'exception'>;
  /** With the verdict `unreadable`: what the library raises on its own text. */
  unreadable?: Omit<Refusal, 'count'>;
  /** Set, with no text, when a limit stopped the writing. */
  failure?: string;
  /** Whether the text is the library's default bytes, with no option changing them. */
  libraryBytes: boolean;
  /** The library's own options that are in force, as source: `keys=True`. */
  arguments: string[];
  /** Absent for a pane that is out of sight. */
  window?: TextWindow;
}

/** How the panes of a large document start, ahead of its report. */
export interface Early {
  inputs: Partial<Record<Side, TextWindow>>;
  /** Absent when the head gave no value. */
  reading?: Pick<InputReport, 'syntax' | 'encoding'> & Pick<Report, 'needsNoTags'>;
  outputs: Partial<Record<Pane, EarlyOutput>>;
}

export interface EarlyOutput {
  encoding: EncodingId;
  window: TextWindow;
  /** Present when the whole input was read. Without it, `window` is a guess from the input's head. */
  judged?: Omit<OutputReport, 'window'>;
}

export interface Report {
  input: InputReport;
  other?: InputReport;
  /** Which value the outputs are of: this input's, the last good one, or one recovered from broken text. */
  basis: 'current' | 'stale' | 'recovered';
  /** Absent when there is no value to write. */
  outputs?: Record<Pane, OutputReport>;
  /** Whether the request `adapts`, and Exact has nothing to show that plain JSON does not. */
  needsNoTags: boolean;
  /** Whether Shape has more to say of the input than the tree. */
  isWorthSumming: boolean;
  /** In Compare mode, the number of differences, once both inputs have a value. */
  comparedCount?: number;
  tagCount: number;
  problemCounts: Record<Severity, number>;
  /** The most serious problem, for the status bar. */
  headline?: ProblemRow;
}

export type Cursor =
  | { in: 'input'; file?: string; offset: number }
  | { in: Pane; offset: number }
  | { in: 'inspector'; address: Address };

/** One value, and where each pane has it. Output spans are offsets into the whole text, not the window. */
export interface Selection {
  address: Address;
  path: string;
  type: string;
  input?: Location;
  exact?: Span;
  compat?: Span;
}

/** Something to show in place in an output. */
export interface Mark extends Span {
  kind: 'loss' | 'refused' | 'doubt' | 'tag-key';
  /** A few words, such as `was datetime`. */
  label: string;
  message: string;
}

/** A reference or tag under the pointer. Everything in it is the user's text, never Markdown. */
export interface Hover {
  location: Location;
  lines: string[];
  definition?: Location;
}

export interface Sizes {
  bytes: number;
  gzipped: number;
}

export interface ExportRequest {
  pane: Pane;
  /** Ignores what the pane lays over the library's text. */
  libraryBytes?: boolean;
  /** The real answers to password prompts, which the worker otherwise sees only masked. */
  secrets: Record<string, string>;
}

export interface Packaging {
  charset: 'utf-8' | 'utf-16' | 'utf-32';
  compression: 'none' | 'gzip' | 'zlib';
}

export interface PaneApi {
  catalog(): Catalog;
  onProgress(listener: (progress: Progress) => void): void;
  /** Takes a part of a large content. The next analysis joins the parts, and takes them as that side's content. */
  receive(side: Side, part: string | Uint8Array, isFirst: boolean): void;
  /** Starts on a file that the page is still fetching from disk. The next analysis takes it as that side's content. */
  readAhead(side: Side, file: Blob, options: ReadOptions): void;
  /** For a request that holds only the head of each input. It changes nothing that the worker keeps. */
  glance(request: AnalysisRequest): Early;
  analyse(request: AnalysisRequest): Report;
  select(cursor: Cursor): Selection | undefined;
  /** The window that starts at the line holding `offset`. */
  window(of: Pane | Side, offset: number): TextWindow | undefined;
  /** A part of an input's text, for an editor that is to hold all of it. */
  inputText(side: Side, range: Span): string | undefined;
  /** Prints the rest of an output, in slices. Gives nothing once the output has been replaced. */
  extent(pane: Pane): Promise<Extent | 'past the limit' | undefined>;
  /** The marks that start in this part of the output, at most a screenful or two. */
  marks(pane: Pane, range: Span): Mark[];
  /** Works in slices, so other calls get through. Gives nothing once the output has been replaced. */
  sizes(pane: Pane): Promise<Sizes | undefined>;
  /** The switches laid over this pane's text that change nothing in its library. */
  idleSettings(pane: Pane): string[];
  hover(side: Side, file: string | undefined, offset: number): Hover | undefined;
  /** Every quick fix at once, as edits that do not overlap. */
  allFixes(side: Side): { file?: string; edits: TextEdit[] }[];
  formatted(side: Side): Formatted | undefined;
  /** The text inside the input's wrappers. */
  decodedText(side: Side): string | undefined;
  /** The whole output, or nothing when it was refused. */
  exportText(request: ExportRequest): string | undefined;
  exportBytes(request: ExportRequest, packaging: Packaging): Uint8Array | undefined;
  exportZlibBase64(request: ExportRequest): string | undefined;
}
