import { VARS_KEY } from '../../syntax/jsn/keywords.ts';
import { keyAt } from '../../syntax/config/key-index.ts';
import { isTracing, valueStep } from '../../syntax/config/tracing.ts';
import { dict, str } from '../../value/build.ts';
import { indexOfKey } from '../../value/members.ts';
import type { Container, DictValue, Span, StrValue, Value } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import { runDeep, type Deep } from '../../value/walk.ts';
import { Chain } from '../reference-chain.ts';
import {
  extend,
  literal,
  lookupSteps,
  traceSubstitutions,
  type Expansion,
  type Substitution,
} from '../expansion.ts';
import { OBJECT_COST } from '../growth.ts';
import { spansIn } from '../string-spans.ts';
import type { Resolution } from './resolution.ts';

const USE = /\$\{([^${}]*)\}/g;

/** One member of a `jsn_vars`. Its value is read in the scope that defines it. */
interface Variable {
  key: StrValue;
  written: Value;
  scope: Scope;
  value?: Value;
}

interface Scope {
  variables: Map<string, Variable>;
  outer?: Scope;
  /** What each container became, since heirs share their bases' children. */
  done: Map<Value, Value>;
}

/** What a `${name}` stands for. It has no value when that failed. */
type Meaning = Pick<Substitution, 'steps' | 'note' | 'definition'> & { value?: Value };

function findVariable(name: string, innermost: Scope | undefined): Variable | undefined {
  for (let scope = innermost; scope; scope = scope.outer) {
    const variable = scope.variables.get(name);
    if (variable) return variable;
  }
  return undefined;
}

function spellUse(name: string): string {
  return `\${${name}}`;
}

function needsWork(value: Value): value is Container | StrValue {
  return value.kind === 'str' ? value.value.includes('${') : 'items' in value;
}

/** Replaces every `${name}` in the merged tree, and drops the `jsn_vars` members unless they are to be kept. */
export function substituteVariables(root: Value, resolution: Resolution): Value {
  return runDeep(new Substituter(resolution).resolve(root, { variables: new Map(), done: new Map() }));
}

class Substituter {
  readonly #resolution: Resolution;
  readonly #environment: Map<string, string>;
  readonly #evaluating = new Chain<Variable>();
  /** How each string that held variables was made. */
  readonly #expansions = new Map<Value, Expansion>();
  readonly #seen = new Set<Value>();

  constructor(resolution: Resolution) {
    this.#resolution = resolution;
    this.#environment = new Map(Object.entries(resolution.settings.env));
  }

  *resolve(value: Value, scope: Scope): Deep<Value> {
    if (!needsWork(value)) return value;
    const known = scope.done.get(value);
    if (known) return known;
    const result = yield value.kind === 'str' ? this.#string(value, scope) : this.#container(value, scope);
    scope.done.set(value, result);
    // A node that several heirs share is traced to its first place, which is where it is written.
    if (!this.#seen.has(value)) {
      this.#seen.add(value);
      if (result === value) this.#resolution.successors.delete(value);
      else this.#resolution.successors.set(value, result);
    }
    return result;
  }

  *#container(container: Container, outer: Scope): Deep<Value> {
    const { successors } = this.#resolution;
    const varsAt = container.kind === 'dict' ? indexOfKey(container, VARS_KEY) : -1;
    const items = container.items.slice();
    let scope = outer;
    const vars = items[varsAt] as Value | undefined;
    if (vars?.kind === 'dict') {
      scope = this.#openScope(vars, outer);
      const values: Value[] = [];
      for (const variable of scope.variables.values()) values.push(yield this.#evaluate(variable));
      successors.set(vars, (items[varsAt] = dict(vars.keys, values, vars)));
    } else if (vars)
      this.#resolution.error('bad-vars', `Expected an object of names and values for ${VARS_KEY}.`, vars);
    for (let position = 0; position < items.length; position++)
      if (position !== varsAt && needsWork(items[position]))
        items[position] = yield this.resolve(items[position], scope);
    if (vars && container.kind === 'dict' && !this.#resolution.settings.keepVars)
      return dict(container.keys.toSpliced(varsAt, 1), items.toSpliced(varsAt, 1), container);
    return items.some((item, position) => item !== container.items[position])
      ? { ...container, items }
      : container;
  }

  #openScope(vars: DictValue, outer: Scope): Scope {
    const scope: Scope = { variables: new Map(), outer, done: new Map() };
    this.#resolution.growth.add(OBJECT_COST, vars);
    vars.items.forEach((written, position) => {
      const key = keyAt(vars, position);
      scope.variables.set(key.value, { key, written, scope });
    });
    return scope;
  }

  *#evaluate(variable: Variable): Deep<Value> {
    if (variable.value) return variable.value;
    this.#evaluating.enter(variable);
    variable.value = yield this.resolve(variable.written, variable.scope);
    this.#evaluating.leave(variable);
    return variable.value;
  }

  *#string(written: StrValue, scope: Scope): Deep<Value> {
    const { context, growth } = this.#resolution;
    const locate = spansIn(written, context.sources);
    const whole = literal('');
    const substitutions: Substitution[] = [];
    let typed: Value | undefined;
    let end = 0;
    for (const { 0: use, 1: name, index } of written.value.matchAll(USE)) {
      const at = locate(index, index + use.length);
      const variable = name === 'script_dir' ? undefined : findVariable(name, scope);
      if (variable && !variable.value && !this.#evaluating.has(variable)) yield this.#evaluate(variable);
      const isWhole = use.length === written.value.length;
      const { value, ...meaning } = variable
        ? this.#variableMeaning(variable, at, isWhole)
        : this.#outsideMeaning(name, at, scope);
      const part = value ? this.#asText(value) : literal(use);
      growth.add(value && 'items' in value ? growth.weigh(value) : part.text.length, at);
      extend(whole, literal(written.value.slice(end, index)));
      extend(whole, part, meaning.steps);
      end = index + use.length;
      if (isWhole && value?.kind !== 'str') typed = value;
      if (isTracing(context))
        substitutions.push({
          kind: 'variable',
          label: shorten(use),
          status: value ? 'resolved' : 'failed',
          at,
          ...meaning,
        });
    }
    if (end === 0) return written;
    extend(whole, literal(written.value.slice(end)));
    const result = typed ? { ...typed, start: written.start, end: written.end } : str(whole.text, written);
    this.#expansions.set(result, whole);
    traceSubstitutions(context, substitutions, { written, result, outcome: typed ?? str(whole.shown) });
    return result;
  }

  #asText(value: Value): Expansion {
    if (value.kind === 'str') return this.#expansions.get(value) ?? literal(value.value);
    if (value.kind === 'bool') return literal(String(value.value));
    return literal('text' in value ? value.text : value.kind === 'null' ? 'null' : '');
  }

  #variableMeaning(variable: Variable, at: Span, isWhole: boolean): Meaning {
    const { key, written, value, scope } = variable;
    const use = spellUse(shorten(key.value));
    if (!value) {
      const cycle = this.#evaluating.describe(variable, (each) => each.key.value);
      const note = `These variables are defined by each other${cycle ? `: ${cycle}` : ''}. Give one a value of its own.`;
      this.#resolution.error('cycle', note, at);
      return { steps: [], note, definition: key };
    }
    const expansion = this.#expansions.get(value);
    const outcome = expansion && value.kind === 'str' ? str(expansion.shown) : value;
    const steps = isTracing(this.#resolution.context)
      ? lookupSteps(use, written, expansion?.steps ?? [], outcome)
      : [];
    const shadowed = findVariable(key.value, scope.outer)?.written;
    if (shadowed) steps.push(valueStep('overrides the outer', shadowed, shadowed));
    if (isWhole || !('items' in value)) return { value, steps, definition: key };
    const note = `${use} is ${value.kind === 'dict' ? 'an object' : 'an array'}, which cannot be part of a text. Use it as the whole string.`;
    this.#resolution.error('variable-not-text', note, at);
    return { steps, note, definition: key };
  }

  #outsideMeaning(name: string, at: Span, scope: Scope): Meaning {
    const use = spellUse(shorten(name));
    const isDirectory = name === 'script_dir';
    const text = isDirectory ? this.#directoryAt(at) : this.#environment.get(name);
    if (text !== undefined) {
      const value = str(text);
      const note = isDirectory ? 'The directory of the file that it is written in.' : 'From the environment.';
      return { value, steps: [valueStep(`${use} is`, value)], note };
    }
    const note = `${use} is not defined here. Add it to a ${VARS_KEY} of this object or one around it, or to the environment.`;
    if (!this.#resolution.hasMissingImport) {
      const fix = this.#resolution.respell(name, this.#namesIn(scope), at, spellUse);
      this.#resolution.error('unknown-variable', note, at, fix && { fix });
    }
    return { steps: [], note };
  }

  /** Files have no place but their names, so directories are relative to the main file. */
  #directoryAt(at: Span): string {
    const { name = '' } = this.#resolution.context.sources.fileAt(at.start);
    const { scriptDirs } = this.#resolution.settings;
    if (Object.hasOwn(scriptDirs, name)) return scriptDirs[name];
    return name.includes('/') ? name.slice(0, name.lastIndexOf('/')) : '.';
  }

  *#namesIn(innermost: Scope): Generator<string> {
    for (let scope: Scope | undefined = innermost; scope; scope = scope.outer) yield* scope.variables.keys();
    yield* this.#environment.keys();
    yield 'script_dir';
  }
}
