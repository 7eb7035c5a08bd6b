import type {
  AnalysisRequest,
  Catalog,
  Cursor,
  Early,
  Location,
  Pane,
  Progress,
  Report,
  Side,
} from '../../worker/protocol.ts';
import type { TextEdit } from '../codec/value/problems.ts';
import { changedSettings } from '../codec/encodings/engine/library-options.ts';
import type { WriteOptions } from '../codec/encodings/options.ts';
import type { EncodingId } from '../codec/value/ids.ts';
import { asksForPassword, exposedPasswords, stillPasswords, withAnswer } from './answers.ts';
import { CodecClient, type ComingFile } from './codec-client.ts';
import type { Connect, RemoteCodec } from './connection.ts';
import {
  EMPTY_DOCUMENT,
  type InputDocument,
  type OutputSettings,
  type PlaygroundDocument,
} from './document.ts';
import { hasLargeInput, rewrittenOutputs, withHeadsOnly } from './early.ts';
import { Outlook } from './outlook.svelte.ts';
import { Preselection } from './preselection.ts';
import { requestFor, type Sight } from './request.ts';
import { Selector } from './selector.svelte.ts';
import type { Start } from './start.ts';
import { Starter } from './starter.svelte.ts';

type Activity =
  | { state: 'idle' }
  | { state: 'working'; progress?: Progress }
  | { state: 'cancelled' }
  | { state: 'failed'; reason: string };

/** Ties the opening of a file to what was foreseen of it, unless something else has happened between. */
export interface Ticket extends ComingFile {
  turn: number;
}

/** A file is opened after this long even if the worker has not said how it starts. */
const GLANCE_PATIENCE_MS = 500;

const pause = (ms: number): Promise<void> => new Promise((resume) => setTimeout(resume, ms));

/** What the inspector can ask of an input pane. */
export interface InputEditor {
  /** Switches to the file's tab, selects the place and takes the focus. */
  reveal(location: Location): void;
  /** Applies the edits as one step that Undo takes back. */
  edit(file: string | undefined, edits: TextEdit[]): void;
}

/** The open document and what the worker last said about it. */
export class Playground {
  document = $state.raw(EMPTY_DOCUMENT);
  /** Counts the documents opened, so that editors know a new one from an edit. */
  generation = $state(0);
  /** Counts the texts that came at once, by a paste or with a document, as against by typing. */
  arrival = 0;
  /** The document as the last paste left it, until another is opened. */
  pasted: PlaygroundDocument | undefined;
  /** Passwords by path. They live only here, and only until the page closes or opens another document. */
  secrets = $state.raw<Record<string, string>>({});
  preferRecovered = $state(false);
  catalog = $state.raw<Catalog>();
  /** Absent while a large new text is being read. */
  report = $state.raw<Report>();
  /** The document that `report` is about, which lags behind while the worker is busy. */
  reported = $state.raw<PlaygroundDocument>();
  readonly typeCount = $derived(this.document.customTypes.length);
  activity = $state.raw<Activity>({ state: 'idle' });
  /** Why some queries go unanswered, until `fetchAgain`. */
  unfetched = $state<string>();
  readonly outlook = new Outlook();
  /** Says which outputs the layout keeps out of sight. */
  layoutSight: () => Sight = () => ({});
  /** Each input pane puts itself here while it is mounted. */
  readonly editors: Partial<Record<Side, InputEditor>> = {};
  readonly codec: CodecClient;
  /** Told of every new `document` at once, where an effect would miss an edit made just before `open`. */
  onChange: ((cause: 'open' | 'edit') => void) | undefined;
  readonly #selector = new Selector(
    (cursor) => this.codec.query((api) => api.select(cursor)),
    () => this.activity.state === 'idle',
  );
  readonly #starter = new Starter();
  #preselection = new Preselection();
  /** Which text `report` is about. */
  #reportedText = { generation: -1, arrival: -1 };
  /** Counts the times that work was started, so that an answer knows whether it is still wanted. */
  #turn = 0;
  #expectsNewText = false;
  /** Those who wait for the work in hand to end. */
  readonly #waiting: (() => void)[] = [];

  constructor(connect: Connect) {
    this.codec = new CodecClient(connect, {
      report: (report) => this.#accept(report),
      progress: (progress) => this.#advance(progress),
      failure: (reason) => this.#settle({ state: 'failed', reason }),
      unfetched: (reason) => (this.unfetched = reason),
    });
  }

  get selection(): Selector['selection'] {
    return this.#selector.selection;
  }

  get start(): Start {
    return this.#starter.start;
  }

  /**
   * Shows the start of a large file, and has the worker read it, while the page fetches it from disk. `document`
   * holds only that start, and is not opened: give the ticket to `open` with the whole, or call `analyse` to go back.
   */
  async foresee(document: PlaygroundDocument, side: Side, file: Blob): Promise<Ticket> {
    this.#begin(this.generation + 1, false);
    this.outlook.coming = side;
    const turn = this.#turn;
    const shown = this.#glance(document, this.generation + 1, { side, file });
    await Promise.race([shown, pause(GLANCE_PATIENCE_MS)]);
    // Drawing the start and opening the document would make one long task.
    await pause(0);
    return { turn, side, file };
  }

  /** Replaces the document. The one before stays among the drafts, if it was the user's own. */
  open(document: PlaygroundDocument, ticket?: Ticket): void {
    this.generation++;
    this.document = document;
    this.secrets = {};
    this.#arrive();
    this.#selector.forget();
    this.#preselection = new Preselection();
    this.onChange?.('open');
    if (ticket?.turn !== this.#turn) return this.analyse();
    this.codec.matchFile(ticket, document[ticket.side].content);
    this.outlook.coming = undefined;
    this.#request();
  }

  /** Says that the edit about to be made is not typing, so that nothing of the text before it is shown. */
  expectNewText(): void {
    this.#expectsNewText = true;
    // A paste that changes nothing makes no edit.
    setTimeout(() => (this.#expectsNewText = false));
  }

  update(changes: Partial<PlaygroundDocument>): void {
    this.document = { ...this.document, ...(this.#expectsNewText && { adapts: true }), ...changes };
    if (this.#expectsNewText) this.#arrive(this.document);
    this.onChange?.('edit');
    this.analyse();
  }

  /** How the document says to call a library. */
  optionsFor(id: EncodingId): WriteOptions {
    const { releases, library } = this.document;
    return { releases, library: library[id] };
  }

  setOutput(pane: Pane, settings: OutputSettings): void {
    this.update({ output: { ...this.document.output, [pane]: settings } });
  }

  /** Keeps only what differs from the library's defaults, so that links stay short. */
  setLibraryOptions(id: EncodingId, given: Record<string, unknown>): void {
    const table = this.catalog?.encodings.find((encoding) => encoding.id === id)?.libraryOptions;
    const changed = changedSettings(table, { library: given });
    const others = Object.entries(this.document.library).filter(([other]) => other !== id);
    const own = changed.length > 0 ? [[id, Object.fromEntries(changed)]] : [];
    this.update({ library: Object.fromEntries([...others, ...own]) });
  }

  forgetType(name: string): void {
    this.update({ customTypes: this.document.customTypes.filter((type) => type.name !== name) });
  }

  updateInput(side: Side, changes: Partial<InputDocument>): void {
    this.update({ [side]: { ...this.document[side], ...changes } });
  }

  /** Answers a prompt; an empty answer takes it back. */
  answer(side: Side, path: string, text: string): void {
    const secret = asksForPassword(this.report, side, path);
    if (secret) this.secrets = withAnswer(this.secrets, path, text);
    this.updateInput(side, { answers: withAnswer(this.document[side].answers, path, secret ? '' : text) });
  }

  showRecovered(wanted: boolean): void {
    this.preferRecovered = wanted;
    this.analyse();
  }

  /** Also resumes after a cancellation or a failure. */
  analyse(): void {
    const { document, generation, report } = this;
    const isLarge = hasLargeInput(document);
    const isNewText = this.#isNewText(generation);
    const hasSameText = report?.basis === 'current' && this.reported?.input === document.input;
    this.#begin(generation, !isLarge && this.arrival === this.#reportedText.arrival);
    if (isLarge && (isNewText || hasSameText)) void this.#glance(document, generation);
    this.#request();
  }

  /** Replaces the worker. What the page shows stays true meanwhile, since the document is the same. */
  readAgain(): void {
    const wasIdle = this.activity.state === 'idle';
    this.codec.cancel();
    if (wasIdle) this.#request();
    else this.analyse();
  }

  /** Takes a new worker, since a browser may remember for a worker's life that a script failed to load. */
  fetchAgain(): void {
    this.unfetched = undefined;
    this.readAgain();
  }

  cancel(): void {
    this.#turn++;
    this.codec.cancel();
    this.report = undefined;
    this.#selector.hide();
    this.#settle({ state: 'cancelled' });
  }

  reselect(): void {
    this.#selector.reselect();
  }

  select(cursor: Cursor): Promise<void> {
    return this.#selector.select(cursor);
  }

  /**
   * Asks about the document as it stands, once the worker has read it: until then the worker holds an earlier
   * one. Gives nothing if the document changes first, or is never read.
   */
  async queryCurrent<T>(ask: (api: RemoteCodec) => Promise<T>): Promise<T | undefined> {
    const { document } = this;
    if (this.activity.state === 'working') await new Promise<void>((wake) => this.#waiting.push(wake));
    return this.activity.state === 'idle' && document === this.document ? this.codec.query(ask) : undefined;
  }

  async fixAll(side: Side): Promise<void> {
    const input = this.document[side];
    const fixes = await this.queryCurrent((api) => api.allFixes(side));
    if (input !== this.document[side]) return;
    for (const { file, edits } of fixes ?? []) this.editors[side]?.edit(file, edits);
  }

  #isNewText(generation: number): boolean {
    return !this.report || generation !== this.#reportedText.generation;
  }

  #begin(generation: number, isQuick: boolean): void {
    this.#turn++;
    this.activity = { state: 'working' };
    this.outlook.begin(generation, isQuick);
  }

  #requestFor(document: PlaygroundDocument, isNewText?: boolean): AnalysisRequest {
    const { hidden, foldsExact } = this.layoutSight();
    const mayFold = this.#starter.mayFold(document, isNewText);
    const { generation, arrival, preferRecovered, secrets } = this;
    const sight = { hidden, foldsExact: foldsExact && mayFold };
    return requestFor(document, { generation, arrival, preferRecovered, secrets, sight });
  }

  #request(): void {
    this.activity = { state: 'working' };
    this.codec.analyse(this.#requestFor(this.document));
    if (!this.catalog) void this.#loadCatalog();
  }

  async #glance(document: PlaygroundDocument, generation: number, file?: ComingFile): Promise<void> {
    const turn = this.#turn;
    const isNewText = this.#isNewText(generation);
    const early = await this.codec.glance(this.#requestFor(withHeadsOnly(document), isNewText), file);
    if (!early || turn !== this.#turn || this.activity.state !== 'working') return;
    const { report, reported } = this;
    if (isNewText) this.#leaveReport(early);
    const outputs =
      !isNewText && report && reported ? rewrittenOutputs(early, document, reported, report) : early.outputs;
    this.outlook.early = { ...early, outputs, generation };
  }

  /** Nothing of the last document is shown beside the start of a new one. */
  #leaveReport(early: Early): void {
    this.report = undefined;
    this.#selector.hide();
    this.#starter.foresee(early);
  }

  #advance({ early, ...progress }: Progress): void {
    this.activity = { state: 'working', progress };
    if (!early || !this.#isNewText(this.generation)) return;
    this.#leaveReport(early);
    this.outlook.improve(early, this.generation, this.document);
  }

  async #loadCatalog(): Promise<void> {
    const catalog = await this.codec.query((api) => api.catalog(), { occupies: false });
    this.catalog ??= catalog;
    this.#followCall();
  }

  /** This is no edit of the user's, so it makes no draft of an example or a link. */
  #followCall(): void {
    const { report, catalog, document } = this;
    if (!report || !catalog || this.reported !== document) return;
    this.document = this.#preselection.follow(document, report.input, catalog);
    if (this.document !== document) this.analyse();
  }

  #arrive(pasted?: PlaygroundDocument): void {
    this.pasted = pasted;
    this.arrival++;
    this.preferRecovered = false;
    this.#starter.begin();
    this.#expectsNewText = false;
  }

  #settle(activity: Activity, report?: Report): void {
    this.activity = activity;
    this.outlook.end(this.document, report);
    for (const wake of this.#waiting.splice(0)) wake();
  }

  #accept(report: Report): void {
    this.report = report;
    this.reported = this.document;
    this.#reportedText = { generation: this.generation, arrival: this.arrival };
    this.#settle({ state: 'idle' }, report);
    if (report.input.state === 'good') this.preferRecovered = false;
    if (!this.catalog) void this.#loadCatalog();
    this.#followChangedQuestions(report);
    this.#followCall();
    // A program's call may yet change a pane, which takes the catalog and another report.
    const isFinal = this.catalog !== undefined && this.reported === this.document;
    this.#starter.follow(report, this.document, isFinal);
    this.reselect();
  }

  /** An answer is hidden when its prompt becomes a password, and a password is forgotten in the reverse case. */
  #followChangedQuestions(report: Report): void {
    const kept = stillPasswords(this.secrets, report);
    if (kept !== this.secrets) {
      this.secrets = kept;
      this.analyse();
    }
    for (const { side, path, text } of exposedPasswords(this.document, report)) this.answer(side, path, text);
  }
}
