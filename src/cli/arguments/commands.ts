import { WRITE_OPTIONS } from '../../codec/encodings/options.ts';
import { READ_OPTIONS } from '../../codec/read/options.ts';
import { ENCODING_IDS } from '../../codec/value/ids.ts';
import { isCount, shape, type Given } from '../../codec/value/options.ts';
import { OUTPUT_MEMBERS } from '../../workspace/document.ts';
import { MOST_SPACES } from '../../workspace/limits.ts';
import { flagsFor, type Flags } from './flags.ts';

/** Drafts belong to an address, so the port must stay the same from run to run. It is JSON's RFC number. */
export const DEFAULT_PORT = 8259;
export const DEFAULT_BASE = `http://127.0.0.1:${DEFAULT_PORT}/`;

/** The flags that are the command's own. All others come from the library's declarations. */
const OWN = {
  port: {
    type: shape<number>('a whole number from 0 to 65535', (port) => isCount(port) && Number(port) <= 65535),
    short: 'p',
    placeholder: 'N',
    default: DEFAULT_PORT,
    help: 'The port to listen on. 0 takes any free one.',
  },
  to: {
    type: 'choice',
    choices: ENCODING_IDS,
    short: 't',
    placeholder: 'ID',
    help: 'The encoding to write.',
  },
  output: {
    type: 'text',
    short: 'o',
    placeholder: 'PATH',
    help: 'The file or folder to write. A name that ends in .gz is compressed.',
  },
  compact: { type: 'flag', short: 'c', help: 'Writes one line with no spaces.' },
  indent: {
    ...OUTPUT_MEMBERS.layout,
    type: { ...OUTPUT_MEMBERS.layout.type, wanted: `a number up to ${MOST_SPACES}, tab, compact or library` },
    placeholder: 'N',
    help: 'Spaces per level, "tab", or "library" for the library’s own layout, byte for byte.',
  },
  lines: { type: 'flag', help: 'Writes JSON Lines: each item of an array as a document on one line.' },
  query: { type: 'text', placeholder: 'PATH', help: 'Writes an array of what this JSONPath matches.' },
  repair: { type: 'flag', help: 'Uses what can be recovered from broken input, and lists each repair.' },
  importDir: {
    type: 'texts',
    short: 'I',
    placeholder: 'DIR',
    help: 'A folder in which to seek jsn’s imports, before the file’s own.',
  },
  json: { type: 'flag', help: 'Prints a JSON array on standard output in place of text.' },
  base: { type: 'text', placeholder: 'URL', default: DEFAULT_BASE, help: 'The address of the page.' },
  quiet: { type: 'flag', short: 'q', help: 'Prints errors only.' },
  help: { type: 'flag', short: 'h', help: 'Shows this text.' },
  version: { type: 'flag', short: 'V', help: 'Shows the version.' },
} as const satisfies Flags;

export type OwnSettings = Given<typeof OWN>;

function own(...names: (keyof typeof OWN)[]): Flags {
  return Object.fromEntries([...names, 'help', 'version'].map((name) => [name, (OWN as Flags)[name]]));
}

const READING = flagsFor(READ_OPTIONS, ['files', 'scriptDirs']);
const WRITING = flagsFor(WRITE_OPTIONS, ['indent']);

export interface Command {
  /** What follows the command's name. */
  usage: string;
  summary: string;
  /** The least and the most files that it takes. */
  operands: readonly [number, number];
  flags: { own: Flags; reading?: Flags; writing?: Flags };
  examples: readonly (readonly [call: string, effect: string])[];
}

export const SERVE: Command = {
  usage: '[--port N]',
  summary: 'Serves the Roundtrip page to this computer only.',
  operands: [0, 0],
  flags: { own: own('port') },
  examples: [],
};

export const COMMANDS = {
  convert: {
    usage: '[FILE…] [--to ID]',
    summary: 'Writes files, folders or standard input in any encoding: indented plain JSON by default.',
    operands: [0, Infinity],
    flags: {
      own: own('to', 'output', 'compact', 'indent', 'lines', 'query', 'repair', 'importDir', 'quiet'),
      reading: READING,
      writing: WRITING,
    },
    examples: [
      ['roundtrip convert dump.json.gz -o dump.json', 'Indents a file of any size'],
      [
        `echo "{'at': (1, 2)}" | roundtrip convert --to jsonpickle`,
        'Writes a Python value as a library does',
      ],
      [`roundtrip convert app.log --query '$[*].user' --lines`, 'Picks a member from each record of a log'],
      ['roundtrip convert config/ -I shared/ -o build/', 'Resolves a folder of config files'],
      ['roundtrip convert a.py --to orjson --library option=OPT_UTC_Z', 'Passes the library’s own arguments'],
    ],
  },
  check: {
    usage: 'FILE… [--to ID]',
    summary: 'Exits with 1 on an error in the input or, with --to, on anything but a lossless round trip.',
    operands: [0, Infinity],
    flags: {
      own: { ...own('to', 'json', 'importDir', 'quiet'), to: { ...OWN.to, help: 'The encoding to try.' } },
      reading: READING,
      writing: WRITING,
    },
    examples: [
      ['roundtrip check fixtures/ --syntax json', 'Takes nothing but strict JSON'],
      ['roundtrip check ids.json --to json-stringify', 'Fails if JavaScript would change a value'],
    ],
  },
  diff: {
    usage: 'A B',
    summary: 'Compares two files by meaning, in any syntaxes and encodings. Exits with 1 when they differ.',
    operands: [2, 2],
    flags: { own: own('json', 'repair', 'importDir', 'quiet'), reading: READING },
    examples: [['roundtrip diff config.yaml config.json', 'Ignores layout, key order and spelling']],
  },
  link: {
    usage: 'FILE [--base URL]',
    summary: 'Prints a link that opens the file in the page. The link holds the file; nothing is uploaded.',
    operands: [0, 1],
    flags: {
      own: { ...own('base', 'to', 'importDir', 'quiet'), to: { ...OWN.to, help: 'The encoding to show.' } },
      reading: flagsFor(
        READING,
        Object.keys(READING).filter((name) => !READING[name].keptIn),
      ),
      writing: WRITING,
    },
    examples: [['roundtrip link reply.json --base https://example.org/roundtrip/', 'Links to a hosted page']],
  },
} as const satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;
