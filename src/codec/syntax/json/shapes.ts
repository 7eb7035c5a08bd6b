import { str } from '../../value/build.ts';
import type { StrValue, Value } from '../../value/model.ts';

/** A sequence of keys. Objects with the same sequence share one array of key nodes. */
export class Shape {
  readonly parent: Shape | undefined;
  readonly key: StrValue;
  readonly size: number;
  /** The last key and its closing quote, when it can be written with no escapes. */
  readonly spelling: string | undefined;
  /** The shape that last followed this one, which is nearly always the next to follow it. */
  likelyNext: Shape | undefined = undefined;
  /** The one-key shape that last opened an object inside this member. */
  likelyInner: Shape | undefined = undefined;
  longer: Map<string, Shape> | undefined = undefined;
  /** Made when an object first ends with this shape. */
  keys: Value[] | undefined = undefined;
  /** Where those are among the key lists. */
  position = -1;

  constructor(parent?: Shape, name = '') {
    this.parent = parent;
    this.key = str(name);
    this.size = parent ? parent.size + 1 : 0;
    // eslint-disable-next-line no-control-regex -- control characters are what JSON must escape
    this.spelling = /["\\\u0000-\u001f]/.test(name) ? undefined : `${name}"`;
  }
}

// Past these, objects are maps keyed by data, and remembering them would only cost memory.
const MOST_SHAPES = 50_000;
const MOST_KEYS = 256;

export class Shapes {
  readonly empty = new Shape();
  /** Every array of keys handed out so far. */
  readonly keyLists: Value[][] = [];
  #count = 0;

  /** The array that objects of this shape share. */
  keysOf(shape: Shape): Value[] {
    if (shape.keys) return shape.keys;
    shape.position = this.keyLists.length;
    shape.keys = this.copyKeys(shape);
    return shape.keys;
  }

  /** A new array, for an object to add keys of its own to. */
  copyKeys(shape: Shape): Value[] {
    const keys: Value[] = [];
    for (let step = shape; step.parent; step = step.parent) keys.push(step.key);
    this.keyLists.push(keys.reverse());
    return keys;
  }

  /** The shape with one more key, or nothing when no more are remembered. */
  extend(shape: Shape, name: string): Shape | undefined {
    const known = shape.longer?.get(name);
    if (known || this.#count >= MOST_SHAPES || shape.size >= MOST_KEYS) return known;
    const longer = new Shape(shape, name);
    (shape.longer ??= new Map()).set(name, longer);
    this.#count++;
    return longer;
  }

  /** As `extend`, but first tries the key that came next the last time. */
  follow(shape: Shape, name: string): Shape | undefined {
    const likely = shape.likelyNext;
    return likely?.key.value === name ? likely : (shape.likelyNext = this.extend(shape, name));
  }

  /** The shared array that equals these keys, else the keys themselves. */
  share(keys: StrValue[]): Value[] {
    let shape: Shape | undefined = this.empty;
    for (let index = 0; shape && index < keys.length; index++) shape = this.extend(shape, keys[index].value);
    return shape ? this.keysOf(shape) : keys;
  }
}
