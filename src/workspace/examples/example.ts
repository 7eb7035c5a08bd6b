import { EMPTY_DOCUMENT, EMPTY_INPUT, type InputDocument, type PlaygroundDocument } from '../document.ts';

export interface Example {
  /** Part of a link, so never renamed or removed. */
  id: string;
  title: string;
  /** Two or three sentences on what to notice. Code is set in backticks. */
  point: string;
  /** The syntax and libraries that it shows. */
  topics: string[];
  document: PlaygroundDocument;
}

export interface OpenExample extends Example {
  /** Counted from 1. `back` and `next` are ids. */
  lesson?: { step: number; steps: number; back?: string; next?: string };
  /** The user's own document, when the example was opened in answer to it. */
  answers?: PlaygroundDocument;
}

export interface ExampleGroup {
  heading: string;
  examples: Example[];
}

type Settings = Partial<Omit<PlaygroundDocument, 'input'>> & { input?: Partial<InputDocument> };

export function documentOf(text: string, { input, ...settings }: Settings = {}): PlaygroundDocument {
  // An example's point speaks of the panes as they usually start.
  return {
    ...EMPTY_DOCUMENT,
    adapts: false,
    ...settings,
    input: { ...EMPTY_INPUT, ...input, content: `${text}\n` },
  };
}
