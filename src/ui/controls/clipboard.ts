import { toast } from './toast.svelte.ts';

/** Text that may still be on its way. Nothing means that there turned out to be none. */
export type Copyable = string | Promise<string | undefined>;

async function write(text: Copyable): Promise<void> {
  if (typeof text === 'string') return navigator.clipboard.writeText(text);
  // Handing over a promise keeps the click's permission alive while the worker makes the text.
  const blob = text.then((ready) =>
    ready === undefined ? Promise.reject(new Error('No text')) : new Blob([ready], { type: 'text/plain' }),
  );
  await Promise.all([blob, navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })])]);
}

/**
 * Says so in a toast when it fails, and with `confirmation` when it works. Call it straight from the click. A
 * caller that says itself why there was no text turns `explainsAbsence` off.
 */
export async function copyText(
  text: Copyable,
  confirmation?: string,
  { explainsAbsence = true } = {},
): Promise<boolean> {
  try {
    await write(text);
  } catch {
    if (!explainsAbsence && (await text) === undefined) return false;
    const message =
      (await text) === undefined
        ? 'Copy failed: the text changed meanwhile. Try again.'
        : 'Copy failed: the browser did not allow it. Select the text and copy it, or download it.';
    toast(message, { tone: 'danger' });
    return false;
  }
  if (confirmation) toast(confirmation, { tone: 'good' });
  return true;
}

/** Takes back what was copied. Where that is not allowed, nothing was copied either. */
export async function clearClipboard(): Promise<void> {
  await write('').catch(() => undefined);
}
