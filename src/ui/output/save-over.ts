type OpenFilePicker = () => Promise<FileSystemFileHandle[]>;

// The picker for saving empties the file that is chosen in it, before anything is written. This one does not.
function picker(): OpenFilePicker | undefined {
  return (globalThis as { showOpenFilePicker?: OpenFilePicker }).showOpenFilePicker?.bind(globalThis);
}

export function canSaveOver(): boolean {
  return picker() !== undefined;
}

/**
 * Asks for a file and replaces its content, all or nothing: the browser writes to a swap file, which takes
 * the real one's place only on `close`. Gives the file's name, or nothing if the user backed out.
 */
export async function saveOver(content: Promise<Uint8Array | undefined>): Promise<string | undefined> {
  let handle: FileSystemFileHandle | undefined;
  try {
    handle = (await picker()?.())?.[0];
  } catch (error) {
    if (!(error instanceof DOMException && error.name === 'AbortError')) throw error;
  }
  if (!handle) return undefined;
  // The browser asks for leave to write only just after the choice, so this cannot wait for a large content.
  const stream = await handle.createWritable();
  try {
    const bytes = await content;
    if (!bytes) throw new Error('the output changed meanwhile');
    await stream.write(bytes as Uint8Array<ArrayBuffer>);
    await stream.close();
  } catch (error) {
    // A stream that has failed is already discarded, and refuses to be aborted.
    await stream.abort().catch(() => undefined);
    throw error;
  }
  return handle.name;
}
