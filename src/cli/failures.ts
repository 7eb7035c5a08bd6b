import { getSystemErrorMap } from 'node:util';

/** The call itself makes no sense. The command exits with 2. */
export class WrongCall extends Error {}

/** Something that was rightly asked for cannot be done. The command exits with 1. */
export class Failure extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

/** Whoever read the output has stopped, as `head` does, which is no fault. */
export class PipeClosed extends Error {}

/** Puts the system's error after `attempt`, as in "Cannot read a.json: permission denied." */
export function systemFailure(attempt: string, error: unknown): Error {
  const { errno, code } = error as NodeJS.ErrnoException;
  if (code === 'EPIPE') return new PipeClosed();
  if (errno === undefined) return error as Error;
  return new Failure('system', `${attempt}: ${getSystemErrorMap().get(errno)?.[1] ?? code}.`);
}
