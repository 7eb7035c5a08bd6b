import type { ReadOptions } from '../../src/codec/read/options.ts';
import type { Side } from '../protocol.ts';
import type { Session } from '../session.ts';

/** Only workers have it, so the page's types do not. */
declare const FileReaderSync: new () => { readAsArrayBuffer(file: Blob): ArrayBuffer };

/** Never throws. Whatever stops it stops the analysis that follows too, and is dealt with there. */
export function readAhead(session: Session, side: Side, file: Blob, options: ReadOptions): void {
  session.drop(side);
  try {
    // Without a pause, in which the analysis could overtake it.
    session.arrivals[side].add(new Uint8Array(new FileReaderSync().readAsArrayBuffer(file)), true);
    session.read(side, { options });
  } catch {
    // The file has gone, or a late part is missing.
  }
}
