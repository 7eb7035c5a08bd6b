import { make, str } from '../../../../value/build.ts';
import { isAssumed } from '../../../../value/class-readings.ts';
import { dereference } from '../../../../value/members.ts';
import { MAIN, type RecordValue, type Value } from '../../../../value/model.ts';
import { giveUp } from '../../../folding/fold.ts';
import { freeze } from '../../../folding/freeze.ts';
import { pythonRepr, pythonStr } from '../../print.ts';
import { specimenOf } from '../../unknown-objects.ts';
import { inTableOrder } from './keys.ts';
import { unsupported, type Runtime } from './runtime.ts';
import { isSet, type UserClass } from './user-class.ts';

/** Libraries never ask whether two of these are one object. */
const PLAIN_DATA = new Set(['null', 'bool', 'int', 'float', 'str', 'bytes', 'symbol', 'enum']);

const VIEW = /^o?dict_/;

const showing = new WeakSet<Value>();

function presentLazy(run: Runtime, object: Value, name: string, items: Value[]): Value {
  if (VIEW.test(name)) return make('instance', { module: 'builtins', name, fields: [], items }, object);
  const specimen = specimenOf('builtins', name);
  return run.unknown(object, `it is a ${name}, which list(…) would turn into its items`, { name, specimen });
}

/** What one of the class's own methods prints, if it can be worked out. */
function printedBy(run: Runtime, method: Value | undefined, object: Value): string | undefined {
  if (!method || showing.has(object)) return undefined;
  showing.add(object);
  const text = run.attempt(object, () => run.call(method, [object]));
  showing.delete(object);
  return text.kind === 'str' && !text.standIn ? text.value : undefined;
}

function presentRecord(run: Runtime, object: RecordValue, type: UserClass): Value {
  const { members, fields, sort, name } = type;
  const isDeclared = object.fields.join() === fields.map((field) => field.name).join();
  const oddity =
    type.oddity ?? (sort === 'object' || isDeclared ? undefined : 'its attributes are not its fields');
  if (oddity) {
    const empty = make('record', { module: MAIN, name, fields: [], items: [], sort: object.sort });
    const specimen = type.isMystery ? undefined : object.sort ? empty : specimenOf(MAIN, name);
    return run.unknown(object, oddity, { name, specimen });
  }
  const hidesFields =
    !isSet(type.options, 'repr', true) || fields.some(({ options }) => !isSet(options, 'repr', true));
  if (!members.has('__repr__') && !members.has('__str__') && !hidesFields) return object;
  const repr = printedBy(run, members.get('__repr__'), object);
  const printsAddress = members.has('__repr__') || hidesFields ? repr === undefined : object.printsAddress;
  const own = members.has('__str__') ? (printedBy(run, members.get('__str__'), object) ?? null) : undefined;
  return { ...object, printsAddress: printsAddress || undefined, prints: { repr, str: own } };
}

function present(run: Runtime, object: Value): Value {
  const lazy = run.lazies.get(object);
  if (lazy && object.kind === 'list') return presentLazy(run, object, lazy.name, lazy.source?.() ?? []);
  if (object.kind === 'set' || object.kind === 'frozenset') {
    const items = inTableOrder(object);
    return items ? { ...object, items } : { ...object, standIn: true };
  }
  const type = run.classes.get(object);
  if (!type || object.kind === 'symbol' || object.kind === 'opaque') return object;
  if (object.kind === 'record') return presentRecord(run, object, type);
  return type.oddity ? run.unknown(object, type.oddity, { name: type.name }) : object;
}

/** An object as it is now, as an ordinary value. */
export function snapshot(run: Runtime, object: Value): Value {
  return freeze(object, run, {
    hasIdentity: ({ kind }) => !PLAIN_DATA.has(kind),
    present: (inner) => present(run, inner),
  });
}

/** A shared object is printed at each mention, so a short program can ask for a text of any length. */
function spendOnRepeats(run: Runtime, shown: Value): void {
  const sizes = new Map<Value, number>();
  const sizeOf = (named: Value): number => {
    const value = dereference(named);
    if (!('items' in value) || sizes.has(value)) return sizes.get(value) ?? 1;
    sizes.set(value, 1);
    sizes.set(
      value,
      value.items.reduce((size, item) => size + sizeOf(item), 1),
    );
    return sizeOf(value);
  };
  run.spend(sizeOf(shown));
}

/** `str()` or `repr()`, where the program tells all of it. */
export function textOf(run: Runtime, object: Value, form: 'str' | 'repr' = 'str'): Value {
  if (form === 'str' && object.kind === 'str') return object;
  if (form === 'str' && object.kind === 'opaque' && object.name === 'dtype' && object.str)
    return str(object.str);
  const method = object.kind === 'symbol' ? undefined : run.classes.get(object)?.members.get(`__${form}__`);
  if (method) return run.call(method, [object]);
  const shown = snapshot(run, object);
  return run.derive([shown], () => {
    for (const inner of run.reachable([shown])) {
      if (inner.kind === 'record' && (inner.printsAddress || inner.prints?.str === null))
        giveUp('the program does not tell how it prints');
      if (isAssumed(inner) || inner.kind === 'dataframe' || inner.kind === 'series') unsupported();
      // numpy's scalars print differently from one release to the next.
      if (inner.kind === 'npscalar' && (inner !== shown || form === 'repr')) unsupported();
      if ((inner.kind === 'set' || inner.kind === 'frozenset') && !inTableOrder(inner)) unsupported();
    }
    spendOnRepeats(run, shown);
    const text = form === 'str' ? pythonStr(shown) : pythonRepr(shown);
    run.grow(text.length);
    return str(text);
  });
}
