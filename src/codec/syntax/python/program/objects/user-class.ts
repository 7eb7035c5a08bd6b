import type { Value } from '../../../../value/model.ts';

/** A type as an annotation spells it: `list[int]`, or `int | None` as a `Union`. */
export interface Annotation {
  name: string;
  parameters: Annotation[];
  /** What the name stands for, which a string or a later class has only once it is asked. */
  resolve(): Value | undefined;
}

export interface Field {
  name: string;
  annotation: Annotation;
  fallback?: Value;
  /** The keyword arguments of `field(…)` or `Field(…)`. */
  options: ReadonlyMap<string, Value>;
}

/** A class that the program defines. */
export interface UserClass {
  name: string;
  /** The class as a value. */
  symbol: Value;
  sort: 'object' | 'dataclass' | 'model' | 'namedtuple' | 'typed-dict' | 'enum';
  parent?: UserClass;
  /** The short names of the library classes that it descends from. */
  bases: string[];
  /** What its body and those of its ancestors bind. */
  members: Map<string, Value>;
  fields: Field[];
  /** The keyword arguments of `@dataclass(…)`, or a model's configuration. */
  options: Map<string, Value>;
  /** What it has that changes how libraries write it, as a clause. An instance is then shown as unknown. */
  oddity?: string;
  /** Whether that could even make a library accept it that refuses other objects. */
  isMystery?: boolean;
}

export function descendsFrom(child: UserClass | undefined, ancestor: UserClass): boolean {
  for (let one = child; one; one = one.parent) if (one === ancestor) return true;
  return false;
}

export function isSet(options: ReadonlyMap<string, Value>, name: string, byDefault = false): boolean {
  const option = options.get(name);
  return option ? option.kind === 'bool' && option.value : byDefault;
}
