import { keyAt, KeyIndex } from '../../syntax/config/key-index.ts';
import type { DictValue, Value } from '../../value/model.ts';
import { visit } from '../../value/walk.ts';
import { nearestName } from '../../value/nearest.ts';

/** A value with the way to it. The root has no `outer`. */
export interface Place {
  value: Value;
  outer?: Place;
  part: string;
}

function partsOf(place: Place): string[] {
  const parts: string[] = [];
  for (let step = place; step.outer; step = step.outer) parts.push(step.part);
  return parts.reverse();
}

export function dottedPath(place: Place): string {
  return partsOf(place).join('.');
}

/** Only strings and numbers can be pasted into a string. */
export function isPastable(value: Value): boolean {
  return value.kind === 'str' || 'text' in value;
}

function* namesIn(object: DictValue): Generator<string> {
  for (let index = 0; index < object.keys.length; index++) {
    const name = keyAt(object, index).value;
    if (!name.includes('.')) yield name;
  }
}

/** Finds values by dotted path in one document. */
export class Places {
  readonly #root: Place;
  readonly #index = new KeyIndex();

  constructor(root: Value) {
    this.#root = { value: root, part: '' };
  }

  /** Calls `each` for the string values that `wanted` accepts, in document order. */
  eachString(wanted: (text: string) => boolean, each: (place: Place, text: string) => void): void {
    const open: Place[] = [];
    const counts: number[] = [];
    visit(this.#root.value, (value, depth) => {
      const index = depth > 0 ? counts[depth - 1]++ : 0;
      if (value.kind === 'str' ? !wanted(value.value) : !('items' in value)) return;
      const outer = depth > 0 ? open[depth - 1] : undefined;
      const part = outer?.value.kind === 'dict' ? keyAt(outer.value, index).value : String(index);
      open[depth] = { value, outer, part };
      counts[depth] = 0;
      if (value.kind === 'str') each(open[depth], value.value);
    });
  }

  find(path: string): Place | undefined {
    let place: Place | undefined = this.#root;
    for (const part of path.split('.')) if (!(place = this.#child(place, part))) break;
    return place;
  }

  /** The key of a string in `answers` and `memo`. Dots in its keys are escaped if another value has that path. */
  nameOf(place: Place): string {
    const parts = partsOf(place);
    const path = parts.join('.');
    const isAmbiguous = parts.some((part) => part.includes('.')) && this.find(path);
    return isAmbiguous ? parts.map((part) => part.replaceAll('.', '\\.')).join('.') : path;
  }

  /**
   * The existing place nearest to a path that leads nowhere: the same path beside the tag's own string, or
   * the path with misspellings mended as far as it then goes. `isWhole` says that all of it was matched.
   */
  nearest(path: string, from: Place): { place: Place; isWhole: boolean } | undefined {
    const parts = path.split('.');
    const starts = from.outer?.outer ? [this.#root, from.outer] : [this.#root];
    const matches = starts
      .map((start) => this.#mend(start, parts))
      .filter(
        ({ place }) => place.value !== from.value && this.find(dottedPath(place))?.value === place.value,
      );
    const whole = matches.filter(({ isWhole }) => isWhole);
    const spelledAlike = whole.find(({ place }) => place.part === parts.at(-1));
    return spelledAlike ?? whole.at(0) ?? matches.find(({ place }) => !starts.includes(place));
  }

  #mend(start: Place, parts: string[]): { place: Place; isWhole: boolean } {
    let place = start;
    for (const part of parts) {
      const { value } = place;
      let next = this.#child(place, part.trim()) ?? this.#child(place, part);
      if (!next && value.kind === 'list' && /^\d+$/.test(part)) next = this.#child(place, '-1');
      const name = !next && value.kind === 'dict' ? nearestName(part, namesIn(value)) : undefined;
      if (name !== undefined) next = this.#child(place, name);
      if (!next) return { place, isWhole: false };
      place = next;
    }
    return { place, isWhole: true };
  }

  #child(outer: Place, part: string): Place | undefined {
    const { value } = outer;
    if (value.kind === 'dict') {
      const index = this.#index.find(value, part);
      return index < 0 ? undefined : { value: value.items[index], outer, part };
    }
    if (value.kind !== 'list' || !/^-?\d+$/.test(part)) return undefined;
    const index = Number(part) < 0 ? value.items.length + Number(part) : Math.abs(Number(part));
    return index in value.items ? { value: value.items[index], outer, part: String(index) } : undefined;
  }
}
