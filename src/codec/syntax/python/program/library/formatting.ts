import { float, int, str } from '../../../../value/build.ts';
import type { Value } from '../../../../value/model.ts';
import { floatRepr, magnitude } from '../../../../value/numbers.ts';
import { codePointCount, grouped } from '../../../../value/strings.ts';
import { asText } from '../../../constructors/call.ts';
import { placeOf } from '../objects/keys.ts';
import { textOf } from '../objects/presenting.ts';
import { integerOf, known } from '../objects/protocols.ts';
import { raise, unsupported, type Runtime } from '../objects/runtime.ts';
import { rescale, roundedQuotient, scaledOf, toPrecision, type Scaled } from './decimals.ts';
import { isNumber, numberOf, ratioOf, realOf } from './numbers.ts';
import { strftime } from './time-texts.ts';

const SPECIFICATION = /^(?:(.)?([<>=^]))?([+ -])?(#)?(0)?(\d+)?([,_])?(?:\.(\d+))?([bdeEfFgGosxX%])?$/su;
const PERCENT_FIELD = /%(?:\(([^)]*)\))?([-+ #0]*)(\d*)(\.\d+)?(.?)/gs;
const BRACE_FIELD = /\{\{|\}\}|\{([^{}!:]*)(?:!([rs]))?(?::([^{}]*))?\}|[{}]/g;
const RADIXES = new Map(Object.entries({ b: 2, o: 8, x: 16, d: 10 }));

function fixed(run: Runtime, number: Scaled, places: number): string {
  const digits = String(rescale(run, number, -places).size).padStart(places + 1, '0');
  return places > 0 ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;
}

function leadingExponent(run: Runtime, number: Scaled, digits: number): number {
  const { size, exponent } = toPrecision(run, number, digits);
  return size === 0n ? 0 : String(size).length - 1 + exponent;
}

function scientific(run: Runtime, number: Scaled, places: number): string {
  const power = leadingExponent(run, number, places + 1);
  const mantissa = fixed(run, { ...number, exponent: number.exponent - power }, places);
  return `${mantissa}e${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(2, '0')}`;
}

function general(run: Runtime, number: Scaled, digits: number): string {
  const power = leadingExponent(run, number, digits);
  const text =
    power < -4 || power >= digits
      ? scientific(run, number, digits - 1)
      : fixed(run, number, digits - 1 - power);
  return text.replace(/(?:(\.\d*[1-9])0*|\.0*)(?=e|$)/, '$1');
}

/** A number's text without its sign. */
function digitsOf(run: Runtime, number: Value, type: string, precision: number | undefined): string {
  const radix = RADIXES.get(type || (number.kind === 'int' ? 'd' : ''));
  if (radix)
    return precision === undefined ? magnitude(integerOf(number)).toString(radix) : raise('ValueError');
  if (number.kind === 'decimal') {
    const scaled = scaledOf(number);
    if (type === 'f') return fixed(run, scaled, precision ?? Math.max(0, -scaled.exponent));
    if (type === '%' && precision !== undefined)
      return `${fixed(run, { ...scaled, exponent: scaled.exponent + 2 }, precision)}%`;
    return type || precision !== undefined ? unsupported() : number.text.replace('-', '');
  }
  const real = Math.abs(realOf(number)) * (type === '%' ? 100 : 1);
  if (!type) return precision === undefined ? floatRepr(real) : unsupported();
  const suffix = type === '%' ? '%' : '';
  if (!Number.isFinite(real)) return floatRepr(real) + suffix;
  const scaled = scaledOf(float(real));
  if (type === 'g') return general(run, scaled, Math.max(1, precision ?? 6));
  return (type === 'e' ? scientific : fixed)(run, scaled, precision ?? 6) + suffix;
}

export function padded(run: Runtime, text: string, width: number, fill: string, align: string): string {
  const room = Math.max(0, width - codePointCount(text));
  run.grow(room);
  const before = align === '<' ? 0 : align === '^' ? Math.floor(room / 2) : room;
  return fill.repeat(before) + text + fill.repeat(room - before);
}

/** Python's `format(value, specification)`. */
export function format(run: Runtime, value: Value, specification: string): string {
  if (run.classes.get(known(value))?.members.has('__format__')) unsupported();
  // What a mixed-in enum formats as changed in 3.11 and again in 3.12.
  if (value.kind === 'enum' && (value.valued === 'mixin' || specification)) unsupported();
  if (!specification && value.kind !== 'npscalar') return asText(known(textOf(run, value)));
  if (value.kind === 'date' || value.kind === 'time' || value.kind === 'datetime')
    return strftime(value, specification);
  const [, fill, align, sign = '', alternate, zero, width = '0', grouping, places, type = ''] =
    SPECIFICATION.exec(specification) ?? unsupported();
  const precision = places ? Number(places) : undefined;
  const filler = fill || (zero ? '0' : ' ');
  if (value.kind === 'str') {
    if (/[^s]/.test(type) || sign || grouping) raise('ValueError');
    return padded(
      run,
      Array.from(value.value).slice(0, precision).join(''),
      Number(width),
      filler,
      align || '<',
    );
  }
  const number = numberOf(value);
  const isRadix = /[boxX]/.test(type);
  if (!isNumber(number) || !('text' in number) || type === 's') return unsupported();
  if ((alternate && !isRadix) || (grouping && (isRadix || (filler === '0' && width !== '0')))) unsupported();
  if (!specification && value.kind === 'npscalar' && value.dtype === 'bool') unsupported();
  let digits = digitsOf(run, number, type.toLowerCase(), precision);
  if (grouping) digits = digits.replace(/^\d+/, (whole) => grouped(BigInt(whole)).replaceAll(',', grouping));
  let lead = (number.text.startsWith('-') ? '-' : sign.replace('-', '')) + (alternate ? `0${type}` : '');
  if (/[A-Z]/.test(type)) [lead, digits] = [lead.toUpperCase(), digits.toUpperCase()];
  if (align === '=' || (zero && !align))
    return lead + padded(run, digits, Number(width) - lead.length, filler, '>');
  return padded(run, lead + digits, Number(width), filler, align || '>');
}

/** One field of an f-string or of `str.format`. */
export function formatField(run: Runtime, value: Value, conversion: string, specification: string): string {
  if (conversion === 'a') unsupported();
  const converted = conversion ? textOf(run, value, conversion === 'r' ? 'repr' : 'str') : value;
  const text = format(run, converted, specification);
  run.grow(text.length);
  return text;
}

export function formatBraces(
  run: Runtime,
  template: string,
  items: Value[],
  named: Map<string, Value>,
): Value {
  let next = 0;
  return str(
    template.replace(BRACE_FIELD, (whole, name?: string, conversion?: string, specification?: string) => {
      if (name === undefined) return whole.length === 2 ? whole[0] : unsupported();
      const value = /^\d*$/.test(name) ? items.at(name ? Number(name) : next++) : named.get(name);
      return formatField(run, value ?? unsupported(), conversion ?? '', specification ?? '');
    }),
  );
}

/** `template % operand`. */
export function formatPercent(run: Runtime, template: string, operand: Value): Value {
  const pending = operand.kind === 'tuple' || operand.kind === 'namedtuple' ? [...operand.items] : [operand];
  const take = (name: string | undefined): Value => {
    if (name === undefined) return pending.shift() ?? raise('TypeError');
    return operand.kind === 'dict'
      ? (operand.items[placeOf(run, operand, str(name))] ?? unsupported())
      : unsupported();
  };
  const text = template.replace(
    PERCENT_FIELD,
    (_, name: string | undefined, flags: string, width: string, places: string | undefined, type: string) => {
      if (type === '%') return '%';
      const value = take(name);
      const align = flags.includes('-') ? '<' : '';
      if (type === 's' || type === 'r')
        return formatField(run, value, type, (align || '>') + width + (places ?? ''));
      if (!/^[dieEfFgGoxX]$/.test(type)) unsupported();
      const isWhole = 'di'.includes(type);
      const number = isWhole ? int(roundedQuotient(...ratioOf(run, value), 'ROUND_DOWN')) : numberOf(value);
      const options = ['+', '#', ...(align ? [] : ['0'])].filter((flag) => flags.includes(flag)).join('');
      if (flags.includes(' ') || (places && /[dioxX]/.test(type))) unsupported();
      const shown = /[dioxX]/.test(type) ? number : float(realOf(number));
      return formatField(run, shown, '', align + options + width + (places ?? '') + (isWhole ? 'd' : type));
    },
  );
  return pending.length > 0 && operand.kind !== 'dict' ? raise('TypeError') : str(text);
}
