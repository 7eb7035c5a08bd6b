import { bool, dict, dictOf, list, make, nullValue, str, tuple } from '../../../value/build.ts';
import type { Span, Value } from '../../../value/model.ts';
import { preview } from '../../../value/preview.ts';
import { asText } from '../../constructors/call.ts';
import { giveUp } from '../../folding/fold.ts';
import { Scope } from '../../folding/scope.ts';
import { getAttribute, setAttribute } from './classes/attributes.ts';
import { CLASS_FUNCTIONS } from './classes/functions.ts';
import { getItem, setItem } from './classes/subscripts.ts';
import { pairsOf } from './library/dicts.ts';
import { synonyms } from './library/dumps.ts';
import { formatField } from './library/formatting.ts';
import { infix, isComparison, prefix } from './library/operators.ts';
import { keywordsOf, positional, type Module } from './library/row.ts';
import { isListed, LIBRARY, valueOfPath } from './library/table.ts';
import { newDict, newSet, put } from './objects/keys.ts';
import { iterate, truthOf } from './objects/protocols.ts';
import { raise, unsupported, type Invocation, type Runtime } from './objects/runtime.ts';
import { ABSENT, isNode, starred, type Form, type Node } from './tree.ts';

/** A function that only passes its argument to `str` or `vars`, as a `default=` often does. */
const SYNONYM =
  /^(?:lambda (\w+)|def \w+\((\w+)\)):\s*(?:return )?(?:(str|vars)\((?:\1|\2)\)|(?:\1|\2)\.__dict__)$/;

const isComparing = (term: Value): term is Node => isNode(term, 'infix') && isComparison(term.name);

/** Folds expressions, and binds names. */
export class Evaluator {
  readonly run: Runtime;
  /** The modules of each `from … import *`. */
  readonly starImports: string[] = [];
  /** The names that `global` or `nonlocal` has put in another scope. */
  readonly borrowed = new WeakMap<Scope, Map<string, Scope>>();
  /** Names bound by code that Python may not run, which are unknown once it ends. */
  doubted: [Scope, string][] = [];
  readonly #modules: readonly Module[];
  /** The functions being folded. One that calls itself is not followed, so every program ends. */
  readonly #active = new Set<Span>();
  /** The scope of each comprehension, with its sort. */
  readonly #comprehensions = new WeakMap<Scope, string>();

  readonly #forms: Partial<Record<Form, (node: Node, scope: Scope) => Value>> = {
    name: ({ name }, scope) => scope.get(name) ?? this.#undefinedName(name),
    group: ({ operands }, scope) => this.evaluate(operands[0], scope),
    prefix: (node, scope) => this.#prefix(node, scope),
    infix: (node, scope) => this.#infix(node, scope),
    attribute: (node, scope) => this.#attribute(node, scope),
    call: (node, scope) => this.#call(node, scope),
    subscript: ({ operands }, scope) => {
      const [owner, index] = operands.map((operand) => this.evaluate(operand, scope));
      return this.#outOf([owner], () => getItem(this.run, owner, index));
    },
    slice: ({ operands: [start, stop, step = nullValue()] }, scope) =>
      make('slice', { items: [start, stop, step].map((bound) => this.evaluate(bound, scope)) }),
    comprehension: (node, scope) => this.#comprehension(node, new Scope(scope)),
    'f-string': ({ operands }, scope) => {
      const pieces = operands.map((piece) => this.evaluate(piece, scope));
      return this.run.derive(pieces, () => str(pieces.map(asText).join('')));
    },
    field: ({ name, operands }, scope) => {
      const [value, format] = operands.map((operand) => this.evaluate(operand, scope));
      return this.run.derive([value, format], () => str(formatField(this.run, value, name, asText(format))));
    },
  };

  constructor(run: Runtime, own: Module) {
    this.run = run;
    this.#modules = [own, ...LIBRARY, CLASS_FUNCTIONS];
  }

  /** Never gives up: what cannot be worked out is an unknown value. */
  evaluate(term: Value, scope: Scope): Value {
    if (!('items' in term) && !isNode(term)) return term;
    return this.run.attempt(term, () => {
      const value = isNode(term)
        ? (this.#forms[term.form as Form] ?? unsupported)(term as Node, scope)
        : this.#display(term, scope);
      return value.start < 0 ? Object.assign(value, { start: term.start, end: term.end }) : value;
    });
  }

  imported(path: string): Value {
    return valueOfPath(this.run, this.#modules, path);
  }

  #undefinedName(name: string): Value {
    const paths = this.starImports.map((module) => `${module}.${name}`);
    return this.imported(paths.findLast((path) => isListed(this.#modules, path)) ?? name);
  }

  /** For a value that comes out of others: if it is unknown, they are what a change to it may change. */
  #outOf(sources: Value[], compute: () => Value): Value {
    const { run } = this;
    const { failures } = run;
    const value = run.attempt(run.at, compute);
    if (run.failures > failures && value.kind === 'opaque' && !run.holders.has(value))
      run.holders.set(value, sources);
    return value;
  }

  #items(terms: Value[], scope: Scope): Value[] {
    return terms.flatMap((term) => {
      const spread = starred(term, '*');
      const items = spread ? iterate(this.run, this.evaluate(spread, scope)) : [this.evaluate(term, scope)];
      this.run.growItems(items.length);
      return items;
    });
  }

  #display(term: Value, scope: Scope): Value {
    const { run } = this;
    if (term.kind === 'list' || term.kind === 'tuple')
      return make(term.kind, { items: this.#items(term.items, scope) });
    if (term.kind === 'set') return newSet(run, this.#items(term.items, scope));
    if (term.kind !== 'dict') return term;
    const made = dict([], []);
    const written = new Set<number>();
    for (const [place, key] of term.keys.entries()) {
      const [name, item] = [
        key === ABSENT ? key : this.evaluate(key, scope),
        this.evaluate(term.items[place], scope),
      ];
      if (key === ABSENT) for (const [one, other] of pairsOf(run, item)) put(run, made, one, other);
      else if (!put(run, made, name, item) && !term.keys.includes(ABSENT) && !isNode(key)) written.add(place);
    }
    for (const place of written) {
      const message = `The key ${preview(term.keys[place], 40)} is given again. Python keeps its last value.`;
      run.scanner.findings.frequentWarning(
        'duplicate-key',
        message,
        term.keys[place].start < 0 ? term.items[place] : term.keys[place],
      );
    }
    return made;
  }

  #prefix(node: Node, scope: Scope): Value {
    const [first, body] = node.operands;
    if (node.name === 'lambda')
      return this.function(node, first as Node, scope, (inner) => this.evaluate(body, inner));
    return prefix(this.run, node.name, this.evaluate(first, scope));
  }

  /** Python's truth of a value, or nothing when it is not known. */
  truth(value: Value): boolean | undefined {
    const truth = this.run.attempt(this.run.at, () => bool(truthOf(this.run, value)));
    return truth.kind === 'bool' ? truth.value : undefined;
  }

  /** Folds code that Python may not run. What it changes or binds is unknown afterwards. */
  inDoubt<T>(at: Span, fold: () => T): T {
    const { run } = this;
    const [doubt, doubted] = [run.doubt, this.doubted];
    [run.doubt, this.doubted] = [at, []];
    try {
      return fold();
    } finally {
      this.settleDoubts(at);
      [run.doubt, this.doubted] = [doubt, doubted];
    }
  }

  settleDoubts(at: Span): void {
    for (const [scope, name] of this.doubted.splice(0)) {
      const unknown = this.run.unknown(at, `it is not known whether, or how often, this sets ${name}`);
      this.run.holders.set(unknown, [scope.names.get(name) ?? unknown]);
      scope.names.set(name, unknown);
    }
  }

  #either(test: Value, branches: Value[], scope: Scope): Value {
    const sources = this.inDoubt(this.run.at, () => branches.map((branch) => this.evaluate(branch, scope)));
    return this.#outOf([test, ...sources], () => bool(truthOf(this.run, test)));
  }

  /** `:=` binds outside the comprehensions that it stands in. */
  #assignInline(target: Value, value: Value, scope: Scope): Value {
    const sort = this.#comprehensions.get(scope);
    if (sort === undefined) return this.assign(target, value, scope);
    if (sort !== 'generator') return this.#assignInline(target, value, scope.outer as Scope);
    const unknown = this.run.unknown(this.run.at, 'it is not known how far this generator is read');
    this.#assignInline(target, unknown, scope.outer as Scope);
    return this.assign(target, value, scope);
  }

  /** In `a < b < c`, `b` is folded once, and `c` only if `a < b`. */
  #chain(last: Node, scope: Scope): Value {
    const links: Node[] = [];
    let first: Value = last;
    for (; isComparing(first); first = first.operands[0]) links.push(first);
    let [left, result]: Value[] = [this.evaluate(first, scope), bool(true)];
    for (const { name, operands } of links.reverse()) {
      if (!truthOf(this.run, result)) break;
      const right = this.evaluate(operands[1], scope);
      [left, result] = [right, infix(this.run, name, left, right)];
    }
    return result;
  }

  #infix(node: Node, scope: Scope): Value {
    const { run } = this;
    const { name } = node;
    const [first, second] = node.operands;
    if (name === ':=') return this.#assignInline(first, this.evaluate(second, scope), scope);
    if (isComparison(name) && isComparing(first)) return this.#chain(node, scope);
    if (name === 'if') {
      const [condition, otherwise] =
        isNode(second, 'infix') && second.name === 'else' ? second.operands : unsupported();
      const test = this.evaluate(condition, scope);
      const truth = this.truth(test);
      return truth === undefined
        ? this.#either(test, [first, otherwise], scope)
        : this.evaluate(truth ? first : otherwise, scope);
    }
    const left = this.evaluate(first, scope);
    if (name === 'and' || name === 'or') {
      const truth = this.truth(left);
      if (truth === undefined) return this.#either(left, [second], scope);
      return truth === (name === 'or') ? left : this.evaluate(second, scope);
    }
    const right = this.evaluate(second, scope);
    const paths = [left, right].map((side) => run.paths.get(side));
    // orjson's options stay names, which the page's controls go by.
    if (name === '|' && paths.every((path) => path?.includes('OPT_'))) return this.imported(paths.join('|'));
    return this.#outOf([left, right], () => infix(run, name, left, right));
  }

  /** Inside a class, `__name` is `_Class__name`. */
  #mangled(name: string, scope: Scope): string {
    const type = /^__(?!.*__$)/.test(name) ? scope.get('__class__') : undefined;
    return type?.kind === 'symbol' ? `_${type.name.replace(/^_+/, '')}${name}` : name;
  }

  #attribute({ name, operands }: Node, scope: Scope): Value {
    const owner = this.evaluate(operands[0], scope);
    const path = this.run.paths.get(owner);
    if (path !== undefined && name !== '__name__') return this.imported(`${path}.${name}`);
    return this.#outOf([owner], () => getAttribute(this.run, owner, this.#mangled(name, scope)));
  }

  arguments({ operands, labels = [] }: Node, scope: Scope): Invocation {
    const { run } = this;
    const [items, keywords]: [Value[], (string | undefined)[]] = [[], []];
    for (const [place, term] of operands.slice(1).entries()) {
      const mapping = starred(term, '**');
      const label = labels[place];
      if (mapping)
        for (const [key, item] of pairsOf(run, this.evaluate(mapping, scope)))
          keywords[items.push(item) - 1] = asText(key);
      else if (label) keywords[items.push(this.evaluate(term, scope)) - 1] = label;
      else for (const item of this.#items([term], scope)) items.push(item);
    }
    return run.invocation(items, keywords);
  }

  #call(node: Node, scope: Scope): Value {
    const { run } = this;
    const callee = this.evaluate(node.operands[0], scope);
    let call: Invocation | undefined;
    const failure = run.attempt(node, () => ((call = this.arguments(node, scope)), callee));
    if (call) return run.call(callee, call.items, call.keywords);
    // Without its arguments the call is not followed, so all that it names may change.
    this.abandon(node, scope);
    return failure;
  }

  /** Makes unknown all that this source could reach. */
  abandon(at: Span, scope: Scope): void {
    const names = new Set(this.run.source(at).match(/[\p{ID_Start}_]\p{ID_Continue}*/gu));
    this.run.spoilAll(
      [...names].flatMap((name) => scope.get(name) ?? []),
      at,
    );
  }

  #comprehension({ name, operands }: Node, scope: Scope): Value {
    const { run } = this;
    this.#comprehensions.set(scope, name);
    const elements = operands.slice(0, name === 'dict' ? 2 : 1);
    const clauses = operands.slice(elements.length) as Node[];
    const rows: Value[][] = [];
    const walk = (depth: number): void => {
      const clause = clauses.at(depth);
      if (!clause) {
        run.growItems(1);
        return void rows.push(elements.map((element) => this.evaluate(element, scope)));
      }
      const [first, source] = clause.operands;
      if (clause.form === 'if')
        return truthOf(run, this.evaluate(first, scope)) ? walk(depth + 1) : undefined;
      for (const item of iterate(run, this.evaluate(source, scope))) {
        this.assign(first, item, scope);
        walk(depth + 1);
      }
    };
    const failure = run.attempt(run.at, () => (walk(0), nullValue()));
    if (failure.kind === 'opaque') {
      this.inDoubt(run.at, () => elements.map((element) => this.evaluate(element, scope)));
      return failure;
    }
    if (name === 'dict') return newDict(run, rows);
    if (name === 'set') return newSet(run, rows.flat());
    return name === 'list' ? list(rows.flat()) : run.lazy('generator', rows.flat());
  }

  /** A function of the program's own. A call folds its body in place, unless it is already inside it. */
  function(at: Span, parameters: Node, scope: Scope, body: (scope: Scope) => Value): Value {
    const { run } = this;
    const defaults = parameters.operands.map((term) =>
      term === ABSENT ? undefined : this.evaluate(term, scope),
    );
    const source = run.source(at);
    const value = run.callable('function', (call) => {
      if (this.#active.has(at) || /\b(?:yield|await|async)\b/.test(source)) {
        run.spoilAll(call.items);
        this.abandon(at, scope);
        giveUp('a function that calls itself, yields or waits is not followed');
      }
      const inner = new Scope(scope);
      bindParameters(inner, parameters.labels as string[], defaults, call);
      this.#active.add(at);
      try {
        return body(inner);
      } finally {
        this.#active.delete(at);
      }
    });
    run.bindings.set(value, 'instance');
    const synonym = SYNONYM.exec(source.trim());
    if (synonym) synonyms.set(value, synonym[3] || 'vars');
    return value;
  }

  bind(name: string, value: Value, scope: Scope): void {
    const owner = this.borrowed.get(scope)?.get(name) ?? scope;
    if (this.run.doubt) this.doubted.push([owner, name]);
    owner.names.set(name, value);
  }

  /** Assigns to a target, or deletes it when there is no value. Never gives up. */
  assign<V extends Value | undefined>(target: Value, value: V, scope: Scope): V {
    const { run } = this;
    if (isNode(target, 'name')) {
      if (value) this.bind(target.name, value, scope);
      else scope.names.delete(target.name);
    } else if (isNode(target, 'group')) this.assign(target.operands[0], value, scope);
    else if (target.kind === 'tuple' || target.kind === 'list') this.#unpack(target.items, value, scope);
    else
      run.attempt(run.at, () => {
        const [owner, index] = isNode(target)
          ? target.operands.map((operand) => this.evaluate(operand, scope))
          : unsupported();
        if (isNode(target, 'attribute')) setAttribute(run, owner, this.#mangled(target.name, scope), value);
        else if (isNode(target, 'subscript')) setItem(run, owner, index, value);
        return target;
      });
    return value;
  }

  #unpack(targets: Value[], value: Value | undefined, scope: Scope): void {
    const { run } = this;
    const star = targets.findIndex((target) => starred(target, '*'));
    const parts =
      value &&
      this.#outOf([value], () => {
        const items = iterate(run, value);
        const spare = items.length - targets.length + 1;
        if (star >= 0 && spare >= 0) items.splice(star, 0, list(items.splice(star, spare)));
        return items.length === targets.length ? tuple(items) : raise('ValueError');
      });
    for (const [place, target] of targets.entries())
      this.assign(
        starred(target, '*') ?? target,
        parts?.kind === 'tuple' ? parts.items[place] : parts,
        scope,
      );
  }
}

function bindParameters(
  scope: Scope,
  names: string[],
  defaults: (Value | undefined)[],
  call: Invocation,
): void {
  const [pending, named] = [positional(call), keywordsOf(call)];
  for (const [place, name] of names.entries()) {
    if (name.startsWith('**')) {
      scope.names.set(name.slice(2), dictOf([...named]));
      named.clear();
    } else if (name.startsWith('*')) scope.names.set(name.slice(1), tuple(pending.splice(0)));
    else {
      scope.names.set(
        name,
        pending.shift() ?? named.get(name) ?? defaults[place] ?? raise(`TypeError, as ${name} is missing`),
      );
      named.delete(name);
    }
  }
  if (pending.length > 0 || named.size > 0) raise('TypeError, as there are too many arguments');
}
