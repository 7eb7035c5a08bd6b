import { isObject } from '../../codec/value/options.ts';
import { LIMITS, LimitError } from '../../codec/value/limits.ts';
import type { PlaygroundDocument } from '../document.ts';
import { restore, store, type Restored } from './stored-document.ts';
import { damaged, parseJson, salvage, toJson } from './stored-json.ts';

const FORMAT = 'roundtrip-workspace';
const OPENING = new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"`);
const OPENING_BYTES = 200;
/** Room for two inputs at the limit, in base64. */
const LARGEST_FILE = LIMITS.inputBytes * 3;
const LONGEST_NAME = 60;

/** Whether a file is a workspace to open, rather than data to read. */
export function startsAsWorkspaceFile(head: Uint8Array): boolean {
  return OPENING.test(new TextDecoder().decode(head.subarray(0, OPENING_BYTES)));
}

export function workspaceFileName({ title, input }: PlaygroundDocument): string {
  const name = title || input.fileName?.replace(/\.[^.]*$/, '') || '';
  const words = name.slice(0, LONGEST_NAME).match(/[\p{L}\p{N}]+/gu) ?? ['workspace'];
  return `${words.join('-').toLowerCase()}.roundtrip.json`;
}

export function writeWorkspaceFile(document: PlaygroundDocument): string {
  return `${toJson({ format: FORMAT, ...store(document) }, 2)}\n`;
}

export async function readWorkspaceFile(file: Blob): Promise<Restored> {
  if (file.size > LARGEST_FILE)
    return { warnings: [new LimitError('inputBytes', 'This workspace file').message] };
  const json = await file.text().catch(() => undefined);
  if (json === undefined)
    return { warnings: ['That file could not be read. It may have been moved or deleted.'] };
  const parsed = parseJson(json);
  if (isObject(parsed) && parsed.format === FORMAT)
    return restore({ ...parsed, format: undefined }, 'workspace file');
  if (OPENING.test(json)) return damaged('workspace file', salvage(json, 'workspace file'));
  return { warnings: ['This is not a Roundtrip workspace file. To read it as data, use “Open file”.'] };
}
