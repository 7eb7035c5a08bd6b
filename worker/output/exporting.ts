import { gzipSync, zlibSync } from 'fflate';
import { encodeText } from '../../src/codec/unwrap/bytes/charsets.ts';
import { write } from '../../src/codec/write.ts';
import { Input } from '../input.ts';
import type { ExportRequest, Packaging } from '../protocol.ts';
import type { Session } from '../session.ts';

/** A pane's whole text, with real passwords in place of the masks that the pane shows. */
export function exportText(
  session: Session,
  { pane, libraryBytes, secrets }: ExportRequest,
): string | undefined {
  const { outputs, written } = session;
  const output = outputs?.[pane];
  if (!written || !output?.trip || output.trip.refused) return undefined;
  const hasSecrets = Object.keys(secrets).length > 0;
  if (!hasSecrets && !libraryBytes) {
    const { text } = output;
    return output.printout.failure === undefined ? text : undefined;
  }
  const { content, options } = written;
  const value = hasSecrets
    ? new Input(content, { ...options, answers: { ...options.answers, ...secrets } }).reading.value
    : output.value;
  return (
    value &&
    write(value, output.encoding.id, libraryBytes ? session.optionsFor(output.encoding) : output.options).text
  );
}

export function packageText(text: string, { charset, compression }: Packaging): Uint8Array {
  const bytes = encodeText(text, charset);
  // Without a time stamp, the same text always gives the same file.
  if (compression === 'gzip') return gzipSync(bytes, { mtime: 0 });
  return compression === 'zlib' ? zlibSync(bytes) : bytes;
}
