// What code that is not followed may have done to the program's names and objects.

import type { Span, Value } from '../../../value/model.ts';
import { Unfoldable } from '../../folding/fold.ts';
import type { Scope } from '../../folding/scope.ts';
import { IDENTIFIER } from '../tokens.ts';
import { isPrimitive } from './heap.ts';
import type { Runtime } from './runtime.ts';

const ASSIGNS = String.raw`\s*(?:(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^])?=(?![=>])|\+\+|--)`;
const CHANGERS = 'push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|append|set\\w*';
const PATH = String.raw`(?:\??\.#?[\w$]{1,99}|\[[^\]\n]{0,99}\]|!){0,20}`;
const MENTION = new RegExp(
  String.raw`(?<![\w$]|[^.]\.)(\+\+|--|delete\s+|Object\.(?:assign|define\w+)\(\s*)?(${IDENTIFIER})`,
  'gu',
);
const REBINDS = new RegExp(ASSIGNS, 'y');
const CHANGES = new RegExp(String.raw`${PATH}(?:${ASSIGNS}|\.(?:${CHANGERS})\()`, 'y');

const isChangeable = (value: Value): boolean =>
  !isPrimitive(value) && value.kind !== 'opaque' && value.kind !== 'symbol';

/** The values were handed to code that is not followed. They are taken to come back unchanged, as a guess. */
export function expose(run: Runtime, values: Value[], at: Span, seen = new Set<number>()): void {
  for (const value of run.reachable(values)) {
    const { callable, exposure } = run.heap.traits(value);
    if (callable?.source) abandon(run, callable.source.at, callable.source.scope, at, seen);
    else if (isChangeable(value) && !exposure) run.heap.give(value, { exposure: at });
  }
}

/** Makes unknown whatever the source at `code` is seen to assign or change, and exposes all else that it names. */
export function abandon(
  run: Runtime,
  code: Span,
  scope: Scope,
  at: Span = code,
  seen = new Set<number>(),
): void {
  if (seen.has(code.start)) return;
  seen.add(code.start);
  const { scanner } = run;
  const named = new Set<Value>();
  run.spend((code.end - code.start) >> 3);
  for (const match of run.source(code).matchAll(MENTION)) {
    const [{ length }, before, name] = match;
    const owner = scope.ownerOf(name);
    const value = owner?.names.get(name);
    const end = code.start + match.index + length;
    if (!owner || !value) continue;
    if (scanner.sees(REBINDS, end) || (before && !isChangeable(value))) {
      owner.names.set(name, run.unknown(at, `it is not followed, and may assign ${name}`, { text: name }));
    } else if (isChangeable(value) && (before || scanner.sees(CHANGES, end))) {
      const isDirect = !before && !scanner.sees(/(?:\??\.#?[\w$]+|\[[^\]\n]{0,99}\])[.[?!]/y, end);
      for (const object of isDirect ? [value] : run.reachable([value]))
        if (isChangeable(object)) run.spoil(object, at);
    } else named.add(value);
  }
  expose(run, [...named], at, seen);
}

/** Folds code whose every effect is in doubt once some part of it gives up. */
export function wholly<T>(run: Runtime, code: Span, scope: Scope, compute: () => T): T {
  try {
    return compute();
  } catch (thrown) {
    if (thrown instanceof Unfoldable) abandon(run, code, scope);
    throw thrown;
  }
}
