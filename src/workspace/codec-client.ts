import type { AnalysisRequest, Early, InputRequest, Progress, Report, Side } from '../../worker/protocol.ts';
import type { Connect, Connection, RemoteCodec } from './connection.ts';

interface AnalysisListener {
  report(report: Report): void;
  progress(progress: Progress): void;
  /** The worker failed twice on the newest request. */
  failure(reason: string): void;
  /** A query went unanswered, since its code could not be fetched. */
  unfetched?(reason: string): void;
}

/** A file that is being opened as one side's input. */
export interface ComingFile {
  side: Side;
  file: Blob;
}

/** Work that is no longer wanted gets this long to finish, since a warm worker is faster than a new one. */
const GRACE_MS = 500;
/** Work on a longer input outlasts the start of a new worker. */
const OUTLASTING_LENGTH = 4_000_000;
const SILENCE_MS = 5000;
const SILENCE_MS_PER_CHARACTER = 0.001;
/** A second attempt is given this many times as long, in case the first was only slow. */
const RETRY_PATIENCE = 12;

const sizeOf = ({ input, other }: AnalysisRequest): number =>
  (input.content?.length ?? 0) + (other?.content?.length ?? 0);

/** Keeps one worker busy with the newest request only, and replaces it when it hangs, dies or is outrun. */
export class CodecClient {
  readonly #connect: Connect;
  readonly #listener: AnalysisListener;
  #connection: Connection | undefined;
  #sent: Partial<Record<Side, InputRequest['content'] | Blob>> = {};
  /** When the worker was given a file to read ahead, until its analysis. */
  #readAheadAt: number | undefined;
  /** Settles each unanswered query when its worker goes; true for those that occupy the worker. */
  readonly #queries = new Map<() => void, boolean>();
  #wanted: AnalysisRequest | undefined;
  #running: AnalysisRequest | undefined;
  #lastGood: AnalysisRequest | undefined;
  #workerHasLastGood = false;
  #isRetry = false;
  /** The glance that the next analysis waits for, since it could not be answered until that had ended. */
  #glancing: Promise<unknown> | undefined;
  /** How long the worker took over the texts that it holds, which a new one would need again. */
  #readingMs = 0;
  #watchdog: ReturnType<typeof setTimeout> | undefined;
  #grace: ReturnType<typeof setTimeout> | undefined;

  constructor(connect: Connect, listener: AnalysisListener) {
    this.#connect = connect;
    this.#listener = listener;
  }

  analyse(request: AnalysisRequest): void {
    this.#wanted = request;
    this.#isRetry = false;
    if (this.#holdsFile) this.#disconnect();
    if (this.#running) this.#outrunAfterGrace([]);
    else {
      const ahead = [...this.#queries].flatMap(([query, occupies]) => (occupies ? [query] : []));
      if (ahead.length > 0) this.#outrunAfterGrace(ahead);
      void this.#run(request);
    }
  }

  /**
   * Asks how the panes will start, for a request with only the heads of its inputs. No earlier request is reported.
   * Given the file that a head is from, the worker goes on to read that, while the page is still fetching it.
   */
  glance(request: AnalysisRequest, source?: ComingFile): Promise<Early | undefined> {
    this.#wanted = undefined;
    if (this.#running ? sizeOf(this.#running) > OUTLASTING_LENGTH : this.#holdsFile) this.#disconnect();
    const glancing: Promise<Early | undefined> = this.query((api) => api.glance(request), { occupies: false })
      // The analysis that follows meets the same fault, and reports it.
      .catch(() => undefined)
      .then((early) => {
        if (source && glancing === this.#glancing && !this.#running) this.#readAhead(source, request);
        return early;
      });
    return (this.#glancing = glancing);
  }

  /** Says that these are the bytes of that file, which are then not sent if the worker still has it. */
  matchFile({ side, file }: ComingFile, bytes: InputRequest['content']): void {
    if (this.#sent[side] === file) this.#sent[side] = bytes;
  }

  /** Whether the worker ends its queries in less time than a new one would need to read the document again. */
  comesFree(): Promise<boolean> {
    return new Promise((resolve) => {
      setTimeout(() => resolve(false), this.#readingMs);
      void this.query((api) => api.catalog(), { occupies: false }).then(() => resolve(true));
    });
  }

  /** Stops the work in hand, and with it forgets the values. */
  cancel(): void {
    this.#wanted = this.#glancing = undefined;
    this.#disconnect();
  }

  /** Asks about the values that the worker holds. Gives nothing if the worker is replaced first. */
  query<T>(ask: (api: RemoteCodec) => Promise<T>, { occupies = true } = {}): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      const abandon = (): void => resolve(undefined);
      this.#queries.set(abandon, occupies);
      void ask(this.#connected().api)
        .then(resolve, (error: Error) => {
          if (error.name !== 'FetchFailure') return reject(error);
          this.#listener.unfetched?.(error.message);
          abandon();
        })
        .finally(() => this.#queries.delete(abandon));
    });
  }

  #readAhead({ side, file }: ComingFile, request: AnalysisRequest): void {
    const options = request[side]?.options ?? {};
    this.#sent[side] = file;
    this.#readAheadAt = performance.now();
    void this.query((api) => api.readAhead(side, file, options), { occupies: false });
  }

  /** Whether the worker was given a file to read ahead that was never opened. It may be busy with it still. */
  get #holdsFile(): boolean {
    return Object.values(this.#sent).some((sent) => sent instanceof Blob);
  }

  #connected(): Connection {
    const connection: Connection = (this.#connection ??= this.#connect((reason) => {
      if (connection === this.#connection) this.#recover(reason);
    }));
    return connection;
  }

  async #run(request: AnalysisRequest): Promise<void> {
    this.#running = request;
    const connection = this.#connected();
    let report: Report;
    try {
      report = await this.#send(connection, request);
      const lastGood = this.#lastGood;
      // A new worker has to be shown the last good input before it can keep that output as stale.
      if (
        connection === this.#connection &&
        report.input.state !== 'good' &&
        !this.#workerHasLastGood &&
        lastGood?.generation === request.generation &&
        lastGood.arrival === request.arrival
      ) {
        await this.#send(connection, lastGood);
        report = await this.#send(connection, request);
      }
    } catch (error) {
      if (connection === this.#connection)
        this.#recover(error instanceof Error ? error.message : String(error));
      return;
    }
    if (connection !== this.#connection) return;
    this.#stopTimers();
    this.#running = undefined;
    this.#workerHasLastGood = true;
    if (report.input.state === 'good' || report.input.state === 'empty') this.#lastGood = request;
    if (request === this.#wanted) this.#listener.report(report);
    else if (this.#wanted) void this.#run(this.#wanted);
  }

  async #send(connection: Connection, request: AnalysisRequest): Promise<Report> {
    this.#watch(sizeOf(request));
    const input = this.#withoutKnownContent('input', request.input);
    const other = request.other && this.#withoutKnownContent('other', request.other);
    const glancing = this.#glancing;
    this.#glancing = undefined;
    if (glancing) await glancing;
    const isReading = input.content !== undefined || this.#readAheadAt !== undefined;
    const startedAt = this.#readAheadAt ?? performance.now();
    this.#readAheadAt = undefined;
    const report = await connection.analyse({ ...request, input, other }, (progress) => {
      // Progress has a channel of its own, so it can arrive after the report.
      if (!this.#running || connection !== this.#connection) return;
      this.#watch(progress.size);
      this.#listener.progress(request === this.#wanted ? progress : { ...progress, early: undefined });
    });
    if (isReading) this.#readingMs = performance.now() - startedAt;
    return report;
  }

  #withoutKnownContent(side: Side, input: InputRequest): InputRequest {
    if (this.#sent[side] === input.content) return { options: input.options };
    this.#sent[side] = input.content;
    return input;
  }

  #watch(size: number): void {
    clearTimeout(this.#watchdog);
    const patience = (SILENCE_MS + size * SILENCE_MS_PER_CHARACTER) * (this.#isRetry ? RETRY_PATIENCE : 1);
    this.#watchdog = setTimeout(() => this.#recover('it stopped answering'), patience);
  }

  /** Replaces the worker if the newest request is then still behind an older one, or behind one of these queries. */
  #outrunAfterGrace(ahead: (() => void)[]): void {
    this.#grace ??= setTimeout(() => {
      this.#grace = undefined;
      if (this.#running !== this.#wanted || ahead.some((query) => this.#queries.has(query))) this.#restart();
    }, GRACE_MS);
  }

  #recover(reason: string): void {
    if (this.#isRetry && this.#running) {
      this.cancel();
      this.#listener.failure(reason);
    } else {
      this.#isRetry = true;
      this.#restart();
    }
  }

  #restart(): void {
    this.#disconnect();
    if (this.#wanted) void this.#run(this.#wanted);
  }

  #disconnect(): void {
    this.#stopTimers();
    this.#connection?.close();
    this.#connection = undefined;
    this.#running = undefined;
    this.#sent = {};
    this.#readAheadAt = undefined;
    this.#workerHasLastGood = false;
    for (const abandon of this.#queries.keys()) abandon();
    this.#queries.clear();
  }

  #stopTimers(): void {
    clearTimeout(this.#watchdog);
    clearTimeout(this.#grace);
    this.#grace = undefined;
  }
}
