import { Shapes, type Shape } from '../syntax/json/shapes.ts';
import { str } from '../value/build.ts';
import type { Value } from '../value/model.ts';
import type { Fields } from './objects.ts';
import type { Outline, Snapshot } from './snapshot.ts';

type Step = string | number;

/** An outline, or what makes the node from those of the natives inside. `fields` are the steps. */
type Finish = Outline | ((items: Value[], fields: string[]) => Value);

/** A native value that holds others, while those are converted. They lie in the snapshot from `place` on. */
export class Opening {
  readonly place: number;
  /** The step of the path to each; `own` for a dict's keys or else positions, and `none` for what a hook gave. */
  readonly steps: Step[] | 'own' | 'none';
  readonly finish: Finish;
  /** What it adds to the value's nesting. */
  levels = 1;
  /** The type whose `decode` hook will be given the payload, which therefore cannot hold the value itself. */
  sealedBy: string | undefined = undefined;
  /** How many levels of the containers inside it are of an extension's making, and not the caller's objects. */
  madeLevels = 0;
  /** The walk's own: the slot of the native being converted, and the first slot past them all. */
  slot = 0;
  end = 0;

  constructor(place: number, steps: Opening['steps'], finish: Finish) {
    this.place = place;
    this.steps = steps;
    this.finish = finish;
  }
}

/** Copies what a native value holds into the snapshot, which calls each getter once. */
export class Opener {
  readonly shapes = new Shapes();
  readonly #snapshot: Snapshot;

  constructor(snapshot: Snapshot) {
    this.#snapshot = snapshot;
  }

  array(items: unknown[], finish: Finish, steps: Opening['steps'] = 'own'): Opening {
    const place = this.#snapshot.begin();
    for (let index = 0; index < items.length; index++) this.#snapshot.push(items[index]);
    return new Opening(place, steps, finish);
  }

  set(members: Set<unknown>, finish: Finish): Opening {
    const place = this.#snapshot.begin();
    for (const member of members) this.#snapshot.push(member);
    return new Opening(place, 'own', finish);
  }

  /** A plain object, as a dict. */
  object(object: Fields): Opening {
    const place = this.#snapshot.begin();
    let shape: Shape = this.shapes.empty;
    let ownKeys: Value[] | undefined;
    // Engines read a member fastest inside this kind of loop.
    for (const name in object) {
      if (!Object.prototype.hasOwnProperty.call(object, name)) continue;
      this.#snapshot.push(object[name]);
      const longer = ownKeys ? undefined : this.shapes.follow(shape, name);
      if (longer) shape = longer;
      else (ownKeys ??= this.shapes.copyKeys(shape)).push(str(name));
    }
    return new Opening(place, 'own', ownKeys ?? this.shapes.keysOf(shape));
  }

  /** An object's own enumerable fields, and then `more`. */
  fields(object: object, finish: Finish, more: [step: string, native: unknown][] = []): Opening {
    const entries = Object.entries(object).concat(more);
    return this.array(
      entries.map(([, native]) => native),
      finish,
      entries.map(([step]) => step),
    );
  }

  /** What a hook gave. */
  payload(payload: unknown, finish: Finish): Opening {
    const opening = new Opening(this.#snapshot.begin(), 'none', finish);
    this.#snapshot.push(payload);
    opening.levels = 0;
    return opening;
  }
}
