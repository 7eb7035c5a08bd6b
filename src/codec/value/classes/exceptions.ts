import { dict, str, tuple } from '../build.ts';
import type { InstanceValue, Value } from '../model.ts';
import { dictFrom, firstText, noAttributes, rowsNamed, textOf } from './contents.ts';
import type { ClassRow, Printers } from './row.ts';

const BUILT_IN = `BaseException Exception ArithmeticError AssertionError AttributeError BufferError EOFError
  FloatingPointError GeneratorExit ImportError IndexError KeyboardInterrupt LookupError MemoryError
  ModuleNotFoundError NameError NotImplementedError OverflowError RecursionError ReferenceError RuntimeError
  StopAsyncIteration StopIteration SystemError SystemExit TypeError UnboundLocalError UnicodeError ValueError
  ZeroDivisionError KeyError Warning DeprecationWarning FutureWarning RuntimeWarning UserWarning`;

const OF_THE_SYSTEM = `OSError BlockingIOError BrokenPipeError ChildProcessError ConnectionAbortedError
  ConnectionError ConnectionRefusedError ConnectionResetError FileExistsError FileNotFoundError InterruptedError
  IsADirectoryError NotADirectoryError PermissionError ProcessLookupError TimeoutError`;

export const EXCEPTION = 'builtins.BaseException';

const NAMES = new Set(`${BUILT_IN} ${OF_THE_SYSTEM}`.split(/\s+/));
const SYSTEM_NAMES = new Set(OF_THE_SYSTEM.split(/\s+/));

const hasErrno = ({ name, items }: InstanceValue): boolean => SYSTEM_NAMES.has(name) && items.length >= 2;

/** `str()` of an exception that was made with these arguments. */
export function exceptionText(outermost: InstanceValue, print: Printers): string {
  let value = outermost;
  while (value.items.length === 1 && value.name !== 'KeyError') {
    const [cause] = value.items;
    if (cause.kind !== 'instance' || !NAMES.has(cause.name)) return print.str(cause);
    value = cause;
  }
  const { items } = value;
  if (items.length < 2) return items.map(print.repr).join();
  if (!hasErrno(value)) return print.repr(tuple(items));
  const [errno, reason] = items.map((item) => textOf(item) ?? print.repr(item));
  return `[Errno ${errno}] ${reason}${items.length > 2 ? `: ${print.repr(items[2])}` : ''}`;
}

function nearest({ name, items }: InstanceValue): Value {
  const message = items.length === 1 && items[0].kind === 'str' ? items[0] : undefined;
  return dictFrom({ name: str(name), ...(message ? { message } : { args: tuple(items) }) });
}

const exception: Omit<ClassRow, 'name'> = {
  module: 'builtins',
  form: 'call',
  take: ({ positional, keywords }) => (keywords.size > 0 ? undefined : { fields: [], items: positional }),
  ancestors: [EXCEPTION],
  state: noAttributes,
  pickle: ({ items }) => ({ reduction: { args: items, state: dict([], []) } }),
  str: exceptionText,
  nearest,
};

function codecFault(value: InstanceValue): string {
  const [, subject, from, to, reason] = value.items;
  const [start, end] = [from, to].map((bound) => (bound.kind === 'int' ? Number(bound.text) : 0));
  const byte = subject.kind === 'bytes' ? subject.data.at(start) : undefined;
  const place =
    end === start + 1 && byte !== undefined
      ? `byte 0x${byte.toString(16).padStart(2, '0')} in position ${start}`
      : `bytes in position ${start}-${end - 1}`;
  return `'${firstText(value)}' codec can't decode ${place}: ${textOf(reason)}`;
}

export const EXCEPTIONS: ClassRow[] = [
  ...rowsNamed(BUILT_IN, exception),
  ...rowsNamed(OF_THE_SYSTEM, {
    ...exception,
    repr: (parts, value) => `${value.name}(${parts.slice(0, 2).join(', ')})`,
    assumes: (value) =>
      hasErrno(value) && value.items.length === 2 ? `this ${value.name} names no file` : undefined,
  }),
  {
    ...exception,
    name: 'UnicodeDecodeError',
    take: ({ positional }) => (positional.length === 5 ? { fields: [], items: positional } : undefined),
    str: codecFault,
  },
];
