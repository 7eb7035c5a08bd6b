import type { InputReport, Side } from '../../../worker/protocol.ts';
import type { Playground } from '../../workspace/playground.svelte.ts';

/** Taking in a part of this length stops the page for a few milliseconds. */
const PART_LENGTH = 2 * 1024 * 1024;

/** Names the way from a file's bytes to its text. */
export function decodingOf({ steps }: InputReport): string {
  return steps.flatMap(({ stage, id }) => (stage === 'compression' || stage === 'charset' ? id : [])).join();
}

/** All of the text that the worker made of a large file. Gives nothing once the document has changed. */
export async function fetchWholeText(
  playground: Playground,
  side: Side,
  length: number,
): Promise<string | undefined> {
  const { document } = playground;
  let text = '';
  for (let start = 0; start < length; start += PART_LENGTH) {
    const part = await playground.queryCurrent((api) =>
      api.inputText(side, { start, end: start + PART_LENGTH }),
    );
    if (!part || document !== playground.document) return undefined;
    text += part;
  }
  return text;
}
