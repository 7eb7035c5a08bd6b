import { jsDate, jsNumber } from '../../../value/javascript.ts';
import type { Value } from '../../../value/model.ts';
import { natively, nodeOf, numberIn, primitiveOf, timeOf } from '../fold/conversions.ts';
import type { Runtime } from '../fold/runtime.ts';
import { orUndefined, type BuiltIn, type Method } from './built-in.ts';

/** The moment that stands in for now. Every field differs, so that a format shows which is which. */
const NOW = Date.UTC(2030, 0, 2, 3, 4, 5, 678);

const ISO_DATE = /^(?:\d{4}|[+-]\d{6})(?:-\d\d){0,2}$/;
const ISO_TIME = /^(?:\d{4}|[+-]\d{6})(?:-\d\d){0,2}T[\d:.]+$/;
const NAMES_ZONE = /\dZ$|\b(?:GMT|UTC?|Z|[ECMP][SD]T)\b|:\d\d(?:\.\d+)? ?[+-]\d\d:?\d\d/i;
const FIELDS = ['FullYear', 'Month', 'Date', 'Day', 'Hours', 'Minutes', 'Seconds', 'Milliseconds'];

function assumeUtc(run: Runtime): void {
  const message = `${run.quote(run.at)} is in the local time of the machine that runs it, which is taken to be UTC. End a time with Z, or use Date.UTC, to fix the instant.`;
  run.guess('Local time', message);
}

function parse(run: Runtime, text: string): number {
  if (ISO_DATE.test(text) || NAMES_ZONE.test(text)) return Date.parse(text);
  const time = Number.isNaN(Date.parse(text))
    ? NaN
    : Date.parse(ISO_TIME.test(text) ? `${text}Z` : `${text} UTC`);
  if (!Number.isNaN(time)) assumeUtc(run);
  return time;
}

function fromFields(run: Runtime, inputs: Value[]): number {
  const [year, ...rest] = inputs.map((input) => numberIn(run, input));
  return Date.UTC(year, ...rest);
}

export const newDate: BuiltIn = (run, inputs) => {
  if (inputs.length === 0) return run.standIn(jsDate(NOW, run.at), 'new Date()', run.at);
  if (inputs.length > 1) {
    assumeUtc(run);
    return jsDate(fromFields(run, inputs), run.at);
  }
  const when = timeOf(run.inspect(inputs[0])) ?? primitiveOf(run, inputs[0]);
  return jsDate(typeof when === 'string' ? parse(run, when) : natively(() => +(when as number)), run.at);
};

export const DATE_FUNCTIONS: Record<string, BuiltIn> = {
  'Date.now': (run) => run.standIn(jsNumber(NOW, run.at), 'Date.now()', run.at),
  'Date.UTC': (run, inputs) => jsNumber(fromFields(run, inputs), run.at),
  'Date.parse': (run, [text]) =>
    jsNumber(parse(run, String(primitiveOf(run, orUndefined(run, text)))), run.at),
};

/** A method of the host's Date. One that works in local time is taken as its UTC twin. */
function dateMethod(name: string, isLocal = false): Method<Value> {
  return (run, inputs, self) => {
    const date = new Date(timeOf(run.inspect(self)) ?? NaN);
    const numbers = inputs.map((input) => numberIn(run, input));
    if (isLocal) assumeUtc(run);
    const result = natively(
      () => Reflect.apply(Reflect.get(date, name), date, numbers) as string | number | null,
    );
    if (name.startsWith('set')) {
      const standIn = [self, ...inputs].some((value) => value.standIn) && { standIn: true };
      Object.assign(self, jsDate(date.getTime(), self), standIn);
    }
    return nodeOf(run, result);
  };
}

export const DATE_METHODS: ReadonlyMap<string, Method<Value>> = new Map([
  ...['getTime', 'setTime', 'valueOf', 'toISOString', 'toJSON', 'toUTCString'].map(
    (name) => [name, dateMethod(name)] as const,
  ),
  ...FIELDS.flatMap((field) =>
    (field === 'Day' ? ['get'] : ['get', 'set']).flatMap((verb) => [
      [`${verb}UTC${field}`, dateMethod(`${verb}UTC${field}`)] as const,
      [verb + field, dateMethod(`${verb}UTC${field}`, true)] as const,
    ]),
  ),
]);
