import { JsnParser } from '../../syntax/jsn/parser.ts';
import { cite } from '../../syntax/config/reader.ts';
import { trace } from '../../syntax/config/tracing.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { DictValue, StrValue, Value } from '../../value/model.ts';
import type { Finding } from '../../value/problems.ts';
import type { SourceFile } from '../../value/sources.ts';
import { shorten } from '../../value/strings.ts';
import { runDeep, type Deep } from '../../value/walk.ts';
import { Chain } from '../reference-chain.ts';
import { fillAndTrace } from './merge-defaults.ts';
import { inherit } from './inheritance.ts';
import { selectPlatform } from './platforms.ts';
import type { Resolution } from './resolution.ts';

/** Reads a file and takes it through imports, platform keys and inheritance, as each file it imports was. */
export function loadFile(main: SourceFile, resolution: Resolution): Value | undefined {
  return runDeep(new Loader(resolution).load(main));
}

class Loader {
  readonly #resolution: Resolution;
  readonly #texts: Map<string, string>;
  readonly #loaded = new Map<SourceFile, Value | undefined>();
  readonly #loading = new Chain<SourceFile>();

  constructor(resolution: Resolution) {
    this.#resolution = resolution;
    this.#texts = new Map(Object.entries(resolution.settings.files));
  }

  *load(file: SourceFile): Deep<Value | undefined> {
    if (this.#loaded.has(file)) return this.#loaded.get(file);
    const parsed = new JsnParser(file, this.#resolution.context).file();
    let { root } = parsed;
    this.#loading.enter(file);
    for (const name of parsed.imports) {
      const imported = this.#find(name);
      const value = imported && (yield this.load(imported));
      if (root?.kind === 'dict' && value?.kind === 'dict') root = this.#fillFrom(root, value, name);
    }
    this.#loading.leave(file);
    root &&= inherit(selectPlatform(root, this.#resolution), this.#resolution);
    if (root && this.#resolution.growth.weigh(root) > LIMITS.growth)
      throw new LimitError('growth', 'What inheritance makes of this file', root);
    this.#loaded.set(file, root);
    return root;
  }

  #find(name: StrValue): SourceFile | undefined {
    const fileName = this.#texts.has(name.value) ? name.value : name.value.replace(/^\.\//, '');
    const text = this.#texts.get(fileName);
    if (text === undefined) {
      const fix = this.#resolution.respell(name.value, this.#texts.keys(), name);
      const message = `There is no file ${cite(fileName)} to import. Add a file with that name.`;
      this.#resolution.hasMissingImport = true;
      return this.#fail('missing-import', message, name, {
        offer: { action: 'create-file', name: fileName },
        ...(fix && { fix }),
      });
    }
    const file = this.#resolution.context.sources.add(fileName, text);
    if (!this.#loading.has(file)) return file;
    const cycle = this.#loading.describe(file, (each) => each.name ?? '');
    return this.#fail(
      'cycle',
      `These files import each other${cycle ? `: ${cycle}` : ''}. Remove one import.`,
      name,
    );
  }

  #fail(code: string, message: string, name: StrValue, extras?: Pick<Finding, 'fix' | 'offer'>): undefined {
    this.#resolution.error(code, message, name, extras);
    const label = shorten(name.value);
    trace(this.#resolution.context, name, () => ({ kind: 'import', label, status: 'failed', note: message }));
    return undefined;
  }

  #fillFrom(root: DictValue, imported: DictValue, name: StrValue): DictValue {
    const label = shorten(name.value);
    const origin = {
      kind: 'merge',
      at: name,
      prefix: `${label}: `,
      arrival: `imported from ${label}`,
    } as const;
    const definition = { start: imported.start, end: imported.start + 1 };
    return fillAndTrace(root, imported, origin, { kind: 'import', label, definition }, this.#resolution);
  }
}
