import { make } from '../../../../value/build.ts';
import { isAssumed } from '../../../../value/class-readings.ts';
import type { Value } from '../../../../value/model.ts';
import { isError } from '../../../../value/problems.ts';
import { isUnknown } from '../../../../value/unknown.ts';
import { asStandIn, giveUp } from '../../../folding/fold.ts';
import { constructorFor, valueOfCall } from '../../constructors/table.ts';
import { tableName } from '../../known-names.ts';
import { valueOfName } from '../../names.ts';
import { snapshot } from '../objects/presenting.ts';
import { rowOf, type Builtin, type Invocation, type Runtime } from '../objects/runtime.ts';
import { ARRAY_ARITHMETIC, ARRAY_REDUCTIONS } from './array-arithmetic.ts';
import { ARRAY_FUNCTIONS, ARRAY_SHAPING } from './arrays.ts';
import { BUILTINS } from './builtins.ts';
import { BYTES_FUNCTIONS } from './bytes.ts';
import { COLLECTION_FUNCTIONS, COLLECTION_TYPES } from './collections.ts';
import { JSON_FUNCTIONS } from './dumps.ts';
import { FRAME_FUNCTIONS, FRAME_TYPES } from './frames.ts';
import { NUMBER_FUNCTIONS, NUMBER_TYPES } from './number-functions.ts';
import { numberOf } from './numbers.ts';
import { positional, type Module, type Type, type Types } from './row.ts';
import { STAND_IN_FUNCTIONS } from './stand-ins.ts';
import { TEXT_FUNCTIONS, TEXT_TYPES } from './texts.ts';
import { TIME_FUNCTIONS, TIME_TYPES } from './times.ts';

export const LIBRARY: readonly Module[] = [
  BUILTINS,
  NUMBER_FUNCTIONS,
  TEXT_FUNCTIONS,
  BYTES_FUNCTIONS,
  COLLECTION_FUNCTIONS,
  TIME_FUNCTIONS,
  ARRAY_FUNCTIONS,
  ARRAY_ARITHMETIC,
  FRAME_FUNCTIONS,
  JSON_FUNCTIONS,
  STAND_IN_FUNCTIONS,
];

const ARRAY = { ...ARRAY_SHAPING, computes: { ...ARRAY_SHAPING.computes, ...ARRAY_REDUCTIONS } };

const TYPES: Types = {
  ...NUMBER_TYPES,
  ...TEXT_TYPES,
  ...COLLECTION_TYPES,
  ...TIME_TYPES,
  ...FRAME_TYPES,
  ndarray: ARRAY,
  npscalar: ARRAY,
};

const MORE_MODULES = /^(?:dataclasses|enum|pydantic|typing|typing_extensions|abc|base64|copy)\./;

/** A dotted name as the tables hold it. */
export function shortName(path: string): string {
  return tableName(path).replace(MORE_MODULES, '');
}

/** Calls that only read their arguments. */
const HARMLESS =
  /^(?:(?:np|numpy|pd|pandas|math|statistics|re|os|hashlib|itertools|requests|httpx|logging|yaml|pickle|json|simplejson|ujson|base64|uuid|datetime|random)\.(?!.*(?:shuffle|put|place|copyto|fill_diagonal|\.at)$)|(?:logger|log|_?LOGGER|sys\.stdout)\.|(?:id|hash|dir|help|open|input|hasattr|callable|display)$)/;

function moved(inputs: Value[], result: Value): Value {
  return inputs.some(({ standIn }) => standIn) && result.kind !== 'null' ? asStandIn(result) : result;
}

/** A method or an attribute of a built-in type. */
export function memberOfType(run: Runtime, self: Value, name: string): Value | undefined {
  const type = TYPES[self.kind] as Type<Value> | undefined;
  if (!type || run.lazies.has(self)) return undefined;
  const attribute = rowOf(type.attributes, name);
  if (attribute) return name === 'shape' ? attribute(self, run) : moved([self], attribute(self, run));
  const [computes, moves, changes] = [type.computes, type.moves, type.changes].map((rows) =>
    rowOf(rows, name),
  );
  const { kind } = self;
  const method: Builtin | undefined = computes
    ? (call) => run.derive([self, ...call.items], () => computes(self, call))
    : moves
      ? (call) => moved([self, ...positional(call).slice(0, 1)], moves(self, call))
      : changes && ((call) => run.change(self, () => changes(self, call)));
  // Its arguments may have made the object unknown since the method was looked up.
  return method && run.callable(name, (call) => (self.kind === kind ? method(call) : giveUp(self)));
}

function rowFor<T>(
  modules: readonly Module[],
  path: string,
  rows: (module: Module) => Readonly<Record<string, T>> | undefined,
): T | undefined {
  for (const name of [path, shortName(path)])
    for (const module of modules) {
      const row = rowOf(rows(module), name);
      if (row) return row;
    }
  return undefined;
}

/** Calls a class as its repr would be read. Its errors and warnings become the reason that it is unknown. */
function asPrinted(call: Invocation, name: string): Value {
  const { run, scanner } = call;
  const mark = scanner.mark();
  const value = valueOfCall({ ...call, name }, run.hashing, false);
  const fault = scanner.findings.all.slice(mark.findings).find(isError);
  if (fault || isUnknown(value)) scanner.forget(mark);
  return fault ? giveUp(fault.message.replace(/^.*? is not valid: |\.$/g, '')) : value;
}

function construct(call: Invocation, path: string): Value {
  const { run } = call;
  const dot = path.lastIndexOf('.');
  const name = path.slice(dot + 1);
  if (constructorFor(path))
    return run.derive(call.items, () => {
      const takesPlain = (item: Value): Value =>
        item.kind === 'npscalar' ? numberOf(item) : snapshot(run, item);
      const made = asPrinted({ ...call, items: call.items.map(takesPlain) }, path);
      return isUnknown(made) ? giveUp(`${name}(…) is not read here with these arguments`) : made;
    });
  const made = asPrinted(call, path);
  if (isAssumed(made) && /^[A-Z]/.test(name)) {
    // A class that was imported may be a namedtuple, although none prints its module.
    const bare = constructorFor(name) ? made : asPrinted(call, name);
    return isAssumed(bare) && dot > 0 ? { ...bare, module: path.slice(0, dot) } : made;
  }
  if (!isAssumed(made) && !isUnknown(made)) return moved(positional(call), made);
  const isClass = /^[A-Z]/.test(name);
  if (!isClass && (!HARMLESS.test(path) || call.keywords.includes('out'))) run.spoilAll(call.items);
  run.failures++;
  const clues = made.kind === 'opaque' ? made : isClass ? { name } : {};
  const unknown = run.unknown(
    call,
    `nothing is run, and ${name} is not among the names that are known here`,
    clues,
  );
  if (isClass) run.holders.set(unknown, call.items);
  return unknown;
}

function callPath(modules: readonly Module[], path: string, call: Invocation): Value {
  const { run, items } = call;
  const computes = rowFor(modules, path, (module) => module.computes);
  if (computes) return run.derive(items, () => computes(call));
  const moves = rowFor(modules, path, (module) => module.moves);
  if (moves) return /^(?:len|sum|str|repr|bool)$/.test(path) ? moved(items, moves(call)) : moves(call);
  // `str.upper(text)` is `text.upper()`.
  const [, type, name] = /^(\w+)\.(\w+)$/.exec(shortName(path)) ?? [];
  const method =
    items.at(0)?.kind === type && items.length > 0 ? memberOfType(run, items[0], name) : undefined;
  return method ? run.call(method, items.slice(1), call.keywords.slice(1)) : construct(call, path);
}

export function isListed(modules: readonly Module[], path: string): boolean {
  const rows = ({ constants, computes, moves }: Module): Record<string, unknown> => ({
    ...constants,
    ...computes,
    ...moves,
  });
  return rowFor(modules, path, rows) !== undefined || constructorFor(path) !== undefined;
}

const CLASS_MODULES = {
  date: 'datetime',
  datetime: 'datetime',
  time: 'datetime',
  timedelta: 'datetime',
  UUID: 'uuid',
};

/** What a name stands for that the program imports, or never defines. */
export function valueOfPath(run: Runtime, modules: readonly Module[], path: string): Value {
  const constant = rowFor(modules, path, (module) => module.constants);
  const name = shortName(path);
  const module = rowOf(CLASS_MODULES, name);
  const listed =
    constant?.(run) ??
    (path.startsWith(`${module}.`)
      ? make('symbol', { module, name, role: 'type' })
      : valueOfName(run.scanner, path, run.at));
  if (listed && listed.kind !== 'symbol' && listed.kind !== 'opaque')
    return Object.assign(listed, { start: run.at.start, end: run.at.end });
  const reason = path === '...' ? 'something is left out here' : 'the program does not say what it is';
  const value =
    listed?.kind === 'symbol'
      ? listed
      : run.unknown(run.at, reason, listed?.kind === 'opaque' ? listed : undefined);
  run.paths.set(value, path);
  run.callables.set(value, (call) => callPath(modules, path, call));
  return value;
}
