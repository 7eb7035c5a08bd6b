import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Releases } from '../../src/codec/encodings/releases.ts';

const INTEROP_FOLDER = fileURLToPath(new URL('.', import.meta.url));

export const ENVIRONMENTS: Record<Releases, [requirements: string, variable: string]> = {
  legacy: ['requirements.txt', 'INTEROP_VENV'],
  current: ['requirements-current.txt', 'INTEROP_CURRENT_VENV'],
};

const PYTHON_VERSION = '3.11';
const DEBIAN_PACKAGES = ['python3-venv', 'python3-dev', 'gcc'];

/** Fixed so that sets iterate alike in every run. The zone is not UTC, where dateutil gives `tzlocal()`. */
const ENVIRONMENT = { PYTHONHASHSEED: '0', TZ: 'Asia/Tokyo', PYTHONUTF8: '1', PYTHONDONTWRITEBYTECODE: '1' };

/** The interpreter of a virtual environment. It runs in e2e/interop. */
export class Python {
  readonly executable: string;
  readonly #releases: Releases;

  constructor(venv: string, releases: Releases) {
    this.#releases = releases;
    this.executable = join(venv, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');
  }

  spawn(args: string[], input?: string): SpawnSyncReturns<string> {
    return spawnSync(this.executable, args, {
      input,
      cwd: INTEROP_FOLDER,
      encoding: 'utf8',
      env: { ...process.env, ...ENVIRONMENT, INTEROP_RELEASES: this.#releases },
      maxBuffer: 1 << 30,
    });
  }

  /** Runs a script of the python folder, which prints one JSON value a line. */
  lines<T>(script: string, args: string[] = [], input?: string): T[] {
    const { status, stdout, stderr, error } = this.spawn([join('python', script), ...args], input);
    if (status !== 0) throw new Error(`${script} ${args.join(' ')} failed:\n${error?.message ?? stderr}`);
    return stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line) as T);
  }
}

function succeeds(command: string, args: string[], stdio: 'ignore' | 'inherit' = 'ignore'): boolean {
  return spawnSync(command, args, { stdio }).status === 0;
}

/** jsonlib has no wheel, so the interpreter needs its headers and a compiler as well as the venv module. */
function findInterpreter(): string | undefined {
  const probe = [
    'import ensurepip, os, shutil, sys, sysconfig',
    `assert sys.version.startswith('${PYTHON_VERSION}.')`,
    "assert os.path.exists(os.path.join(sysconfig.get_path('include'), 'Python.h'))",
    "assert os.name == 'nt' or shutil.which('cc')",
  ].join('\n');
  const candidates = [
    process.env.INTEROP_PYTHON ?? [],
    `python${PYTHON_VERSION}`,
    'python3',
    'python',
  ].flat();
  return candidates.find((command) => succeeds(command, ['-c', probe]));
}

function requireInterpreter(): string {
  let interpreter = findInterpreter();
  if (!interpreter && process.getuid?.() === 0 && succeeds('apt-get', ['update'], 'inherit')) {
    succeeds('apt-get', ['install', '--yes', ...DEBIAN_PACKAGES], 'inherit');
    interpreter = findInterpreter();
  }
  if (interpreter) return interpreter;
  throw new Error(
    `The interop checks need CPython ${PYTHON_VERSION} with its venv module and headers, and a C compiler.\n` +
      `On Debian 12: apt-get install ${DEBIAN_PACKAGES.join(' ')}. Elsewhere, install it and name it in INTEROP_PYTHON.`,
  );
}

/**
 * The environment for a set of releases: the one that its variable names, else one under .venv that is kept
 * while its requirements are unchanged.
 */
export function environmentFor(releases: Releases): Python {
  const [requirements, variable] = ENVIRONMENTS[releases];
  const named = process.env[variable];
  if (named) {
    const python = new Python(resolve(named), releases);
    if (!existsSync(python.executable)) throw new Error(`${variable} names ${named}, which has no Python.`);
    return python;
  }
  const file = join(INTEROP_FOLDER, requirements);
  const venv = join(INTEROP_FOLDER, '.venv', requirements.replace(/\.txt$/, ''));
  const stamp = join(venv, 'installed.txt');
  const python = new Python(venv, releases);
  const pins = readFileSync(file, 'utf8');
  if (existsSync(python.executable) && existsSync(stamp) && readFileSync(stamp, 'utf8') === pins)
    return python;

  const interpreter = requireInterpreter();
  console.log(`Installing ${requirements} into ${venv}`);
  rmSync(venv, { recursive: true, force: true });
  const install = ['-m', 'pip', 'install', '--quiet', '--disable-pip-version-check', '--requirement', file];
  if (
    !succeeds(interpreter, ['-m', 'venv', venv], 'inherit') ||
    !succeeds(python.executable, install, 'inherit')
  )
    throw new Error(`Could not install ${requirements}; pip's output above says why.`);
  writeFileSync(stamp, pins);
  return python;
}
