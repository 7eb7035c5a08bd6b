import { make } from '../../value/build.ts';
import { PLAIN_OR_DATACLASS } from '../../value/class-readings.ts';
import { asDeclared } from '../../value/custom-types.ts';
import type { CustomType, EnumValue, RecordValue, Span, Value } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import type { Findings } from '../../value/problems.ts';
import type { TraceEntry } from '../../value/trace.ts';
import { typeName } from '../../value/type-names.ts';

/** Thrown by a rule whose payload is not what its tag needs. `Reader.tag` catches it. */
export class Malformed {
  readonly reason: string;
  /** What the library raises for it. */
  readonly exception: string;
  readonly at: Span | undefined;

  constructor(reason: string, exception = 'TypeError', at?: Span) {
    this.reason = reason;
    this.exception = exception;
    this.at = at;
  }

  static expected(wanted: string, found: Value | undefined, exception?: string): Malformed {
    const what = found ? `the ${typeName(found)} ${preview(found, 40)}` : 'nothing';
    return new Malformed(`expected ${wanted}, but found ${what}`, exception, found);
  }
}

/** Ends a read that predicts the library, at the point where the library would raise. */
export class LibraryRaises extends Error {
  readonly exception: string;
  readonly json: Value;

  constructor(json: Value, exception: string, reason: string) {
    super(reason);
    this.exception = exception;
    this.json = json;
  }
}

export interface ReaderSetup {
  /** The library's name, for messages. */
  library: string;
  predicting: boolean;
  types: readonly CustomType[];
  /** When predicting, the members that were written. */
  enums?: readonly EnumValue[];
  options?: object;
  findings: Findings;
  /** Absent when nobody will look at it. */
  trace?: TraceEntry[];
}

/**
 * What tag rules report to. One set of rules serves two purposes: reading a user's payload for what it means,
 * and, when `predicting`, giving what the library's own reader would give, bugs and exceptions included.
 */
export class Reader {
  readonly predicting: boolean;
  readonly findings: Findings;
  /** All that the caller gave: the write options when predicting. An encoding takes its own with `settingsFor`. */
  readonly options: object | undefined;
  readonly #setup: ReaderSetup;
  #enumsByValue: Map<string, EnumValue> | undefined;

  constructor(setup: ReaderSetup) {
    this.predicting = setup.predicting;
    this.findings = setup.findings;
    this.options = setup.options;
    this.#setup = setup;
  }

  /** Resolves one tag and traces it. A malformed one is a located error, and its JSON stays in the value. */
  tag(json: Value, label: string, resolve: () => Value): Value {
    const { all } = this.findings;
    const earlier = all.length;
    try {
      const value = resolve();
      // A part that the tag's reader made itself, such as one character of a string, has no place of its own.
      for (let index = earlier; index < all.length; index++)
        if (all[index].start < 0) all[index] = { ...all[index], start: json.start, end: json.end };
      return this.resolved(json, label, value);
    } catch (fault) {
      if (!(fault instanceof Malformed)) throw fault;
      return this.failed(json, label, fault);
    }
  }

  /** Traces a new node as what a tag means, and gives it the tag's span. */
  resolved(json: Value, label: string, value: Value, note?: string): Value {
    if (this.predicting) return value;
    const { start, end } = json;
    const isPlaced = value.start === start && value.end === end;
    const result = isPlaced || value.start < 0 ? value : { ...value };
    result.start = start;
    result.end = end;
    this.#setup.trace?.push({ kind: 'tag', label, status: 'resolved', start, end, result, note });
    return result;
  }

  failed(json: Value, label: string, { reason, exception, at }: Malformed): Value {
    if (this.predicting) throw new LibraryRaises(json, exception, reason);
    const message = `The ${label} tag is malformed: ${reason}. It is shown as plain JSON.`;
    this.findings.error('malformed-tag', message, at && at.start >= 0 ? at : json);
    this.#setup.trace?.push({
      kind: 'tag',
      label,
      status: 'failed',
      start: json.start,
      end: json.end,
      result: json,
      note: reason,
    });
    return json;
  }

  /** Traces something that looks like a tag and is deliberately left alone. */
  kept(json: Value, label: string, note: string): Value {
    this.#setup.trace?.push({
      kind: 'tag',
      label,
      status: 'kept',
      start: json.start,
      end: json.end,
      result: json,
      note,
    });
    return json;
  }

  /** The library raises here, though the meaning is clear: a prediction ends, and a user's read goes on. */
  libraryRaises(json: Value, exception: string, reason: string): void {
    if (this.predicting) throw new LibraryRaises(json, exception, reason);
    this.warn(json, 'library-cannot-read', `${this.#setup.library} raises ${exception} here: ${reason}.`);
  }

  warn(at: Span, code: string, message: string): void {
    if (!this.predicting) this.findings.warning(code, message, at);
  }

  /** The custom type of this name, for which the library counts as having a hook. */
  declared(name: string): CustomType | undefined {
    return this.#setup.types.find((type) => type.name === name);
  }

  /** A member that the text gives by its value alone. The library has its class, and so finds its name too. */
  memberByValue(found: EnumValue): EnumValue {
    const keyOf = ({ name, value }: EnumValue): string => `${name} ${value && preview(value, 1000)}`;
    this.#enumsByValue ??= new Map(this.#setup.enums?.map((written) => [keyOf(written), written]));
    const member = this.#enumsByValue.get(keyOf(found))?.member;
    return member === undefined ? found : { ...found, member };
  }

  /** An instance of a class: of its custom type when one is declared, else a named record. */
  instance(content: Omit<RecordValue, 'kind' | 'start' | 'end'>): Value {
    const record = make('record', content);
    // A dataclass is stored as any object with those attributes is.
    if (!this.predicting && !record.storage && !record.sort && record.fields.every(isAttributeName)) {
      record.assumed = PLAIN_OR_DATACLASS;
      this.#setup.findings.hasOpenClasses = true;
    }
    return asDeclared(record, this.#setup.types) ?? record;
  }
}

const isAttributeName = (field: string): boolean => /^(?!__)[\p{ID_Start}_]\p{ID_Continue}*$/u.test(field);
