import { censusOf } from '../src/codec/encodings/engine/census.ts';
import { languageOf } from '../src/codec/read/language.ts';
import { readDocument, type Reading } from '../src/codec/read/pipeline.ts';
import type { ReadOptions } from '../src/codec/read/options.ts';
import type { CustomType, Span } from '../src/codec/value/model.ts';
import type { SourceFile } from '../src/codec/value/sources.ts';
import type { Language } from '../src/codec/value/type-names.ts';
import { EDITABLE_LENGTH, HEAD_LENGTH, LARGE_INPUT_LENGTH } from './limits.ts';
import { type InputReport, type Location, type TextWindow } from './protocol.ts';
import { headWindow, Windows } from './windows.ts';

/** One input as it was read, and the way between its spans and places in the editor. */
export class Input {
  readonly content: string | Uint8Array;
  readonly options: ReadOptions;
  readonly reading: Reading;
  readonly windows: Windows;

  constructor(content: string | Uint8Array, options: ReadOptions, onProgress?: (fraction: number) => void) {
    this.content = content;
    this.options = options;
    this.reading = readDocument(content, options, onProgress);
    this.windows = new Windows(this.reading.inputText, LARGE_INPUT_LENGTH);
  }

  /** Whose names and spellings the page uses for this input's values. */
  get language(): Language {
    return languageOf(this.reading);
  }

  /** Whether JSON has every type in the value. */
  get isPlainJson(): boolean {
    const { value } = this.reading;
    return value !== undefined && censusOf(value).isJson;
  }

  /** What the editor starts from, unless it has the text. It fetches the rest of one that can be edited. */
  get firstWindow(): TextWindow | undefined {
    const { content, reading } = this;
    if (typeof content === 'string' && content.length <= EDITABLE_LENGTH) return undefined;
    const first = this.windows.at(0);
    const isFetched = first.totalLength > LARGE_INPUT_LENGTH && first.totalLength <= EDITABLE_LENGTH;
    return isFetched ? { ...first, text: headWindow(reading.inputText, HEAD_LENGTH).text } : first;
  }

  get types(): readonly CustomType[] {
    return this.options.customTypes ?? [];
  }

  get state(): InputReport['state'] {
    const { value, partial, findings } = this.reading;
    if (value) return partial ? 'partial' : 'good';
    return findings.some((finding) => finding.code === 'empty') ? 'empty' : 'failed';
  }

  /** Gives nothing for a span that the editor does not show. */
  locate({ start, end }: Span): Location | undefined {
    const { name, base } = this.reading.sources.fileAt(start);
    if (start < 0 || (name === undefined && !this.reading.inPlace)) return undefined;
    return { file: name, start: start - base, end: Math.max(start, end) - base };
  }

  /** The source behind one of the editor's tabs, when spans point into what the tab shows. */
  source(file: string | undefined): SourceFile | undefined {
    if (file === undefined && !this.reading.inPlace) return undefined;
    return this.reading.sources.files.find(({ name }) => name === file);
  }
}
