import { constants, rmSync } from 'node:fs';
import { access, mkdir, open, readlink, realpath, rename, type FileHandle } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { systemFailure } from '../failures.ts';
import { onFatalSignal } from '../signals.ts';
import type { Sink } from './sink.ts';
import { statOf } from './sources.ts';

const MOST_LINKS = 40;

/** The file that a symbolic link stands for, even one that does not exist yet. */
async function behindLinks(start: string): Promise<string> {
  let path = start;
  for (let links = 0; links < MOST_LINKS; links++) {
    const target = await readlink(path).catch(() => undefined);
    if (target === undefined) return path;
    path = resolve(await realpath(dirname(path)), target);
  }
  return realpath(start);
}

/** Writes beside the target and renames, so that the target is at all times the old file or the whole new one. */
export class FileSink implements Sink {
  readonly #name: string;
  readonly #path: string;
  readonly #makesFolders: boolean;
  #handle: FileHandle | undefined;
  #draft: { path: string; target: string; callOff(): void } | undefined;

  constructor(name: string, path: string, makesFolders: boolean) {
    this.#name = name;
    this.#path = path;
    this.#makesFolders = makesFolders;
  }

  write(data: Uint8Array | string): Promise<void> {
    return this.#use((handle) => handle.writeFile(data));
  }

  mark(): Promise<(() => Promise<void>) | undefined> {
    return this.#use(async (handle) => {
      const { size } = await handle.stat();
      return this.#draft && (() => this.#use(() => handle.truncate(size)));
    });
  }

  commit(): Promise<void> {
    return this.#use(async (handle) => {
      const draft = this.#draft;
      // Some file systems tell of a full disk only now.
      if (draft) await handle.datasync();
      await handle.close();
      if (draft) await rename(draft.path, draft.target);
      draft?.callOff();
      this.#draft = undefined;
    });
  }

  async discard(): Promise<void> {
    await this.#handle?.close().catch(() => undefined);
    if (this.#draft && this.#handle) rmSync(this.#draft.path, { force: true });
    this.#draft?.callOff();
    this.#handle = this.#draft = undefined;
  }

  async #use<T>(work: (handle: FileHandle) => Promise<T>): Promise<T> {
    try {
      return await work(this.#handle ?? (await this.#open()));
    } catch (error) {
      throw systemFailure(`Cannot write ${this.#name}`, error);
    }
  }

  async #open(): Promise<FileHandle> {
    const old = statOf(this.#path);
    // A device or a named pipe is to be written to, not replaced.
    if (old && !old.isFile()) return (this.#handle = await open(this.#path, 'w'));
    if (old) await access(this.#path, constants.W_OK);
    if (this.#makesFolders) await mkdir(dirname(this.#path), { recursive: true });
    const target = await behindLinks(this.#path);
    const path = join(
      dirname(target),
      `.roundtrip-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
    );
    this.#draft = { path, target, callOff: onFatalSignal(() => rmSync(path, { force: true })) };
    const handle = (this.#handle = await open(path, 'ax', old ? 0o600 : 0o666));
    if (old) {
      // Only root may give a file away, and some file systems have no owners or modes.
      await handle.chown(old.uid, old.gid).catch(() => undefined);
      await handle.chmod(old.mode).catch(() => undefined);
    }
    return handle;
  }
}
