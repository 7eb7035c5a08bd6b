import type { Value } from '../../../value/model.ts';
import type { Scope } from '../../folding/scope.ts';
import { shortName } from './library/table.ts';
import type { Runtime } from './objects/runtime.ts';
import type { Annotation } from './objects/user-class.ts';
import { dottedName, isNode } from './tree.ts';

/** What a dotted name is called in the tables, whatever it was imported as. */
export function listedName(run: Runtime, term: Value, scope: Scope): string {
  const [first, ...rest] = (dottedName(term) ?? '').split('.');
  const known = scope.get(first);
  const path = [(known && run.paths.get(known)) ?? first, ...rest].join('.');
  // pydantic's `dataclass` validates, as the standard one does not.
  return path.startsWith('pydantic.dataclasses') ? path : shortName(path);
}

/** Reads an annotation without folding it, as it may name what is not defined yet. */
export function annotationOf(run: Runtime, term: Value, scope: Scope): Annotation {
  const inner = (terms: Value[]): Annotation[] => terms.map((one) => annotationOf(run, one, scope));
  if (isNode(term, 'infix')) {
    const parameters = inner(term.operands).flatMap((one) => (one.name === 'Union' ? one.parameters : one));
    return { name: 'Union', parameters, resolve: () => undefined };
  }
  if (isNode(term, 'subscript')) {
    const [owner, index] = term.operands;
    return {
      ...annotationOf(run, owner, scope),
      parameters: inner(index.kind === 'tuple' ? index.items : [index]),
    };
  }
  const written = term.kind === 'str' ? term.value : term.kind === 'null' ? 'None' : dottedName(term);
  const name = written === '...' || !isNode(term) ? (written ?? '') : listedName(run, term, scope);
  return { name, parameters: [], resolve: () => scope.get(written ?? '') };
}
