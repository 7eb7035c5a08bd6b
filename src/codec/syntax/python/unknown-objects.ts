import { make } from '../../value/build.ts';
import { instanceOf } from '../../value/classes/contents.ts';
import { isInstanceOf } from '../../value/classes/questions.ts';
import { classRows, listedClass } from '../../value/classes/table.ts';
import { MAIN, type InstanceValue, type OpaqueValue, type Span } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import { typeName } from '../../value/type-names.ts';
import type { Scanner } from '../scanning/scanner.ts';

// What can still be told of an object whose repr does not show what it holds.

export type Clues = Pick<OpaqueValue, 'specimen' | 'str' | 'strAssumes' | 'advice'>;

export function specimenOf(module: string, name: string): InstanceValue {
  return instanceOf({ module, name }, { fields: [], items: [] });
}

/** Keeps the text of an object, and warns that this is all there is. */
export function opaqueObject(scanner: Scanner, name: string, at: Span, clues: Clues): OpaqueValue {
  const value = { ...scanner.opaque(name, at), ...clues };
  const message = `${shorten(value.text)} does not show what the object holds, so only this text is kept.`;
  scanner.findings.frequentWarning(
    'opaque-object',
    clues.advice ? `${message} ${clues.advice}` : message,
    at,
  );
  return value;
}

/** A value of a known class that was printed with some of its items left out. */
export function incomplete(
  scanner: Scanner,
  at: Span,
  clues: Clues & Required<Pick<Clues, 'specimen'>>,
): OpaqueValue {
  const name = typeName(clues.specimen);
  const message = `This ${name} is incomplete: values were left out at the "...", so only its text is kept. ${clues.advice}`;
  scanner.findings.frequentWarning('incomplete', message, at);
  return { ...scanner.opaque(name, at), ...clues };
}

/** Openings that do not start with the name of the class. */
const WORDED: [RegExp, string][] = [
  [/^<memory at /, 'builtins.memoryview'],
  [/^<built-in (?:method|function) /, 'builtins.builtin_function_or_method'],
  [/^<-?\d+ \* /, 'pandas.DateOffset'],
  [/^<bound method /, 'builtins.method'],
  [/^<(?:un)?locked _thread\.lock /, '_thread.lock'],
  [/^<(?:un)?locked _thread\.RLock /, '_thread.RLock'],
];

/** Subclasses of dict whose reprs do not show that. */
const MAPPINGS = /^(?:SimpleCookie|Morsel|SecureCookieSession|NullSession|Config|lookup)$/;

const SEE_FIELDS = 'Print vars(x) to see its fields.';

function cluesOf(text: string, module: string, name: string): Clues {
  const specimen = specimenOf(module, name);
  const row = listedClass(specimen);
  if (row && row.form !== 'hidden') return {};
  if (row) {
    const isLazy = isInstanceOf(specimen, 'collections.abc.Iterator');
    return { specimen, str: text, ...(isLazy && { advice: 'Print list(x) to see its items.' }) };
  }
  // A class that shows a collection may well subclass one.
  if (MAPPINGS.test(name) || (/[[{]/.test(text) && !/^<(?:Response|Request) /.test(text)))
    return { advice: SEE_FIELDS };
  const shown = /^<[A-Z]\w*: ([^<].*)>$/.exec(text)?.[1];
  if (shown === undefined || /(?:File|FileStorage|Request|Offset)$/.test(name))
    return { specimen, str: text, strAssumes: `${name} has no __str__ of its own`, advice: SEE_FIELDS };
  // A flag with no bit set prints like this too, and may be an int.
  if (shown === '0') return { advice: 'Print type(x).__mro__ to see whether it is a flag or a model.' };
  return {
    specimen: make('record', { name, fields: [], items: [] }),
    str: shown,
    strAssumes: `${name} is a Django model, whose repr shows its str()`,
    advice: 'Print model_to_dict(x) or vars(x) to see its fields.',
  };
}

/** Any other repr in angle brackets: `<app.User object at 0x7f>`, `<User: bob>`, `<Response [200]>`. */
export function unknownObject(scanner: Scanner, at: Span): OpaqueValue {
  const text = scanner.text.slice(at.start, at.end);
  const path =
    WORDED.find(([opening]) => opening.test(text))?.[1] ??
    /^<((?:[\p{ID_Continue}.]|<locals>)*)/u.exec(text)?.[1] ??
    '';
  const dot = path.lastIndexOf('.');
  const name = path.slice(dot + 1) || 'object';
  // A tensor's last operation is no part of its data.
  if (/^<\w+Backward\d*>$/.test(text) || !text.endsWith('>')) return scanner.opaque(name, at);
  const module = dot > 0 ? path.slice(0, dot) : classRows.get().BUILT_IN.has(name) ? 'builtins' : MAIN;
  return opaqueObject(scanner, name, at, /^[\p{ID_Start}_]/u.test(path) ? cluesOf(text, module, name) : {});
}
