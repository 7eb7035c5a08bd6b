import { jsonpath, TokenKind, type JSONPathQuery } from 'json-p3';
import { bool, float, int, nullValue, str } from '../value/build.ts';
import type { Container, Value } from '../value/model.ts';
import { codePointCount } from '../value/strings.ts';
import { hasItems } from '../value/walk.ts';
import { areEqual, asJson, isArray, namesOf, order } from './json-view.ts';
import { checkMatchCount, childOf, containerOf, forEachContainer, type Match } from './matches.ts';

// json-p3 parses a query and checks its types. It runs only on plain objects, so the running is done here.

const { expressions, selectors } = jsonpath;
type Expression = jsonpath.expressions.FilterExpression;
type Call = jsonpath.expressions.FunctionExtension;
type Slice = jsonpath.selectors.SliceSelector;

/** An operand is absent when its query finds nothing. */
type Comparison = (left: Value | undefined, right: Value | undefined) => boolean;

const equal: Comparison = (left, right) => (left && right ? areEqual(left, right) : left === right);
const less: Comparison = (left, right) => !!left && !!right && order(asJson(left), asJson(right)) < 0;
const COMPARISONS: Record<string, Comparison> = {
  '==': equal,
  '!=': (left, right) => !equal(left, right),
  '<': less,
  '>': (left, right) => less(right, left),
  '<=': (left, right) => less(left, right) || equal(left, right),
  '>=': (left, right) => less(right, left) || equal(left, right),
};

function* positionsOf({ start, stop, step = 1 }: Slice, length: number): Generator<number> {
  const [first, last] = step < 0 ? [-1, length - 1] : [0, length];
  const within = (bound: number): number =>
    Math.min(Math.max(bound < 0 ? length + bound : bound, first), last);
  const from = start === undefined ? (step < 0 ? last : first) : within(start);
  const to = stop === undefined ? (step < 0 ? first : last) : within(stop);
  for (let index = from; (to - index) * step > 0; index += step) yield index;
}

function lengthOf(value: Value | undefined): Value | undefined {
  const json = value && asJson(value);
  if (json?.kind === 'str') return int(codePointCount(json.value));
  return json && hasItems(json) ? int(json.items.length) : undefined;
}

/** Runs queries from one root. Its methods may throw a `LimitError`. */
export class Selection {
  readonly #root: Match;
  /** A query from the root gives the same for every item that a filter asks about. */
  readonly #fromRoot = new Map<Expression, Match[]>();

  constructor(root: Value) {
    this.#root = { value: root };
  }

  run({ segments }: JSONPathQuery, start = this.#root): Match[] {
    let matches = [start];
    for (const segment of segments) {
      const found: Match[] = [];
      const select = (from: Match, container: Container | undefined): void => {
        if (!container) return;
        for (const selector of segment.selectors)
          for (const index of this.#positions(selector, container))
            checkMatchCount(found.push(childOf(from, container, index)));
      };
      for (const match of matches) {
        if (segment.token.kind === TokenKind.DDOT) forEachContainer(match, select);
        else select(match, containerOf(match));
      }
      matches = found;
    }
    return matches;
  }

  #positions(selector: jsonpath.JSONPathSelector, container: Container): Iterable<number> {
    const { items } = container;
    if (selector instanceof selectors.NameSelector) {
      const index = namesOf(container)?.lastIndexOf(selector.name) ?? -1;
      return index < 0 ? [] : [index];
    }
    if (selector instanceof selectors.FilterSelector)
      return [...items.keys()].filter((index) => this.#holds(selector.expression, items[index]));
    if (selector instanceof selectors.WildcardSelector) return items.keys();
    if (!isArray(container)) return [];
    if (selector instanceof selectors.SliceSelector) return positionsOf(selector, items.length);
    const { index } = selector as jsonpath.selectors.IndexSelector;
    return index >= -items.length && index < items.length ? [index < 0 ? items.length + index : index] : [];
  }

  #holds(test: Expression, item: Value): boolean {
    if (test instanceof expressions.LogicalExpression) return this.#holds(test.expression, item);
    if (test instanceof expressions.PrefixExpression) return !this.#holds(test.right, item);
    if (test instanceof expressions.FunctionExtension) return this.#matchesPattern(test, item);
    if (!(test instanceof expressions.InfixExpression)) return this.#matches(test, item).length > 0;
    const { left, operator, right } = test;
    if (operator === '&&') return this.#holds(left, item) && this.#holds(right, item);
    if (operator === '||') return this.#holds(left, item) || this.#holds(right, item);
    return COMPARISONS[operator](this.#valueOf(left, item), this.#valueOf(right, item));
  }

  #matches(query: Expression, item: Value): Match[] {
    if (query instanceof expressions.RelativeQuery) return this.run(query.path, { value: item });
    const matches = this.#fromRoot.get(query) ?? this.run((query as jsonpath.expressions.RootQuery).path);
    this.#fromRoot.set(query, matches);
    return matches;
  }

  #valueOf(operand: Expression, item: Value): Value | undefined {
    // The spelling, since a double would round a long id.
    if (operand instanceof expressions.NumberLiteral) return float(operand.token.value);
    if (operand instanceof expressions.StringLiteral) return str(operand.value);
    if (operand instanceof expressions.BooleanLiteral) return bool(operand.value);
    if (operand instanceof expressions.NullLiteral) return nullValue();
    const call = operand instanceof expressions.FunctionExtension ? operand : undefined;
    if (call?.name === 'length') return lengthOf(this.#valueOf(call.args[0], item));
    const matches = this.#matches(call?.args[0] ?? operand, item);
    if (call?.name === 'count') return int(matches.length);
    return matches.length === 1 ? matches[0].value : undefined;
  }

  /** `match` and `search` take only strings, so the library's own serve. */
  #matchesPattern({ name, args }: Call, item: Value): boolean {
    const texts = args.map((argument) => {
      const value = this.#valueOf(argument, item);
      const json = value && asJson(value);
      return json?.kind === 'str' ? json.value : undefined;
    });
    const test = jsonpath.DEFAULT_ENVIRONMENT.functionRegister.get(name);
    return !texts.includes(undefined) && test?.call(...texts) === true;
  }
}
