import { readdirSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { ReadOptions } from '../../codec/read/options.ts';
import type { SyntaxId } from '../../codec/value/ids.ts';
import { plural } from '../../codec/value/strings.ts';
import { systemFailure, WrongCall } from '../failures.ts';
import type { Host } from '../host.ts';
import type { Message } from '../report/message.ts';

/** One input. */
export interface Source {
  /** As messages give it. */
  name: string;
  /** Absent for standard input. */
  path?: string;
  /** Where its imports are sought last. */
  folder: string;
  /** Its place below the folder that was named, or else its own name. */
  within: string;
}

/**
 * What a folder is searched for. A config language's extension settles the syntax, since text that is also JSON
 * means something else in it. The others say no more than detection finds.
 */
const EXTENSIONS: Record<string, SyntaxId | undefined> = {
  json: undefined,
  jsonc: undefined,
  json5: undefined,
  jsonl: undefined,
  ndjson: undefined,
  geojson: undefined,
  rson: undefined,
  jsn: 'jsn',
  srjson: 'srjson',
  yaml: 'yaml',
  yml: 'yaml',
};

/** In lower case, and before any `.gz`. */
export const extensionOf = (name: string): string =>
  /\.(\w+?)(?:\.gz)?$/i.exec(name)?.[1].toLowerCase() ?? '';
export const isDataFile = (name: string): boolean => Object.hasOwn(EXTENSIONS, extensionOf(name));

/** What a file's name says of how to read it. A flag overrules that. */
export function impliedBy(name: string): ReadOptions {
  const syntax = isDataFile(name) ? EXTENSIONS[extensionOf(name)] : undefined;
  return syntax ? { syntax } : {};
}

/** Whatever is wrong with the path is told when it is opened. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function sourceAt(name: string, { cwd }: Host): Source {
  if (name === '-') return { name: '<stdin>', folder: cwd, within: 'stdin' };
  const path = resolve(cwd, name);
  return { name, path, folder: dirname(path), within: basename(path) };
}

/** With no file, standard input, unless that would only wait at a terminal. */
export function orStandardInput(operands: string[], host: Host): string[] {
  if (operands.filter((operand) => operand === '-').length > 1)
    throw new WrongCall('Standard input can be read only once.');
  if (operands.length > 0) return operands;
  if (host.stdin.isTTY) throw new WrongCall('Name a file, pipe something in, or give - to type it.');
  return ['-'];
}

export interface Listing {
  sources: Source[];
  hasFolder: boolean;
  messages: Message[];
}

/** Adds a folder's data files in order of name. Links to folders are not followed, since they can loop. */
function addFolder(
  top: string,
  host: Host,
  skipped: string | undefined,
  { sources, messages }: Listing,
): void {
  const before = sources.length;
  const others: string[] = [];
  const search = (folder: string): void => {
    const entries = readdirSync(resolve(host.cwd, top, folder), { withFileTypes: true });
    for (const entry of entries.sort((left, right) => (left.name < right.name ? -1 : 1))) {
      const within = join(folder, entry.name);
      const source = { ...sourceAt(join(top, within), host), within };
      if (entry.name.startsWith('.') || entry.name === 'node_modules' || source.path === skipped) continue;
      if (entry.isDirectory()) searchOrTell(within);
      else if (isDataFile(entry.name)) sources.push(source);
      else others.push(within);
    }
  };
  const searchOrTell = (folder: string): void => {
    try {
      search(folder);
    } catch (error) {
      const { message } = systemFailure('Cannot read this folder', error);
      messages.push({ file: join(top, folder), severity: 'error', code: 'system', message });
    }
  };
  searchOrTell('');
  if (sources.length === before) {
    const message = `This folder has no file that ends in .${Object.keys(EXTENSIONS).join(', .')}. Name other files one by one.`;
    messages.push({ file: top, severity: 'error', code: 'no-files', message });
  } else if (others.length > 0) {
    const message = `Left out ${plural(others.length, 'file')} without a data file’s extension, such as ${others[0]}.`;
    messages.push({ file: top, severity: 'info', code: 'left-out', message });
  }
}

/** `skipped` is where the output goes, which a second run must not take for input. */
export function listSources(operands: string[], host: Host, skipped?: string): Listing {
  const listing: Listing = { sources: [], hasFolder: false, messages: [] };
  for (const operand of orStandardInput(operands, host)) {
    const source = sourceAt(operand, host);
    const isFolder = source.path !== undefined && statOf(source.path)?.isDirectory() === true;
    if (isFolder) addFolder(operand, host, skipped, listing);
    else listing.sources.push(source);
    listing.hasFolder ||= isFolder;
  }
  return listing;
}
