import { afterEach, expect, test, vi } from 'vitest';
import { saveOver } from './save-over.ts';

const BYTES = Uint8Array.of(49);

function pickFile(write = async () => {}) {
  const stream = { write: vi.fn(write), close: vi.fn(async () => {}), abort: vi.fn(async () => {}) };
  const createWritable = vi.fn(async () => stream);
  vi.stubGlobal('showOpenFilePicker', async () => [{ name: 'a.json', createWritable }]);
  return { stream };
}

afterEach(() => vi.unstubAllGlobals());

test('commits a whole write', async () => {
  const { stream } = pickFile();
  expect(await saveOver(Promise.resolve(BYTES))).toBe('a.json');
  expect(stream.write).toHaveBeenCalledWith(BYTES);
  expect(stream.close).toHaveBeenCalled();
});

test('aborts a failed write, and never commits it', async () => {
  const { stream } = pickFile(() => Promise.reject(new Error('disk full')));
  await expect(saveOver(Promise.resolve(BYTES))).rejects.toThrow('disk full');
  expect(stream.abort).toHaveBeenCalled();
  expect(stream.close).not.toHaveBeenCalled();
});

test('leaves the file alone when there is no content', async () => {
  const { stream } = pickFile();
  await expect(saveOver(Promise.resolve(undefined))).rejects.toThrow('changed');
  expect(stream.abort).toHaveBeenCalled();
  expect(stream.close).not.toHaveBeenCalled();
});

test('backing out is no error', async () => {
  vi.stubGlobal('showOpenFilePicker', () => Promise.reject(new DOMException('', 'AbortError')));
  expect(await saveOver(Promise.resolve(BYTES))).toBeUndefined();
});
