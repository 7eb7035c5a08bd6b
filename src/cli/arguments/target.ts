import { styleFor } from '../../codec/encodings/encode.ts';
import type { Encoding } from '../../codec/encodings/engine/encoding.ts';
import { WRITE_OPTIONS, type WriteOptions } from '../../codec/encodings/options.ts';
import { plain } from '../../codec/encodings/plain/plain.ts';
import { encodingById } from '../../codec/encodings/registry.ts';
import { withLateParts } from '../../codec/value/late-parts.ts';
import { pageDefaults } from '../../codec/value/options.ts';
import { INITIAL_OUTPUT } from '../../workspace/document.ts';
import { writeOptions } from '../../workspace/request.ts';
import { WrongCall } from '../failures.ts';
import { typedArguments } from './library.ts';
import type { Call } from './parse.ts';

export interface Target {
  encoding: Encoding;
  options: WriteOptions;
}

/** The encoding that a call writes, and how. May throw a `WrongCall`. */
export async function targetOf({ own, writing }: Call): Promise<Target> {
  const encoding = (await withLateParts(() => encodingById(own.to ?? plain.id))) ?? plain;
  const { indent, compact, lines } = own;
  const layout = indent ?? (compact || lines ? 'compact' : INITIAL_OUTPUT.layout);
  const library = writing.library && typedArguments(writing.library, encoding);
  const options = { ...pageDefaults(WRITE_OPTIONS), ...writing, ...writeOptions({ layout }), library };
  if (compact ? layout !== 'compact' : lines && styleFor(encoding, options).indent !== undefined)
    throw new WrongCall(
      `This --indent cannot go with --${compact ? 'compact' : 'lines'}, which writes one line.`,
    );
  return { encoding, options };
}
