import type { Scope } from '../statements.ts';

const PACKAGES = new Map([
  ['boto3', 'boto3'],
  ['bson', 'pymongo'],
  ['dateutil', 'python-dateutil'],
  ['django', 'Django'],
  ['markupsafe', 'MarkupSafe'],
  ['moneyed', 'py-moneyed'],
  ['numpy', 'numpy'],
  ['pandas', 'pandas'],
  ['psycopg', 'psycopg'],
  ['psycopg2', 'psycopg2-binary'],
  ['pydantic', 'pydantic'],
  ['pydantic_core', 'pydantic'],
  ['pymongo', 'pymongo'],
  ['pytz', 'pytz'],
  ['requests', 'requests'],
  ['rest_framework', 'djangorestframework'],
  ['torch', 'torch'],
  ['werkzeug', 'Werkzeug'],
]);

const CUSTOMARY_NAMES = new Map([
  ['numpy', 'np'],
  ['pandas', 'pd'],
]);

/** Imports things as they are first used. Their names are always this file's callers' own, never a user's. */
export class PythonImports {
  readonly #scope: Scope;
  readonly #locals = new Map<string, string>();
  readonly #modules: string[] = [];
  readonly #members = new Map<string, string[]>();

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  /** The local name of a module, or of one of its members. */
  use(module: string, member?: string): string {
    const path = `${module}.${member ?? ''}`;
    const local = this.#locals.get(path) ?? this.#import(module, member);
    this.#locals.set(path, local);
    return local;
  }

  lines(): string[] {
    const members = [...this.#members].map(
      ([module, names]) => `from ${module} import ${names.sort().join(', ')}`,
    );
    return [...this.#modules, ...members];
  }

  #import(module: string, member: string | undefined): string {
    const { names, packages, given } = this.#scope;
    const needed = PACKAGES.get(module.split('.')[0]);
    if (needed) packages.add(needed);
    const original = member ?? module;
    const wanted = member ?? CUSTOMARY_NAMES.get(module) ?? module;
    const spelled = (local: string): string => (local === original ? local : `${original} as ${local}`);
    if (given.includes(`${member ? `from ${module} ` : ''}import ${spelled(wanted)}`)) return wanted;
    const local = names.claim(wanted);
    if (member) this.#members.set(module, [...(this.#members.get(module) ?? []), spelled(local)]);
    else this.#modules.push(`import ${spelled(local)}`);
    return local;
  }
}
