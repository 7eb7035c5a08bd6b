type SaveFilePicker = (options: { suggestedName: string }) => Promise<FileSystemFileHandle>;

function picker(): SaveFilePicker | undefined {
  return (globalThis as { showSaveFilePicker?: SaveFilePicker }).showSaveFilePicker?.bind(globalThis);
}

export function canSaveOver(): boolean {
  return picker() !== undefined;
}

/**
 * Asks for a file and replaces its content, all or nothing: the browser writes to a swap file, which takes
 * the real one's place only on `close`. Gives the file's name, or nothing if the user backed out.
 */
export async function saveOver(
  suggestedName: string,
  content: Promise<Uint8Array | undefined>,
): Promise<string | undefined> {
  let handle: FileSystemFileHandle | undefined;
  try {
    handle = await picker()?.({ suggestedName });
  } catch (error) {
    if (!(error instanceof DOMException && error.name === 'AbortError')) throw error;
  }
  if (!handle) return undefined;
  const bytes = await content;
  if (!bytes) throw new Error('the output changed meanwhile');
  const stream = await handle.createWritable();
  try {
    await stream.write(bytes as Uint8Array<ArrayBuffer>);
    await stream.close();
  } catch (error) {
    // A stream that has failed is already discarded, and refuses to be aborted.
    await stream.abort().catch(() => undefined);
    throw error;
  }
  return handle.name;
}
