import { float, int, make, str } from '../../../../value/build.ts';
import { MAIN, type EnumValue, type Value } from '../../../../value/model.ts';
import { asText, bind, sole } from '../../../constructors/call.ts';
import { pairsOf } from '../library/dicts.ts';
import { realOf } from '../library/numbers.ts';
import { snapshot, textOf } from '../objects/presenting.ts';
import { equal, integerOf, iterate, known } from '../objects/protocols.ts';
import { raise, unsupported, type Builtin, type Runtime } from '../objects/runtime.ts';
import type { UserClass } from '../objects/user-class.ts';
import { namesIn, newClass, untypedField } from './records.ts';

export const ENUM_BASES = ['Enum', 'IntEnum', 'StrEnum', 'Flag', 'IntFlag'];

/** What `auto()` gives, until its class numbers it. */
export const AUTO: Value = make('symbol', { module: 'enum', name: 'auto', role: 'type' });

function automatic({ bases }: UserClass, name: string, before: Value[]): Value {
  if (bases.includes('StrEnum')) return str(name.toLowerCase());
  const highest = before.map(integerOf).reduce((left, right) => (right > left ? right : left), 0n);
  if (!bases.some((base) => base.endsWith('Flag'))) return int(highest + 1n);
  return int(highest === 0n ? 1n : 1n << BigInt(highest.toString(2).length));
}

/** A member's value, as the built-in type that the enum also is. */
function converted(run: Runtime, { bases }: UserClass, value: Value): Value {
  if (bases.includes('str') || bases.includes('StrEnum'))
    return 'items' in value ? unsupported() : known(textOf(run, value));
  if (bases.includes('float')) return float(realOf(value), value);
  return bases.some((base) => /^(?:int|Int)/.test(base)) ? int(integerOf(value), value) : value;
}

export function completeEnum(run: Runtime, type: UserClass, entries: [name: string, value: Value][]): void {
  const { name, bases } = type;
  const isMixed = bases.some((base) => /^[a-z]/.test(base));
  const valued = bases.some((base) => /^(?:Int|Str)/.test(base))
    ? 'repr-enum'
    : isMixed
      ? 'mixin'
      : undefined;
  const isFlag = bases.some((base) => base.endsWith('Flag'));
  const members: EnumValue[] = [];
  const written: Value[] = [];
  const holding = (value: Value): Value | undefined =>
    members.find((member) => equal(run, member.value as Value, value));
  for (const [member, given] of entries) {
    const raw = given === AUTO ? automatic(type, member, written) : known(given);
    written.push(raw);
    const value = snapshot(run, converted(run, type, raw));
    const made = make(
      'enum',
      { module: MAIN, name, member, value, ...(valued && { valued }), ...(isFlag && { flag: true }) },
      given.start < 0 ? run.at : given,
    );
    // A second name for a value is an alias of the first.
    const first = holding(value) ?? members[members.push(made) - 1];
    run.classes.set(first, type);
    type.members.set(member, first);
    type.fields.push(untypedField(member, first));
  }
  run.callables.set(type.symbol, (call) => {
    const value = sole(call, 'value');
    return run.derive(
      [value],
      () => (run.classes.get(value) === type ? value : holding(value)) ?? unsupported(),
    );
  });
}

/** `Enum('Colour', 'RED GREEN')`. */
export const functionalEnum =
  (base: string): Builtin =>
  (call) => {
    const { run } = call;
    const [name, names = raise('TypeError')] = bind(call, ['value', 'names'], 2);
    const type = { ...newClass(run, asText(name), 'enum'), bases: [base] };
    run.classes.set(type.symbol, type);
    const hasValues =
      names.kind === 'dict' || (names.kind !== 'str' && iterate(run, names).some((item) => 'items' in item));
    const entries = hasValues
      ? pairsOf(run, names)
      : namesIn(run, names).map((member) => [str(member), AUTO]);
    completeEnum(
      run,
      type,
      entries.map(([member, value]) => [asText(member), value]),
    );
    return type.symbol;
  };
