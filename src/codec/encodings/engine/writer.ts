import { dict, float, list, str } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import { dereference } from '../../value/members.ts';
import type { CustomType, EnumValue, Kind, RefValue, StrValue, Value } from '../../value/model.ts';
import { isFiniteText, roundToPlaces } from '../../value/numbers.ts';
import type { Severity } from '../../value/problems.ts';
import { compareCodePoints, shorten } from '../../value/strings.ts';
import { typeName } from '../../value/type-names.ts';
import { adviceFor, isUnknown } from '../../value/unknown.ts';
import { checkGrowth } from '../../value/weight.ts';
import type { Encoding, WritePlan, WriteRule, Writing } from './encoding.ts';
import type { WriteOptions } from '../options.ts';
import { primitiveJson, type Shape } from './shapes.ts';

/** The values that the writer is inside, innermost first. Some may be a rule's own making. */
export interface Lineage {
  value: Value;
  outer: Lineage | undefined;
}

export const UNKNOWN_VALUE = 'unknown-value';
export const ASSUMED_OUTPUT = 'approximate-output';

/** A refusal, an unknown or a warning at a value. */
export interface WriteNote {
  severity: Severity;
  code: string;
  message: string;
  exception?: string;
  at: Lineage;
}

/** A JSON array or object being filled. */
interface Level {
  shapes: readonly Shape[];
  keys: Value[] | undefined;
  next: number;
  /** The finished items; absent while each is the very node it came from. */
  items: Value[] | undefined;
  /** The list or dict to hand back when nothing in it changes. */
  unchanged: Value | undefined;
  /** The value that this is the JSON of; absent for the inner parts of a tag. */
  source: Value | undefined;
  lineage: Lineage | undefined;
}

/** Applies an encoding's rules to one value, from the outside in, without recursion. */
export class Writer implements Writing {
  readonly encoding: Encoding;
  readonly options: WriteOptions;
  readonly root: Value;
  readonly notes: WriteNote[] = [];
  readonly types = new Set<CustomType>();
  readonly enums = new Set<EnumValue>();
  readonly #plan: WritePlan;
  readonly #rules: Map<Kind, WriteRule>;
  readonly #origins: Map<Value, Value> | undefined;
  readonly #levels: Level[] = [];
  #lineage: Lineage | undefined;
  /** The values that a rule has just replaced with a bare child, which open no level of their own. */
  readonly #unwrapped: Value[] = [];
  readonly #omitted = new Set<Value>();
  #repeated = 0;

  /** `origins` receives, for each JSON node that is not itself a node of `root`, the value it stands for. */
  constructor(root: Value, encoding: Encoding, options: WriteOptions, origins?: Map<Value, Value>) {
    this.root = root;
    this.encoding = encoding;
    this.options = options;
    this.#origins = origins;
    this.#plan = encoding.plan(options);
    this.#rules = new Map(Object.entries(this.#plan.rules) as [Kind, WriteRule][]);
  }

  run(): Value {
    const levels = this.#levels;
    let json = this.#begin(this.root);
    while (levels.length > 0) {
      const level = levels[levels.length - 1];
      if (json) {
        if (level.items) level.items.push(json);
        else if (json !== level.shapes[level.next])
          level.items = [...(level.shapes.slice(0, level.next) as Value[]), json];
        level.next++;
      }
      this.#lineage = level.lineage;
      json = level.next < level.shapes.length ? this.#begin(level.shapes[level.next]) : this.#end(level);
    }
    this.#lineage = undefined;
    const finished = json as Value;
    return this.#plan.finish?.(finished, this) ?? finished;
  }

  get depth(): number {
    return this.#levels.length;
  }

  enclosing(): Value[] {
    const values: Value[] = [];
    for (let step = this.#lineage; step; step = step.outer) values.push(dereference(step.value));
    return values;
  }

  jsonPath(): (string | number)[] {
    return this.#levels.map(({ keys, next }) => (keys ? (keys[next] as StrValue).value : next));
  }

  isOpen(value: Value): boolean {
    for (let step = this.#lineage; step; step = step.outer)
      if (dereference(step.value) === value) return true;
    return this.#unwrapped.includes(value);
  }

  refuse(value: Value, exception: string, reason: string): Shape {
    this.notes.push({
      severity: 'error',
      code: 'refused',
      message: reason,
      exception,
      at: { value, outer: this.#lineage },
    });
    return `<${typeName(value, this.encoding.library.language)} refused>`;
  }

  unknown(value: Value, what = 'what it holds'): Shape {
    const specimen = value.kind === 'opaque' && value.specimen;
    if (specimen) {
      const trial = new Writer(list([specimen]), this.encoding, this.options);
      trial.run();
      const { exception, message } =
        trial.notes.find((note) => note.exception && note.at.value !== trial.root) ?? {};
      if (exception && message) return this.refuse(value, exception, message);
    }
    const name = typeName(value, this.encoding.library.language);
    const advice = adviceFor(value);
    this.notes.push({
      severity: 'error',
      code: UNKNOWN_VALUE,
      message: `What ${this.encoding.library.name} does with this ${name} depends on ${what}, which the input does not tell.${advice && ` ${advice}`}`,
      at: { value, outer: this.#lineage },
    });
    return `<${name} unknown>`;
  }

  assume(value: Value, guess: string): void {
    this.warn(value, ASSUMED_OUTPUT, `This text assumes that ${guess}. The input does not tell.`);
  }

  warn(value: Value, code: string, message: string): void {
    this.notes.push({ severity: 'warning', code, message, at: { value, outer: this.#lineage } });
  }

  /** Gives the JSON of a scalar, or opens a level and gives nothing. */
  #begin(first: Shape): Value | undefined {
    let shape = first;
    let source: Value | undefined;
    if (this.#unwrapped.length > 0) this.#unwrapped.length = 0;
    for (;;) {
      if (typeof shape !== 'object' || shape === null)
        return this.#finishScalar(primitiveJson(shape), source);
      if (shape.kind === 'literal') {
        if (shape.omitted) this.#omitted.add(shape.json);
        return this.#finishScalar(shape.json, source);
      }
      if (shape.kind === 'frame') return this.#open(shape.items, shape.keys, undefined, source);
      source ??= shape;
      const written = this.#apply(shape);
      if (shape.kind === 'record' || shape.kind === 'custom') this.#unwrapped.push(shape);
      if (written !== shape) shape = written;
      else if (shape.kind === 'list') return this.#open(shape.items, undefined, shape, source);
      else if (shape.kind === 'dict')
        return this.#open(shape.items, shape.keys, shape.subtype ? undefined : shape, source);
      else
        return this.#finishScalar(
          shape.kind === 'int' && shape.subtype ? { ...shape, subtype: undefined } : shape,
          source,
        );
    }
  }

  #apply(value: Value): Shape {
    if (isUnknown(value)) return this.#plan.unknown ? this.#plan.unknown(value, this) : this.unknown(value);
    const rule = this.#rules.get(value.kind);
    if (value.kind === 'custom') this.types.add(value.type);
    if (value.kind === 'enum') this.enums.add(value);
    if (value.kind === 'dict') {
      const key = this.encoding.collision?.(value, this.root);
      if (key !== undefined)
        this.warn(
          value,
          'tag-collision',
          `The key "${shorten(key)}" is not escaped, so ${this.encoding.library.name} takes this object for one of its tags when reading. Rename the key, or use another encoding.`,
        );
    }
    if (value.kind !== 'ref') return (rule ?? this.#plan.otherwise)(value, this);
    const shape = rule ? rule(value, this) : this.#followRef(value);
    if (shape === value.target) this.#chargeRepeat(value);
    return shape;
  }

  #followRef(ref: RefValue): Shape {
    if (!this.isOpen(ref.target)) return ref.target;
    return this.refuse(ref, this.#plan.cycleException ?? 'ValueError', 'the value contains itself');
  }

  /** Writing a shared value again must stay within what an input could hold. */
  #chargeRepeat(ref: RefValue): void {
    const subject = 'Writing every shared value in full';
    if (this.#repeated === 0) checkGrowth(this.root, subject, ref);
    // Cycles can multiply paths in ways that weights do not show, so count the repeats as they happen too.
    this.#repeated += REPEAT_COST * ('items' in ref.target ? ref.target.items.length + 1 : 1);
    if (this.#repeated > LIMITS.growth) throw new LimitError('growth', subject, ref);
  }

  #finishScalar(scalar: Value, source: Value | undefined): Value {
    let json = scalar;
    const { floatPrecision, allowNan } = this.options;
    if (json.kind === 'float' && !isFiniteText(json.text)) {
      if (allowNan === false)
        json = str(
          String(
            this.refuse(source ?? json, 'ValueError', `${json.text} is not JSON, and NaN is not allowed`),
          ),
        );
    } else if (json.kind === 'float' && floatPrecision !== undefined && source?.kind !== 'decimal') {
      json = float(roundToPlaces(Number(json.text), floatPrecision));
    }
    if (source && json !== source) this.#origins?.set(json, source);
    return json;
  }

  #open(
    shapes: readonly Shape[],
    keys: Value[] | undefined,
    unchanged: Value | undefined,
    source: Value | undefined,
  ): undefined {
    if (this.#levels.length > MAX_JSON_DEPTH) throw new LimitError('nesting', 'This value', source);
    const lineage = source ? { value: source, outer: this.#lineage } : this.#lineage;
    const level: Level = { shapes, keys, next: 0, items: undefined, unchanged, source, lineage };
    if (keys && this.options.sortKeys) sortMembers(level, keys as StrValue[]);
    if (!level.unchanged || level.unchanged !== source) level.items = [];
    this.#levels.push(level);
    return undefined;
  }

  #end({ items, keys, unchanged, source }: Level): Value {
    this.#levels.pop();
    if (!items && unchanged) return unchanged;
    const json = keys ? this.#object(keys, items ?? []) : list(items ?? []);
    if (source) this.#origins?.set(json, source);
    return json;
  }

  #object(keys: Value[], items: Value[]): Value {
    const omitted = this.#omitted;
    if (omitted.size === 0 || !items.some((item) => omitted.has(item))) return dict(keys, items);
    const stays = (_: Value, index: number): boolean => !omitted.has(items[index]);
    return dict(keys.filter(stays), items.filter(stays));
  }
}

/** A tag puts up to six levels of JSON around a child. */
const MAX_JSON_DEPTH = LIMITS.nesting * 6 + 10;

/** Characters that one repeated item is taken to cost, which keeps a refusal within a second or two. */
const REPEAT_COST = 16;

function sortMembers(level: Level, keys: StrValue[]): void {
  const order = keys
    .map((_, index) => index)
    .sort((left, right) => compareCodePoints(keys[left].value, keys[right].value));
  if (order.every((from, to) => from === to)) return;
  const { shapes } = level;
  level.keys = order.map((index) => keys[index]);
  level.shapes = order.map((index) => shapes[index]);
  level.unchanged = undefined;
}
