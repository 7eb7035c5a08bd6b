import { fromBase64, toUtf8 } from '../../codec/value/bytes.ts';
import {
  isObject,
  isText,
  pageDefaults,
  settingsFor,
  type Options,
  type Settings,
} from '../../codec/value/options.ts';
import { DOCUMENT_MEMBERS, EMPTY_DOCUMENT, EMPTY_INPUT, INPUT_MEMBERS, OUTPUT_MEMBERS } from '../document.ts';
import type { InputDocument, OutputSettings, PlaygroundDocument } from '../document.ts';
import { fromVersion1 } from './migrate.ts';
import { isStorable } from './storable.ts';

export const VERSION = 2;

/** What links, drafts and workspace files hold: JSON's kinds, and a `Uint8Array` for an input's `bytes`. */
export type StoredDocument = Record<string, unknown>;

/** What held a document, as a message names it. */
export type Carrier = 'link' | 'draft' | 'workspace file';

export interface Restored {
  /** Absent when nothing could be read. */
  document?: PlaygroundDocument;
  /** Whole sentences on what was lost or replaced. */
  warnings: string[];
}

const MOST_NAMED = 5;
const LONGEST_QUOTE = 40;

function changedMembers(part: object, members: Options): StoredDocument {
  const defaults = pageDefaults(members);
  const isChanged = ([name, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify(defaults[name]);
  return Object.fromEntries(Object.entries(settingsFor(members, part)).filter(isChanged));
}

function storeInput({ content, files, ...settings }: InputDocument): StoredDocument {
  return {
    ...(isText(content) ? content !== '' && { text: content } : { bytes: content }),
    // Apart from the rest, since comparing as JSON would copy all of their text.
    ...(files.length > 0 && { files }),
    ...changedMembers(settings, INPUT_MEMBERS),
  };
}

function withoutEmpty(parts: Record<string, StoredDocument>): StoredDocument {
  return Object.fromEntries(Object.entries(parts).filter(([, part]) => Object.keys(part).length > 0));
}

/** Leaves out whatever has its default. The input's text comes first, so that it outlives a cut. */
export function store(document: PlaygroundDocument): StoredDocument {
  const parts = {
    input: storeInput(document.input),
    other: storeInput(document.other),
    output: withoutEmpty({
      exact: changedMembers(document.output.exact, OUTPUT_MEMBERS),
      compat: changedMembers(document.output.compat, OUTPUT_MEMBERS),
    }),
  };
  return {
    version: VERSION,
    ...withoutEmpty(parts),
    ...changedMembers(document, DOCUMENT_MEMBERS),
  };
}

/** Text from outside, cut to a length that fits in a message. */
export function excerpt(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

function restoreBytes(stored: unknown): Uint8Array | undefined {
  if (stored instanceof Uint8Array) return stored;
  if (isText(stored)) return fromBase64(stored);
  return isObject(stored) && isText(stored.utf8) ? toUtf8(stored.utf8) : undefined;
}

/** Keeps what is valid, and lists what is not. */
class Restorer {
  readonly skipped: string[] = [];

  document({ input, other, output, ...rest }: StoredDocument): PlaygroundDocument {
    return {
      input: this.#input(input, 'input'),
      other: this.#input(other, 'other'),
      output: this.#output(output),
      ...this.#members(rest, DOCUMENT_MEMBERS, ''),
    };
  }

  #input(stored: unknown, side: string): InputDocument {
    const { text = '', bytes, ...rest } = this.#part(stored, side);
    const data = restoreBytes(bytes);
    if (!isText(text)) this.#skip(`${side}.text`, text);
    if (bytes !== undefined && !data) this.#skip(`${side}.bytes`, bytes);
    const content = data ?? (isText(text) ? text : '');
    return { content, ...this.#members(rest, INPUT_MEMBERS, `${side}.`) };
  }

  #output(stored: unknown): PlaygroundDocument['output'] {
    const { exact, compat, ...rest } = this.#part(stored, 'output');
    this.#members(rest, {}, 'output.');
    const pane = (part: unknown, name: string): OutputSettings =>
      this.#members(this.#part(part, name), OUTPUT_MEMBERS, `${name}.`);
    return { exact: pane(exact, 'output.exact'), compat: pane(compat, 'output.compat') };
  }

  #part(stored: unknown, name: string): StoredDocument {
    if (isObject(stored)) return stored;
    if (stored !== undefined) this.#skip(name, stored);
    return {};
  }

  #members<T extends Options>(stored: StoredDocument, members: T, prefix: string): Settings<T> {
    const valid: StoredDocument = {};
    for (const [name, value] of Object.entries(stored)) {
      if (Object.hasOwn(members, name) && isStorable(members[name], value)) valid[name] = value;
      else if (value !== undefined) this.#skip(prefix + name, value);
    }
    return settingsFor(members, { ...pageDefaults(members), ...valid });
  }

  #skip(path: string, value: unknown): void {
    this.skipped.push(isText(value) ? `${excerpt(path)} “${excerpt(value)}”` : excerpt(path));
  }
}

export function newerVersionWarning(carrier: Carrier, outcome: string): string {
  return `This ${carrier} was made by a newer version of Roundtrip. ${outcome} Update the page to open all of it.`;
}

/** Never throws, whatever `stored` is. */
export function restore(stored: unknown, carrier: Carrier): Restored {
  if (!isObject(stored) || typeof stored.version !== 'number' || !(stored.version >= 1))
    return { warnings: [`This ${carrier} is damaged: it holds no document.`] };
  const { version, ...members } = stored;
  const restorer = new Restorer();
  const document = restorer.document(version === 1 ? fromVersion1(members) : members);
  const { skipped } = restorer;
  if (version > VERSION) {
    // A later version may give the settings other meanings; text stays text.
    const textOf = ({ content, files }: InputDocument): InputDocument => ({ ...EMPTY_INPUT, content, files });
    return {
      document: { ...EMPTY_DOCUMENT, input: textOf(document.input), other: textOf(document.other) },
      warnings: [newerVersionWarning(carrier, 'Only its input was opened, without the settings.')],
    };
  }
  if (skipped.length === 0) return { document, warnings: [] };
  const more = skipped.length > MOST_NAMED ? ` and ${skipped.length - MOST_NAMED} more` : '';
  const names = skipped.slice(0, MOST_NAMED).join(', ') + more;
  return {
    document,
    warnings: [`This ${carrier} has settings that are not known here, so defaults apply: ${names}.`],
  };
}
