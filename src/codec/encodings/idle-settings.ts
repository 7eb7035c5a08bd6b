import { printJson } from '../syntax/print-json.ts';
import { dict, dictOf, float, int, list, make, str, tuple } from '../value/build.ts';
import type { Options } from '../value/options.ts';
import { encode, styleFor } from './encode.ts';
import type { Encoding } from './engine/encoding.ts';
import { LAID_OVER, type WriteOptions } from './options.ts';

/** Between them, these have all that a switch bears on. */
const PROBES = [
  list([float(NaN)]),
  list([make('decimal', { text: 'NaN' })]),
  dict([int(1)], [int(1)]),
  dict([tuple([])], [int(1)]),
  dictOf([
    ['b', str('é/')],
    ['a', str('')],
  ]),
];

function textsOf(encoding: Encoding, options: WriteOptions): string {
  return PROBES.map((probe) => {
    const { json, refused } = encode(probe, encoding, options);
    return refused ? '' : printJson(json, styleFor(encoding, options));
  }).join('\n');
}

/** The switches laid over a library's text whose On and Off come to the same for this call of it. */
export function idleSettings(encoding: Encoding, call: WriteOptions): string[] {
  const textsWith = (name: string, setting: boolean): string =>
    textsOf(encoding, { ...call, [name]: setting });
  return Object.entries(LAID_OVER as Options)
    .filter(([name, { type }]) => type === 'flag' && textsWith(name, true) === textsWith(name, false))
    .map(([name]) => name);
}
