import { float, int, list, str } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import { dereference, perShape } from '../../value/members.ts';
import type {
  Container,
  CustomType,
  CustomValue,
  DictValue,
  EnumValue,
  FloatValue,
  Kind,
  RefValue,
  StrValue,
  Value,
} from '../../value/model.ts';
import { isFiniteText, roundToPlaces } from '../../value/numbers.ts';
import type { Severity } from '../../value/problems.ts';
import { compareCodePoints, shorten } from '../../value/strings.ts';
import { typeName } from '../../value/type-names.ts';
import { adviceFor, isUnknown } from '../../value/unknown.ts';
import { checkGrowth } from '../../value/weight.ts';
import type { Encoding, WritePlan, WriteRule, Writing } from './encoding.ts';
import type { WriteOptions } from '../options.ts';
import { JsonTree, type JsonOutput, type Origins } from './outputs.ts';
import type { Shape } from './shapes.ts';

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

/** A JSON array or object being written. Levels are reused from one to the next. */
interface Level {
  shapes: readonly Shape[];
  keys: Value[] | undefined;
  /** How many of the shapes have been begun. */
  begun: number;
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
  /** The most levels of JSON that were open at once. */
  deepest = 0;
  readonly #plan: WritePlan;
  readonly #rules = new Map<Kind, WriteRule>();
  readonly #sorting: ((keys: Value[]) => Sorting | null) | undefined;
  readonly #changesFloats: boolean;
  readonly #levels: Level[] = [];
  #depth = 0;
  #lineage: Lineage | undefined;
  /** The values that a rule has just replaced with a bare child, which open no level of their own. */
  #unwrapped: Lineage | undefined;
  #repeated = 0;

  constructor(root: Value, encoding: Encoding, options: WriteOptions) {
    this.root = root;
    this.encoding = encoding;
    this.options = options;
    this.#plan = encoding.plan(options);
    this.#sorting = options.sortKeys ? perShape(sortingOf) : undefined;
    this.#changesFloats = options.allowNan === false || options.floatPrecision !== undefined;
  }

  /** Whether the encoding looks at its JSON once that is whole, so that `writeTo` would not be enough. */
  get needsTree(): boolean {
    return this.#plan.finish !== undefined;
  }

  /** Gives the JSON as a tree. */
  run(origins?: Origins): Value {
    const tree = new JsonTree(origins);
    this.writeTo(tree);
    return this.#plan.finish?.(tree.root, this) ?? tree.root;
  }

  writeTo(output: JsonOutput): void {
    this.#begin(this.root, output);
    while (this.#depth > 0) {
      const level = this.#levels[this.#depth - 1];
      this.#lineage = level.lineage;
      if (level.begun < level.shapes.length) this.#begin(level.shapes[level.begun++], output);
      else {
        this.#depth--;
        output.close();
      }
    }
    this.#lineage = undefined;
  }

  get depth(): number {
    return this.#depth;
  }

  enclosing(): Value[] {
    const values: Value[] = [];
    for (let step = this.#lineage; step; step = step.outer) values.push(dereference(step.value));
    return values;
  }

  jsonPath(): (string | number)[] {
    return this.#levels
      .slice(0, this.#depth)
      .map(({ keys, begun }) => (keys ? (keys[begun - 1] as StrValue).value : begun - 1));
  }

  isOpen(value: Value): boolean {
    for (let step = this.#lineage; step; step = step.outer)
      if (dereference(step.value) === value) return true;
    for (let step = this.#unwrapped; step; step = step.outer) if (step.value === value) return true;
    return false;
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

  /** Writes a scalar, or opens a level. */
  #begin(first: Shape, output: JsonOutput): void {
    let shape = first;
    let source: Value | undefined;
    this.#unwrapped = undefined;
    for (;;) {
      if (typeof shape !== 'object' || shape === null) return output.primitive(shape, source);
      const { kind } = shape;
      if (kind === 'frame') return this.#open(shape.items, shape.keys, undefined, source, output);
      if (kind === 'literal')
        return shape.omitted ? output.omit(source) : this.#scalar(shape.json, source, output);
      source ??= shape;
      const written = this.#apply(shape, kind);
      if (written !== shape) {
        if (kind === 'record' || kind === 'custom')
          this.#unwrapped = { value: shape, outer: this.#unwrapped };
        shape = written;
      } else if (kind === 'list') return this.#open(shape.items, undefined, shape, source, output);
      else if (kind === 'dict')
        return this.#open(shape.items, shape.keys, shape.subtype ? undefined : shape, source, output);
      else if (kind === 'int' && shape.subtype) return output.scalar(int(shape.text, shape), source);
      else return this.#scalar(shape, source, output);
    }
  }

  /** `kind` is the value's own. Reading it from nodes of many classes is slow enough to do only once. */
  #apply(value: Value, kind: Kind): Shape {
    switch (kind) {
      case 'dict':
        this.#checkCollision(value as DictValue);
        break;
      case 'opaque':
      case 'record':
        if (isUnknown(value))
          return this.#plan.unknown ? this.#plan.unknown(value, this) : this.unknown(value);
        break;
      case 'custom':
        this.types.add((value as CustomValue).type);
        break;
      case 'enum':
        this.enums.add(value as EnumValue);
        break;
      case 'ref':
        return this.#applyToRef(value as RefValue);
    }
    return (this.#rules.get(kind) ?? this.#findRule(kind))(value, this);
  }

  #findRule(kind: Kind): WriteRule {
    const rule = (this.#plan.rules[kind] ?? this.#plan.otherwise) as WriteRule;
    this.#rules.set(kind, rule);
    return rule;
  }

  #checkCollision(object: DictValue): void {
    const key = this.encoding.collision?.(object, this.root);
    if (key === undefined) return;
    const message = `The key "${shorten(key)}" is not escaped, so ${this.encoding.library.name} takes this object for one of its tags when reading. Rename the key, or use another encoding.`;
    this.warn(object, 'tag-collision', message);
  }

  #applyToRef(ref: RefValue): Shape {
    const rule = this.#plan.rules.ref;
    const shape = rule ? rule(ref, this) : this.#followRef(ref);
    if (shape === ref.target) this.#chargeRepeat(ref);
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

  #scalar(json: Value, source: Value | undefined, output: JsonOutput): void {
    output.scalar(
      this.#changesFloats && json.kind === 'float' ? this.#changeFloat(json, source) : json,
      source,
    );
  }

  #changeFloat(json: FloatValue, source: Value | undefined): Value {
    const { floatPrecision, allowNan } = this.options;
    if (!isFiniteText(json.text)) {
      const reason = `${json.text} is not JSON, and NaN is not allowed`;
      return allowNan === false ? str(String(this.refuse(source ?? json, 'ValueError', reason))) : json;
    }
    if (floatPrecision === undefined || source?.kind === 'decimal') return json;
    return float(roundToPlaces(Number(json.text), floatPrecision));
  }

  /** `itself` is the list or dict whose items and keys these are, when it is JSON already. */
  #open(
    shapes: readonly Shape[],
    keys: Value[] | undefined,
    itself: Container | undefined,
    source: Value | undefined,
    output: JsonOutput,
  ): void {
    if (this.#depth === this.deepest) {
      if (this.deepest++ > MAX_JSON_DEPTH) throw new LimitError('nesting', 'This value', source);
      this.#levels.push({ shapes, keys, begun: 0, lineage: undefined });
    }
    const sorting = keys && this.#sorting?.(keys);
    const level = this.#levels[this.#depth++];
    level.shapes = sorting ? sorting.order.map((index) => shapes[index]) : shapes;
    level.keys = sorting ? sorting.keys : keys;
    level.begun = 0;
    level.lineage = source ? { value: source, outer: this.#lineage } : this.#lineage;
    output.open(level.keys, source, sorting || itself !== source ? undefined : itself);
  }
}

/** A tag puts up to six levels of JSON around a child. */
const MAX_JSON_DEPTH = LIMITS.nesting * 6 + 10;

/** Characters that one repeated item is taken to cost, which keeps a refusal within a second or two. */
const REPEAT_COST = 16;

interface Sorting {
  keys: Value[];
  /** Where each of them stood. */
  order: number[];
}

/** Null for keys that are in order. */
function sortingOf(keys: Value[]): Sorting | null {
  const names = (keys as StrValue[]).map(({ value }) => value);
  const order = names
    .map((_, index) => index)
    .sort((left, right) => compareCodePoints(names[left], names[right]));
  return order.every((from, to) => from === to) ? null : { keys: order.map((index) => keys[index]), order };
}
