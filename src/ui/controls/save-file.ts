/** Long enough for the browser to have started reading a large file. */
const REVOKE_AFTER_MS = 60_000;

/** Hands the content to the browser as a download. */
export function saveFile(name: string, content: string | Uint8Array | Blob, type = 'application/json'): void {
  const url = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), REVOKE_AFTER_MS);
}
