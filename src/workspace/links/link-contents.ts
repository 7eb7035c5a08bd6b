import { isText } from '../../codec/value/options.ts';
import type { InputDocument, PlaygroundDocument } from '../document.ts';
import { store } from '../stored/stored-document.ts';
import type { Focus } from './focus.ts';

interface LinkContents {
  texts: { name: string; text: string }[];
  /** All the rest, as JSON. Empty when there is nothing more. */
  settings: string;
}

const withoutTexts = (input: InputDocument): InputDocument => ({
  ...input,
  content: isText(input.content) ? '' : input.content,
  files: [],
});

/** What a link to a document holds, in two parts that leave nothing out. */
export function contentsOfLink(document: PlaygroundDocument, focus: Focus): LinkContents {
  const textsOf = ({ content, files }: InputDocument, name: string): LinkContents['texts'] => [
    ...(isText(content) && content !== '' ? [{ name, text: content }] : []),
    ...files.map((file) => ({ name: `Preview of ${file.name}`, text: file.text })),
  ];
  const rest = store({
    ...document,
    input: withoutTexts(document.input),
    other: withoutTexts(document.other),
  });
  const settings = JSON.stringify({ ...rest, version: undefined, ...focus });
  return {
    texts: [...textsOf(document.input, 'Preview'), ...textsOf(document.other, 'Preview of the second text')],
    settings: settings === '{}' ? '' : settings,
  };
}
