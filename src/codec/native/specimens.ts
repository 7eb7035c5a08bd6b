import { jsonplus } from '../encodings/jsonplus/exact.ts';
import { StrictParser } from '../syntax/json/strict-parser.ts';
import type { Tape } from '../syntax/json/tape.ts';
import { LIMITS } from '../value/limits.ts';
import { Findings } from '../value/problems.ts';
import { FromNative } from './from-native.ts';
import { NativePrinter } from './print-native.ts';
import { TaggedTape } from './tagged-tape.ts';
import { TapeFiller } from './tape-filler.ts';
import { ToNative } from './to-native.ts';

const specimens: object[] = [];

/**
 * When a full garbage collection finds no instance of a class, V8 discards all the code that it had compiled for it,
 * and the next large call spends a third of its time getting that back. So one of each, made for a tiny value, stays.
 */
export function keepSpecimens(): void {
  if (specimens.length > 0) return;
  const conversion = new FromNative(jsonplus, {}, new Findings());
  const printer = new NativePrinter(conversion.run([{ a: undefined }]), jsonplus, {});
  const parser = new StrictParser(printer.print() as string);
  const source = new TaggedTape(parser.tape(LIMITS.nesting, false) as Tape, true, [], undefined);
  const root = source.tape.nodeAt(0);
  specimens.push(
    conversion,
    printer,
    parser,
    new TapeFiller(source, 0),
    new ToNative(root, true, [], source),
  );
}
