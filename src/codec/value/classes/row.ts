import type { Printers as KindPrinters } from '../kinds/row.ts';
import type { DictValue, InstanceValue, Value } from '../model.ts';

/** Python's `repr` and `str`, for a row whose text holds those of its items. */
export type Printers = Pick<KindPrinters, 'repr' | 'str'>;

/** What a class keeps in an instance. A part is absent when the class has none. */
export interface State {
  /** `vars(obj)`. */
  attributes?: DictValue;
  /** The slots that are set. */
  slots?: DictValue;
}

/** How a class departs from pickling's default, which is to store its `State`. */
export interface Pickle {
  /** `__reduce__()`: the class is called with `args`, and then given `state`. */
  reduction?: { args: Value[]; state?: Value };
  /** `__getnewargs__()`. */
  newArguments?: Value[];
  /** `__getstate__()`. */
  state?: Value;
}

/** The arguments of a call, or what a library stored of an instance. */
export interface Arguments {
  positional: Value[];
  keywords: ReadonlyMap<string, Value>;
}

export type Contents = Pick<InstanceValue, 'fields' | 'items'>;

/** How a class behaves in Python. */
export interface ClassRow {
  module: string;
  name: string;
  /**
   * How the items are spelled: `Name(a, b=1)`, `Name([a, b])`, `Name([('field', item)])` or `Name`. A `hidden`
   * class prints none, so its instances are only ever specimens.
   */
  form: 'call' | 'members' | 'entries' | 'constant' | 'hidden';
  /** How many items of a `call` go without their keyword. The default is all. */
  positional?: number;
  /** What its repr calls it, where that is not its name. */
  printedAs?: string;
  /** Functions that make one from the same arguments. */
  aliases?: readonly string[];
  /** People give their own classes this name too, so a call that starts with a keyword is of one of those. */
  isCommonName?: true;
  /** The contents that these arguments give, or nothing when they do not fit. */
  take?(given: Arguments): Contents | undefined;

  /** The qualified names of the ancestors that a library asks about, other than the type of `base`. */
  ancestors?: readonly string[];
  /** The instance as the built-in type that it subclasses: a dict, tuple, str, datetime and so on. */
  base?(value: InstanceValue): Value;
  /** What `.items()` gives. The default is a `base` that is a dict. */
  mapping?(value: InstanceValue): DictValue;
  /** A value that a `for` loop gets the same from. The default is `mapping`, or else `base`. */
  iterable?(value: InstanceValue): Value | undefined;
  /** Its own `isoformat()`, where that is not the one of `base`. */
  isoformat?(value: InstanceValue): string;

  /** Absent when the repr does not tell it. */
  state?(value: InstanceValue): State;
  /** `untold` when the repr does not tell what it stores. */
  pickle?: 'untold' | ((value: InstanceValue) => Pickle);
  /** What stops a reader from rebuilding one: no class to call, a read-only `__dict__`, or a `__new__` with parameters. */
  obstacle?: 'no-constructor' | 'fixed-dict' | 'needs-arguments';

  /** `parts` are the reprs of the items. `printed` says that only the text it was read from will do. */
  repr?: 'printed' | ((parts: string[], value: InstanceValue) => string);
  /** The default is the repr. */
  str?: 'raises' | ((value: InstanceValue, print: Printers) => string);
  /** What `str` or `pickle` takes for granted, as a clause. */
  assumes?(value: InstanceValue): string | undefined;
  /** One step towards JSON. The default is the first of `mapping`, `base`, the members and the fields. */
  nearest?(value: InstanceValue): Value;
  /**
   * Its source, where that is not a call of the class with the items. A template is `repr`, or code in which `@` is
   * what is imported and `…` the items. Null when none can be made.
   */
  source?: { from?: string; name?: string; template?: string } | null;
}
