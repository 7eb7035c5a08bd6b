import { float, int, list, make, str } from '../../../../value/build.ts';
import { toHex } from '../../../../value/bytes.ts';
import type { Value } from '../../../../value/model.ts';
import { UTC } from '../../../../value/zones.ts';
import { bind, sole } from '../../../constructors/call.ts';
import { asStandIn } from '../../../folding/fold.ts';
import { BSON } from '../../constructors/bson.ts';
import { countOf, integerOf, iterate } from '../objects/protocols.ts';
import { raise, unsupported, type Builtin, type Invocation, type Runtime } from '../objects/runtime.ts';
import { realOf } from './numbers.ts';
import { filled, shapeOf } from './arrays.ts';
import { each, given, type Module } from './row.ts';
import { asZone, atInstant, dateOf } from './times.ts';

// Fixed values for what differs at each run. Each has the type and the look of a real one.

/** 2030-01-02 03:04:05.678901 UTC, in microseconds. */
const NOW = 1_893_553_445_678_901n;

const draws = new WeakMap<Runtime, number>();

/** The next of one fixed series of fractions, which the golden ratio keeps apart. */
function draw(run: Runtime): number {
  const count = (draws.get(run) ?? 0) + 1;
  draws.set(run, count);
  return (count * 0.6180339887498949) % 1;
}

function bytesOf(run: Runtime, length: number): Uint8Array {
  run.growItems(length);
  return Uint8Array.from({ length }, () => draw(run) * 65_521);
}

function now(call: Invocation): Value {
  const zone = given(bind(call, ['tz'])[0], asZone);
  return { ...atInstant(NOW, zone ?? UTC), ...(!zone && { zone: undefined }) };
}

function between(run: Runtime, low: bigint, high: bigint): Value {
  return high > low
    ? int(low + ((high - low) * BigInt(Math.floor(draw(run) * 2 ** 32))) / 2n ** 32n)
    : raise('ValueError');
}

function uuid(version: string): Builtin {
  return ({ run }) =>
    make('uuid', { text: toHex(bytesOf(run, 16)).replace(/(.{12}).(...)./, `$1${version}$2a`) });
}

/** One of several items, which must be alike: the verdict has to hold for whichever is drawn. */
function choice({ run, items }: Invocation): Value {
  const choices = iterate(run, items[0] ?? raise('TypeError'));
  const isAlike =
    choices.length > 0 && choices.every((item) => item.kind === choices[0].kind && !('items' in item));
  return isAlike ? asStandIn(choices[Math.floor(draw(run) * choices.length)]) : unsupported();
}

function randomArray(run: Runtime, size: Value | undefined, dtype: string, cell: () => Value): Value {
  return given(size, (sizes) => filled(run, shapeOf(run, sizes), dtype, cell)) ?? cell();
}

const fractions = (run: Runtime, size: Value | undefined, low = 0, high = 1): Value =>
  randomArray(run, size, 'float64', () => float(low + draw(run) * (high - low)));

const STAND_INS: Record<string, Builtin> = {
  ...each('datetime.now datetime.today datetime.utcnow', () => now),
  ...each('timezone.now django.utils.timezone.now', () => () => atInstant(NOW, UTC)),
  'date.today': () => dateOf(atInstant(NOW, UTC)),
  'time.time': () => float(Number(NOW) / 1e6),
  'time.time_ns': () => int(NOW * 1000n),
  uuid1: uuid('1'),
  uuid4: uuid('4'),
  ObjectId: ({ run }) => make('objectid', { text: (NOW / 1_000_000n).toString(16) + toHex(bytesOf(run, 8)) }),
  ...each(
    'os.urandom secrets.token_bytes',
    () => (call) => make('bytes', { data: bytesOf(call.run, countOf(sole(call, 'size'))) }),
  ),
  'secrets.token_hex': (call) => str(toHex(bytesOf(call.run, countOf(sole(call, 'nbytes'))))),
  'random.random': ({ run }) => float(draw(run)),
  'random.uniform': (call) =>
    fractions(call.run, undefined, ...(bind(call, ['a', 'b'], 2) as Value[]).map(realOf)),
  'random.randint'(call) {
    const [low, high] = bind(call, ['a', 'b'], 2);
    return between(call.run, integerOf(low), integerOf(high) + 1n);
  },
  'random.randrange'(call) {
    const [first, second] = bind(call, ['start', 'stop'], 1);
    return between(call.run, second ? integerOf(first) : 0n, integerOf(second ?? first));
  },
  'random.choice': choice,
  ...each(
    'np.random.rand np.random.randn',
    () =>
      ({ run, items }) =>
        fractions(run, items.length > 0 ? list(items) : undefined),
  ),
  'np.random.random': (call) => fractions(call.run, bind(call, ['size'])[0]),
  ...each('np.random.uniform np.random.normal', (name) => (call) => {
    const isNormal = name.endsWith('normal');
    const [first, second, size] = bind(call, isNormal ? ['loc', 'scale', 'size'] : ['low', 'high', 'size']);
    const [low, other] = [given(first, realOf) ?? 0, given(second, realOf) ?? 1];
    return fractions(call.run, size, low, isNormal ? low + other : other);
  }),
  'np.random.randint'(call) {
    const [first, second, size] = bind(call, ['low', 'high', 'size'], 1);
    const high = given(second, integerOf);
    const [from, to] = high === undefined ? [0n, integerOf(first)] : [integerOf(first), high];
    return randomArray(call.run, size, 'int64', () => between(call.run, from, to));
  },
};

export const STAND_IN_FUNCTIONS: Module = {
  computes: {
    ...each(
      Object.keys(STAND_INS).join(' '),
      (name) => (call) => call.run.standIn(STAND_INS[name](call), `${name}()`, call),
    ),
    ObjectId: (call) =>
      call.items.length > 0
        ? BSON.ObjectId(call)
        : call.run.standIn(STAND_INS.ObjectId(call), 'ObjectId()', call),
  },
};
