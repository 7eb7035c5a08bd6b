import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { onTestFinished } from 'vitest';
import { run } from '../run.ts';

type Content = string | Uint8Array;

interface Setting {
  stdin?: Content | Iterable<Uint8Array>;
  env?: Record<string, string>;
  /** The streams that are terminals. */
  terminals?: string[];
}

/** A folder with these files, gone after the test, and the command run in it within this process. */
export function workbench(files: Record<string, Content> = {}) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'roundtrip-command-')));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }

  async function call(line: string | string[], { stdin = '', env = {}, terminals = [] }: Setting = {}) {
    const written = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
    const outlet = (name: keyof typeof written) =>
      Object.assign(
        new Writable({
          write(chunk, _, done) {
            written[name].push(Buffer.from(chunk));
            done();
          },
        }),
        { isTTY: terminals.includes(name) },
      );
    const chunks = typeof stdin === 'string' || stdin instanceof Uint8Array ? [Buffer.from(stdin)] : stdin;
    const code = await run(typeof line === 'string' ? line.split(' ') : line, {
      cwd,
      env,
      stdin: Object.assign(Readable.from(chunks), { isTTY: terminals.includes('stdin') }),
      stdout: outlet('stdout'),
      stderr: outlet('stderr'),
      home: resolve('.'),
      childArguments: ['--import', 'tsx', resolve('src/cli/whole/child.ts')],
    });
    return {
      code,
      out: Buffer.concat(written.stdout).toString(),
      err: Buffer.concat(written.stderr).toString(),
    };
  }

  return {
    cwd,
    call,
    bytes: (name: string) => readFileSync(join(cwd, name)),
    text: (name: string) => readFileSync(join(cwd, name), 'utf8'),
    list: () =>
      readdirSync(cwd, { recursive: true, withFileTypes: true })
        .filter((entry) => !entry.isDirectory())
        .map((entry) => relative(cwd, join(entry.parentPath, entry.name)))
        .sort(),
  };
}
