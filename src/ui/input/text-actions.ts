import { toast } from '../controls/toast.svelte.ts';
import type { InputState } from './input-state.svelte.ts';

export async function format(input: InputState): Promise<void> {
  const { playground, side, document } = input;
  const formatted = await playground.queryCurrent((api) => api.formatted(side));
  if (!formatted || document !== input.document) return;
  if (formatted.text === undefined) toast(`Not formatted. ${formatted.refusal}`, { tone: 'warning' });
  else if (formatted.text === input.sources[0].text) toast('The input is formatted already.');
  else input.rewrite(undefined, formatted.text);
}

export async function paste(input: InputState): Promise<void> {
  let text: string;
  try {
    text = await navigator.clipboard.readText();
  } catch {
    return toast('The browser did not allow reading the clipboard. Paste into the text itself instead.', {
      tone: 'warning',
    });
  }
  if (text === '') return toast('The clipboard holds no text.');
  input.playground.expectNewText();
  input.rewrite(input.shown.file, text);
}

export function clear(input: InputState): void {
  input.playground.expectNewText();
  input.rewrite(input.shown.file, '');
}
