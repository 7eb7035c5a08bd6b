// The built command on large files, as a user runs it.

import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import {
  closeSync,
  createReadStream,
  mkdtempSync,
  openSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { apiRecords, jsonLines, longString, MB } from './documents.ts';
import { median, times, type Figure } from './figures.ts';

const COMMAND = 'lib/cli/main.js';
const PART = 10 * MB;

const NODE_SCRIPT = `
  const { readFileSync, writeFileSync } = require('node:fs');
  writeFileSync(1, JSON.stringify(JSON.parse(readFileSync(process.argv[1], 'utf8')), null, 2) + '\\n');`;

/** Linux hands a child its parent's `maxRSS`, so the child's own peak is read from /proc where there is one. */
const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(`
  import { existsSync, readFileSync, writeSync } from 'node:fs';
  const status = '/proc/self/status';
  const peak = () => existsSync(status) ? /VmHWM:\\s*(\\d+)/.exec(readFileSync(status, 'utf8'))[1] : process.resourceUsage().maxRSS;
  process.on('exit', () => writeSync(3, String(peak())));`)}`;

type Call = [program: string, ...parameters: string[]];
const node = (...parameters: string[]): Call => [process.execPath, '--import', REPORT_PEAK, ...parameters];
const convert = (file: string, ...flags: string[]) => node(COMMAND, 'convert', file, ...flags);

interface Run {
  seconds: number;
  /** In MB. Only Node's programs tell it. */
  peak: number;
}

/** Standard output goes to the file, or else nowhere. A failed run would be a fast one. */
async function run([program, ...parameters]: Call, output?: string): Promise<Run> {
  const target = output ? openSync(output, 'w') : 'ignore';
  const start = performance.now();
  const child = spawn(program, parameters, { stdio: ['ignore', target, 'pipe', 'pipe'] });
  const [errors, peak, [status]] = await Promise.all([
    text(child.stdio[2]!),
    text(child.stdio[3] as NodeJS.ReadableStream),
    once(child, 'close'),
  ]);
  const seconds = (performance.now() - start) / 1000;
  if (target !== 'ignore') closeSync(target);
  if (status !== 0) throw new Error(`${program} ${parameters.at(-1)} ended with ${status}: ${errors}`);
  return { seconds, peak: (Number(peak) * 1024) / MB };
}

async function digest(file: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(file)) hash.update(chunk);
  return hash.digest('hex');
}

/** Writes `count` parts between an opening and a closing, with a joint between each two. */
function writeParts(
  file: string,
  count: number,
  part: (index: number) => string,
  [opening, joint, closing]: string[],
): string {
  const descriptor = openSync(file, 'w');
  for (let index = 0; index < count; index++)
    writeSync(descriptor, (index === 0 ? opening : joint) + part(index));
  writeSync(descriptor, closing);
  closeSync(descriptor);
  return file;
}

const resident = (peak: number) => `${Math.round(peak)} MB resident`;
const secondsOf = (runs: Run[]) => median(runs.map(({ seconds }) => seconds));

async function againstPeers(file: string, folder: string): Promise<Figure[]> {
  const [ourText, theirText] = [join(folder, 'ours.json'), join(folder, 'theirs.json')];
  const jq = spawnSync('jq', ['--version'], { encoding: 'utf8' }).stdout?.trim();
  const [ours, script, jqs]: Run[][] = [[], [], []];
  for (let round = 0; round < 3; round++) {
    ours.push(await run(convert(file), ourText));
    if (jq) jqs.push(await run(['jq', '.', file], theirText));
    script.push(await run(node('-e', NODE_SCRIPT, file), theirText));
  }
  if ((await digest(ourText)) !== (await digest(theirText)))
    throw new Error('The command and the script gave different bytes.');
  const against = (runs: Run[]) =>
    `${secondsOf(ours).toFixed(1)} s against ${secondsOf(runs).toFixed(1)} s: ${times(secondsOf(runs) / secondsOf(ours))} as fast`;
  return [
    {
      work: `Indenting 200 MB, against \`jq .\`${jq ? ` (${jq})` : ''}`,
      measured: jq ? against(jqs) : 'not measured: jq is not installed',
    },
    {
      work: 'Against a Node script of `JSON.parse` and `JSON.stringify`',
      measured: `${against(script)}; the script has ${resident(script[0].peak)}`,
    },
  ];
}

async function alone(
  work: string,
  file: string,
  flags: string[] = [],
  length = statSync(file).size,
): Promise<Figure> {
  const { seconds, peak } = await run(convert(file, ...flags));
  rmSync(file);
  return {
    work,
    measured: `${resident(peak)}, ${seconds.toFixed(1)} s: ${Math.round(length / MB / seconds)} MB/s`,
  };
}

export async function commandFigures(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'roundtrip-bench-'));
  const file = join(folder, 'input.json');
  const removeFolder = () => rmSync(folder, { recursive: true, force: true });
  const interrupt = () => {
    removeFolder();
    process.exit(130);
  };
  process.once('SIGINT', interrupt);
  try {
    const [records, lines, words] = [
      apiRecords(PART).slice(1, -1),
      jsonLines(PART),
      longString(PART).slice(1, -1),
    ];
    const array = (count: number) => writeParts(file, count, () => records, ['[', ',', ']']);
    const members = (part: number) =>
      Array.from({ length: PART / 25 }, (_, index) => `"key-${part}-${index}":[${index}]`).join();
    const tagged = lines.replace(/"created":("[^"]*")/g, '"created":{"$date":$1}');
    const gzipped = () => {
      writeFileSync(file, Buffer.concat(Array(10).fill(gzipSync(`${lines}\n`))));
      return file;
    };
    return [
      await alone('Indenting 1 GB of records', array(100)),
      ...(await againstPeers(array(20), folder)),
      await alone('Indenting 100 MB of gzipped JSON Lines', gzipped(), [], 10 * Buffer.byteLength(lines)),
      await alone('Indenting one object of 4 million keys', writeParts(file, 10, members, ['{', ',', '}'])),
      await alone(
        'Copying one string of 200 MB',
        writeParts(file, 20, () => words, ['"', ' ', '"']),
      ),
      await alone(
        'Converting 100 MB of Extended JSON lines to jsonplus, with its losses',
        writeParts(file, 10, () => tagged, ['', '\n', '\n']),
        ['--to', 'jsonplus'],
      ),
    ];
  } finally {
    process.off('SIGINT', interrupt);
    removeFolder();
  }
}
