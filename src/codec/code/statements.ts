import { nullValue } from '../value/build.ts';
import { dereference } from '../value/members.ts';
import type { CustomType, Referent, Value, ValueOf } from '../value/model.ts';
import { runDeep, type Deep } from '../value/walk.ts';
import { MAX_CODE_DEPTH } from './limits.ts';
import type { Graph } from './sharing.ts';
import { depthOf, type Code } from './layout.ts';
import type { Names } from './names.ts';

/** What one program's parts share while it is being written. */
export interface Scope {
  /** Whether the snippet's library treats a dataclass unlike other classes. */
  knowsDataclasses?: boolean;
  names: Names;
  /** Valid declarations by their declared name, each under the name that its class has here. */
  types: ReadonlyMap<string, CustomType>;
  /** Import lines that the program has anyway. */
  given: readonly string[];
  /** Fixed sentences on where the code differs from the value. No user text ever goes in one. */
  notes: Set<string>;
  /** What has to be installed. */
  packages: Set<string>;
}

/** The declaration that has this instance's name and fields, if the program has one. */
export function declaredTypeOf(value: Value, { types }: Scope): CustomType | undefined {
  if (value.kind !== 'custom' && (value.kind !== 'record' || value.javascript)) return undefined;
  const { name, fields } = value.kind === 'custom' ? value.type : value;
  const type = types.get(name);
  return type?.fields.length === fields.length && type.fields.every((field, index) => field === fields[index])
    ? type
    : undefined;
}

/** How a language spells each kind, given the code of the value's children. */
export type Forms<Other = never> = {
  [K in Referent['kind']]: ((value: ValueOf<K>, parts: Code[]) => Code) | Other;
};

/** One language's spelling of values. `parts` is always the code of what `children` gave. */
export interface Language {
  children(value: Referent): Value[];
  expression(value: Referent, parts: Code[]): Code;
  /** Whether the value can be made empty and filled later, which is how a cycle is closed. */
  isFillable(value: Value): boolean;
  empty(value: Referent): Code;
  fill(variable: string, value: Referent, parts: Code[]): Code[];
  assign(variable: string, code: Code): Code;
  /** These two are complete only after every value has been written. */
  imports(): string[];
  definitions(): string[];
}

/** The statements that leave `root` in the variable `value`. */
export function statementsFor(root: Value, graph: Graph, language: Language, scope: Scope): Code[] {
  const statements: Code[] = [];
  const variables = new Map<Value, string>();
  const unfilled: [variable: string, value: Referent][] = [];
  const open = new Set<Value>();
  const hasFixedCycle = [...graph.reentered].some((value) => !language.isFillable(value));

  function declare(value: Value, stem: string, code: Code): string {
    const variable = value === root ? 'value' : scope.names.numbered(stem);
    statements.push(language.assign(variable, code));
    if (graph.shared.has(value)) variables.set(value, variable);
    return variable;
  }

  /** A cycle back to a tuple is closed at the list or the like that the tuple holds. */
  function startsEmpty(value: Value, parent: Value | undefined): boolean {
    if (!language.isFillable(value)) return false;
    const breaksFixedCycle =
      hasFixedCycle && parent && !language.isFillable(parent) && graph.holdingRefs.has(value);
    return breaksFixedCycle || graph.reentered.has(value);
  }

  function* write(mention: Value, parent?: Value): Deep<Code> {
    const value = dereference(mention);
    const known = variables.get(value);
    if (known) return known;
    if (startsEmpty(value, parent)) {
      const variable = declare(value, 'shared', language.empty(value));
      unfilled.push([variable, value]);
      return variable;
    }
    if (open.has(value)) {
      scope.notes.add('A cycle through values that cannot be changed is left open.');
      return language.expression(nullValue(), []);
    }
    open.add(value);
    const parts: Code[] = [];
    for (const child of language.children(value)) parts.push(yield write(child, value));
    open.delete(value);
    const code = language.expression(value, parts);
    if (value === root || graph.shared.has(value)) return declare(value, 'shared', code);
    return depthOf(code) < MAX_CODE_DEPTH ? code : declare(value, 'part', code);
  }

  runDeep(write(root));
  // Filling one value can add others to the list.
  for (const [variable, value] of unfilled) {
    const parts = language.children(value).map((child) => runDeep(write(child, value)));
    for (const statement of language.fill(variable, value, parts)) statements.push(statement);
  }
  return statements;
}
