import { float, int, list, str } from '../../value/build.ts';
import { LimitError } from '../../value/limits.ts';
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
import type { Encoding, WritePlan, WriteRule, Writing } from './encoding.ts';
import { MAX_JSON_DEPTH } from '../limits.ts';
import type { WriteOptions } from '../options.ts';
import { JsonTree, type JsonOutput, type Origins } from './outputs.ts';
import { Repeats } from './repeats.ts';
import type { Cursor, Shape } from './shapes.ts';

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
  /** Stands for the shapes of a level that a rule writes by itself. */
  cursor: Cursor | undefined;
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
  /** Present when keys are to be sorted. */
  readonly sorting: ((keys: Value[]) => Sorting | null) | undefined;
  /** Whether an option may round or refuse a float. */
  readonly changesFloats: boolean;
  readonly #plan: WritePlan;
  readonly #rules = new Map<Kind, WriteRule>();
  readonly #keepsWarnings: boolean;
  readonly #levels: Level[] = [];
  #depth = 0;
  #lineage: Lineage | undefined;
  /** The values that a rule has just replaced with a bare child, which open no level of their own. */
  #unwrapped: Lineage | undefined;
  #repeats: Repeats | undefined;

  constructor(root: Value, encoding: Encoding, options: WriteOptions, keepsWarnings = true) {
    this.#keepsWarnings = keepsWarnings;
    this.root = root;
    this.encoding = encoding;
    this.options = options;
    this.#plan = encoding.plan(options);
    this.sorting = options.sortKeys ? perShape(sortingOf) : undefined;
    this.changesFloats = options.allowNan === false || options.floatPrecision !== undefined;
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
      if (level.cursor) {
        const value = level.cursor.next();
        if (value) this.#begin(value, output);
        else this.#depth--;
      } else if (level.begun < level.shapes.length) this.#begin(level.shapes[level.begun++], output);
      else {
        this.#depth--;
        output.close();
      }
    }
    this.#lineage = undefined;
  }

  ruleFor(kind: Kind): WriteRule {
    return (
      this.#rules.get(kind) ??
      this.setRule(kind, (this.#plan.rules[kind] ?? this.#plan.otherwise) as WriteRule)
    );
  }

  setRule(kind: Kind, rule: WriteRule): WriteRule {
    this.#rules.set(kind, rule);
    return rule;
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
    if (this.#keepsWarnings)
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
      if (kind === 'cursor') return void (this.#enter(source).cursor = shape);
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
    return this.ruleFor(kind)(value, this);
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
    if (shape === ref.target) (this.#repeats ??= new Repeats(this.root, ref)).charge(ref);
    return shape;
  }

  #followRef(ref: RefValue): Shape {
    if (!this.isOpen(ref.target)) return ref.target;
    return this.refuse(ref, this.#plan.cycleException ?? 'ValueError', 'the value contains itself');
  }

  #scalar(json: Value, source: Value | undefined, output: JsonOutput): void {
    output.scalar(
      this.changesFloats && json.kind === 'float' ? this.#changeFloat(json, source) : json,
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
    const sorting = keys && this.sorting?.(keys);
    const level = this.#enter(source);
    level.shapes = sorting ? sorting.order.map((index) => shapes[index]) : shapes;
    level.keys = sorting ? sorting.keys : keys;
    output.open(level.keys, source, sorting || itself !== source ? undefined : itself);
  }

  #enter(source: Value | undefined): Level {
    if (this.#depth > MAX_JSON_DEPTH) throw new LimitError('nesting', 'This value', source);
    if (this.#depth === this.#levels.length)
      this.#levels.push({ shapes: [], keys: undefined, begun: 0, cursor: undefined, lineage: undefined });
    const level = this.#levels[this.#depth++];
    level.begun = 0;
    level.cursor = undefined;
    level.lineage = source ? { value: source, outer: this.#lineage } : this.#lineage;
    return level;
  }
}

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
