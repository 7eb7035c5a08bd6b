import { expect } from 'vitest';
import type { WriteOptions } from '../encodings/options.ts';
import { read, type Verdict } from '../index.ts';
import type { ReadOptions } from '../read/options.ts';
import type { EncodingId } from '../value/ids.ts';
import type { Problem } from '../value/problems.ts';
import { rowsOf } from './rows.ts';

/** What a real library did with one value. */
interface Written {
  id: string;
  encoding: EncodingId;
  python: string;
  classes?: ReadOptions['classes'];
  /** The library's own keyword arguments. */
  library?: Record<string, unknown>;
  text?: string;
  refused?: string;
  back?: string;
  /** Absent where it is a matter of taste. */
  verdict?: Verdict;
  /** The order of set members in `text` varies from run to run. */
  unordered?: boolean;
  /** A library bug that the value meets. */
  quirk?: string;
}

/** A payload as found in stored data. With `base64`, the text stands for a binary file. */
interface Stored {
  id: string;
  encoding: EncodingId;
  text: string;
  means: string;
  base64?: boolean;
}

/** What a real library did with one value, in one set of releases and with some of its own options. */
interface Called extends Pick<WriteOptions, 'releases' | 'library'> {
  encoding: EncodingId;
  python: string;
  text?: string;
  verdict: Verdict;
  exception?: string;
}

export const WRITTEN: Written[] = rowsOf('write.jsonl', import.meta.url);
export const CALLED: Called[] = rowsOf('releases.jsonl', import.meta.url);
export const STORED: Stored[] = rowsOf('read-encodings.jsonl', import.meta.url);

export const withSeverity = (severity: Problem['severity'], { problems }: { problems: Problem[] }) =>
  problems.filter((problem) => problem.severity === severity);

/** The value that Python source spells, which must have no errors. */
export function pythonValue(source: string, options: ReadOptions = {}) {
  const result = read(source, { syntax: 'python', encoding: 'none', ...options });
  expect(withSeverity('error', result)).toEqual([]);
  return result.value!;
}

/** A stored payload, opened under its own encoding. */
export function openStored({ text, base64, encoding }: Stored) {
  return read(base64 ? new Uint8Array(Buffer.from(text, 'base64')) : text, { encoding });
}
