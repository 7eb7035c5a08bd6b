import type { ExportRequest, Packaging, Pane, Report } from '../../../worker/protocol.ts';
import type { Playground } from '../../workspace/playground.svelte.ts';
import { saveFile } from '../controls/save-file.ts';
import { toast } from '../controls/toast.svelte.ts';
import type { Ask } from '../live-query.svelte.ts';
import { outputFileName } from './file-name.ts';
import { saveOver } from './save-over.ts';

export const PLAIN_UTF8: Packaging = { charset: 'utf-8', compression: 'none' };

const MEDIA_TYPES: Record<Packaging['compression'], string> = {
  none: 'application/json',
  gzip: 'application/gzip',
  zlib: 'application/zlib',
};

const CAVEATS: Partial<Record<Report['basis'], string>> = {
  stale: 'The input has errors, so this is the text of the last input without any.',
  recovered: 'The input has errors, so parts of this text may be missing.',
};

const NOT_WHOLE = 'the input has errors, and the file could lose data; mend them, or use Download';

/** The ways to take a pane's whole text away, whatever part of it is on screen. */
export class Exporter {
  readonly #playground: Playground;
  readonly #pane: Pane;

  constructor(playground: Playground, pane: Pane) {
    this.#playground = playground;
    this.#pane = pane;
  }

  text(options: Pick<ExportRequest, 'libraryBytes'> = {}): Promise<string | undefined> {
    return this.#take((api) => api.exportText({ ...this.#request(), ...options }));
  }

  zlibBase64(): Promise<string | undefined> {
    return this.#take((api) => api.exportZlibBase64(this.#request()));
  }

  async download(packaging: Packaging): Promise<void> {
    const bytes = await this.#bytes(packaging);
    if (bytes) saveFile(this.fileName(packaging), bytes, MEDIA_TYPES[packaging.compression]);
    else toast('Nothing was downloaded: the output changed meanwhile. Try again.', { tone: 'danger' });
  }

  async saveOver(packaging: Packaging): Promise<void> {
    const isWhole = (): boolean => this.#playground.report?.basis === 'current';
    try {
      if (!isWhole()) throw new Error(NOT_WHOLE);
      const name = await saveOver(this.#bytes(packaging).then((bytes) => (isWhole() ? bytes : undefined)));
      if (name) toast(`Saved ${name}.`, { tone: 'good' });
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      toast(`Nothing was written (${reason}).`, { tone: 'danger' });
    }
  }

  fileName(packaging: Packaging): string {
    const { document, report } = this.#playground;
    return outputFileName(
      document.input.fileName,
      report?.outputs?.[this.#pane].encoding ?? this.#pane,
      packaging,
    );
  }

  #bytes(packaging: Packaging): Promise<Uint8Array | undefined> {
    return this.#take((api) => api.exportBytes(this.#request(), packaging));
  }

  /** The text leaves its Stale or Partial mark behind, so that is said once more. */
  async #take<T>(ask: Ask<T | undefined>): Promise<T | undefined> {
    const taken = await this.#playground.queryCurrent(ask);
    const caveat = CAVEATS[this.#playground.report?.basis ?? 'current'];
    if (taken !== undefined && caveat) toast(caveat, { tone: 'warning' });
    return taken;
  }

  #request(): ExportRequest {
    return { pane: this.#pane, secrets: this.#playground.secrets };
  }
}
