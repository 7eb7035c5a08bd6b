import type { Encoding, Usage } from '../encodings/engine/encoding.ts';
import type { WriteOptions } from '../encodings/options.ts';
import { byRelease, COMPANIONS, versionOf } from '../encodings/releases.ts';
import { str } from '../value/build.ts';
import { LimitError } from '../value/limits.ts';
import { dereference } from '../value/members.ts';
import type { CustomType, Kind, DictValue, Value } from '../value/model.ts';
import { visit } from '../value/walk.ts';
import { customTypeFault } from './custom-type-fault.ts';
import { JavaScript, LIBRARY } from './javascript/javascript.ts';
import { layOut } from './layout.ts';
import { MAX_CODE_LENGTH } from './limits.ts';
import { RENAMED, topLevelNames } from './names.ts';
import { Python } from './python/python.ts';
import { survey, TooLarge, type Graph } from './sharing.ts';
import { snippetValueFor } from './snippet-value.ts';
import { statementsFor, type Language, type Scope } from './statements.ts';

export { customTypeFault };

type LanguageId = Encoding['library']['language'];

export interface GeneratedCode {
  python: string;
  javascript: string;
  /** Builds the value, writes it with the encoding's library, and reads it back. */
  snippet: { language: LanguageId; text: string };
}

/** The library that a snippet calls, and how. */
interface Target {
  encoding: Encoding;
  options: WriteOptions;
}

interface Style {
  Spelling: new (scope: Scope) => Language;
  comment: string;
  indent: string;
  /** What stands between top-level definitions. */
  gap: string;
  install(packages: string[]): string[];
  write(usage: Usage): string[];
  read(usage: Usage): string;
}

const STYLES: Record<LanguageId, Style> = {
  python: {
    Spelling: Python,
    comment: '#',
    indent: '    ',
    gap: '\n\n\n',
    install: (packages) => [
      packages.length > 0
        ? `pip install ${packages.join(' ')}`
        : 'Nothing to install: this uses only the standard library.',
    ],
    write: (usage) => [`text = ${usage.write}`, 'print(text)'],
    read: (usage) => `print(repr(${usage.read}))`,
  },
  javascript: {
    Spelling: JavaScript,
    comment: '//',
    indent: '  ',
    gap: '\n\n',
    // The library is on no registry, so installing it by name would fetch someone else's package.
    install: (packages) => [
      packages.length > 0
        ? `npm install ${packages.map((name) => (name === LIBRARY ? `./path/to/${LIBRARY}` : name)).join(' ')}`
        : 'Nothing to install.',
      'Save this as an .mjs file and run it with node.',
    ],
    write: (usage) => [`const text = ${usage.write};`, 'console.log(text);'],
    read: (usage) => `console.dir(${usage.read}, { depth: null });`,
  },
};

const TOO_LARGE =
  'This value would take more than 1 MB of code. Download an output and load that file instead.';
const NEAREST_VALUES = 'A type that this language lacks is built as the nearest one that it has.';
const NOT_READ_BACK = [
  'The text is not read back here. One of its keys looks like a tag to this library,',
  'and some libraries import or call whatever a tag names.',
];

const IMPORT_LINE = /^(?:import|from) [^({]*(?:\{[^}]*\}[^({]*)?$/;

/** The top-level names that a library's own code may use. Custom types get neutral names while looking. */
function namesUsedBy({ encoding, options }: Target, types: readonly CustomType[]): Set<string> {
  const { setup, write, read } = encoding.usage(
    types.map((type, index) => ({ ...type, name: `Type${index}` })),
    new Set(),
    options,
  );
  const source = [...setup, write, read]
    .join('\n')
    .replace(/'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|#.*/g, '');
  return new Set(source.match(/(?<![\w.])[A-Za-z_]\w*/g));
}

/** The library is pinned, because other versions can write other bytes. */
function requirementsOf({ encoding: { library }, options }: Target): string[] {
  const { install, language } = library;
  const pin = (language === 'python' ? '==' : '@') + versionOf(library, options);
  const own = install
    ?.split(' ')
    .map((name, index) => (index === 0 && /^[\w-]+$/.test(name) ? name + pin : name));
  return own ?? [];
}

function scopeFor(types: readonly CustomType[], target?: Target): Scope {
  const names = topLevelNames(target ? namesUsedBy(target, types) : new Set());
  const renamed = new Map<string, CustomType>();
  for (const type of types)
    if (!renamed.has(type.name)) renamed.set(type.name, { ...type, name: names.claim(type.name) });
  const isRenamed = [...renamed].some(([declared, { name }]) => name !== declared);
  const usage = target?.encoding.usage([...renamed.values()], new Set(), target.options);
  return {
    names,
    types: renamed,
    knowsDataclasses: target?.encoding.knowsDataclasses,
    given: usage?.setup.filter((line) => IMPORT_LINE.test(line)) ?? [],
    notes: new Set(isRenamed ? [RENAMED] : []),
    packages: new Set(target && requirementsOf(target)),
  };
}

/** `import x` lines before `from x import y` ones, each in order. */
function sortImports(lines: string[]): string[] {
  const rank = (line: string): string => `${line.startsWith('from') ? 1 : 0}${line}`;
  return [...new Set(lines)].sort((left, right) => (rank(left) < rank(right) ? -1 : 1));
}

/** The package names, without any that a pinned version such as `numpy==1.24.2` already covers. Companions get their pins. */
function packageList({ packages }: Scope, target?: Target): string[] {
  const all = [...packages];
  const companions = target?.encoding.library.companions ?? [];
  return all
    .filter((name) => !all.some((other) => other.startsWith(`${name}==`)))
    .map((name) => {
      const companion = companions.find((each) => each === name);
      return companion ? `${name}==${byRelease(target?.options, COMPANIONS[companion])}` : name;
    });
}

/** The dict as the code has it, where text stands in for keys that cannot be rebuilt. */
function withTextKeys(dict: DictValue): DictValue {
  const keys = dict.keys.map((key) => (key.kind === 'opaque' || key.kind === 'url' ? str(key.text) : key));
  return { ...dict, keys };
}

function program(root: Value, graph: Graph, style: Style, types: CustomType[], target?: Target): string {
  const encoding = target?.encoding;
  const scope = scopeFor(types, target);
  const language = new style.Spelling(scope);
  const statements = statementsFor(root, graph, language, scope).map((code) => layOut(code, style.indent));
  const definitions = language.definitions();
  const comments = (lines: string[]): string => lines.map((line) => `${style.comment} ${line}`).join('\n');
  const kinds = new Set<Kind>();
  visit(root, ({ kind }) => kinds.add(kind));
  const usage = target?.encoding.usage([...scope.types.values()], kinds, target.options);
  const libraryImports = usage?.setup.filter((line) => IMPORT_LINE.test(line)) ?? [];
  const imports = sortImports([...libraryImports, ...language.imports()]).join('\n');
  if (encoding?.assumes?.nearestValue) scope.notes.add(NEAREST_VALUES);
  if (scope.given.some((line) => line.includes(`'${LIBRARY}'`))) scope.packages.add(LIBRARY);
  const install = usage || scope.packages.size > 0 ? style.install(packageList(scope, target)) : [];
  const setup = usage?.setup
    .filter((line) => !IMPORT_LINE.test(line))
    .join('\n')
    .trim();
  const collides = graph.dicts.some((dict) => encoding?.collision?.(withTextKeys(dict), root) !== undefined);
  const trip =
    usage && [...style.write(usage), collides ? comments(NOT_READ_BACK) : style.read(usage)].join('\n');
  const join = (parts: (string | undefined)[], gap: string): string => parts.filter(Boolean).join(gap);
  const head = join([comments([...install, ...scope.notes]), imports], '\n');
  const body = join([statements.join('\n'), trip], '\n\n');
  const text = `${join([head, ...definitions, setup, body], definitions.length > 0 ? style.gap : '\n\n')}\n`;
  if (text.length > MAX_CODE_LENGTH) throw new TooLarge();
  return text;
}

function unlessTooLarge<T>(make: () => T): T | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof TooLarge || error instanceof LimitError) return undefined;
    throw error;
  }
}

/** Source that builds a value in one language, or nothing when it would be too long. */
export function sourceFor(
  value: Value,
  language: LanguageId,
  declared: readonly CustomType[],
): string | undefined {
  const root = dereference(value);
  const types = declared.filter((type) => !customTypeFault(type));
  return unlessTooLarge(() => program(root, survey(root), STYLES[language], types));
}

/** Runnable source for a value. Text from the value only ever appears as a string or a checked name. */
export function codeFor(
  value: Value,
  encoding: Encoding,
  declared: readonly CustomType[],
  options: WriteOptions = {},
): GeneratedCode {
  const root = dereference(value);
  const types = declared.filter((type) => !customTypeFault(type));
  const graph = unlessTooLarge(() => survey(root));
  const source = (style: Style, target?: Target): string =>
    (graph &&
      unlessTooLarge(() => {
        const built = target ? snippetValueFor({ root, types }, encoding) : { root, types };
        const surveyed = built.root === root ? graph : survey(built.root);
        return program(built.root, surveyed, style, built.types, target);
      })) ??
    `${style.comment} ${TOO_LARGE}\n`;
  const { language } = encoding.library;
  return {
    python: source(STYLES.python),
    javascript: source(STYLES.javascript),
    snippet: { language, text: source(STYLES[language], { encoding, options }) },
  };
}
