import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { openInput } from '../../codec/read/unwrap-input.ts';
import { LIMITS, LimitError } from '../../codec/value/limits.ts';
import type { Finding } from '../../codec/value/problems.ts';
import { shorten } from '../../codec/value/strings.ts';
import { systemFailure } from '../failures.ts';
import { statOf, type Source } from '../files/sources.ts';
import type { Job } from './job.ts';

const nameMissingIn = ({ offer }: Finding): string | undefined =>
  offer?.action === 'create-file' ? offer.name : undefined;

/** The files that a document imports, fetched as the reader asks for them. */
export class Imports {
  /** By the name that imports it. */
  readonly found = new Map<string, { path: string; text: string }>();
  readonly #faults = new Map<string, string>();
  readonly #folders: string[];
  readonly #cwd: string;
  #size = 0;

  /** As jsn does, it looks in each -I folder and then beside the main file, even for an import's imports. */
  constructor({ folder }: Source, { call, cwd }: Job) {
    this.#folders = [...new Set([...(call.own.importDir ?? []).map((name) => resolve(cwd, name)), folder])];
    this.#cwd = cwd;
  }

  /** The options that give the reader these files. */
  get options(): { files: Record<string, string>; scriptDirs: Record<string, string> } {
    const found = [...this.found];
    return {
      files: Object.fromEntries(found.map(([name, { text }]) => [name, text])),
      scriptDirs: Object.fromEntries(found.map(([name, { path }]) => [name, dirname(path)])),
    };
  }

  /** Fetches what a reading missed, and says whether reading again would get further. */
  fetchMissing(findings: readonly Finding[]): boolean {
    const before = this.found.size;
    for (const name of findings.map(nameMissingIn)) {
      if (name === undefined || this.found.has(name) || this.#faults.has(name)) continue;
      const fault = this.#fetch(name);
      if (fault) this.#faults.set(name, fault);
    }
    return this.found.size > before;
  }

  /** Puts what was tried on the disk in place of the page's advice to add a file. */
  explain(finding: Finding): Finding {
    const message = this.#faults.get(nameMissingIn(finding) ?? '');
    return message ? { ...finding, message } : finding;
  }

  /** An imported file as messages name it. */
  shownName(name: string): string {
    return this.#shown(this.found.get(name)?.path ?? name);
  }

  #shown(path: string): string {
    return relative(this.#cwd, path).startsWith('..') ? path : relative(this.#cwd, path) || '.';
  }

  #fetch(name: string): string | undefined {
    const path = this.#folders.map((folder) => resolve(folder, name)).find((each) => statOf(each)?.isFile());
    if (path === undefined) {
      const folders = new Intl.ListFormat('en-GB').format(
        this.#folders.map((folder) => `"${this.#shown(folder)}"`),
      );
      return `There is no file "${shorten(name, 200)}" to import. It was sought in ${folders}; name its folder with -I.`;
    }
    this.#size += statOf(path)?.size ?? 0;
    if (this.#size > LIMITS.inputBytes) return new LimitError('inputBytes', 'What this file imports').message;
    let bytes: Uint8Array;
    try {
      bytes = readFileSync(path);
    } catch (error) {
      return systemFailure(`Cannot read ${this.#shown(path)}`, error).message;
    }
    const { text, findings } = openInput(bytes, {});
    if (findings.length > 0)
      return `${this.#shown(path)} is not UTF-8 or UTF-16 text, which an import must be.`;
    this.found.set(name, { path, text });
    return undefined;
  }
}
