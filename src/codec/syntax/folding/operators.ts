import type { Span, Value } from '../../value/model.ts';
import { TERM_FOLLOWS } from '../brackets/dialect.ts';
import type { Frame } from '../brackets/frame.ts';
import { expression } from './expression.ts';

export interface Operator {
  name: string;
  /** The higher, the tighter it binds. */
  precedence: number;
  groupsRight?: boolean;
}

interface Waiting {
  operator: Operator;
  start: number;
  /** What comes before its last operand. */
  operands: Value[];
  form: 'prefix' | 'infix';
  /** Tells it from an operator of an item that recovery has dropped. */
  item: Frame['item'];
}

/**
 * Operator precedence for a dialect. Its `readTerm` returns `prefix(…)`; its `extend` deals with postfix forms
 * itself, and otherwise returns `infix(…)` or, when no operator follows, `finish(…)`.
 */
export class Operators {
  readonly #waiting = new Map<Frame, Waiting[]>();

  /** `operands` come before the one that follows, as a lambda's parameters do. */
  prefix(frame: Frame, operator: Operator, at: Span, operands: Value[] = []): typeof TERM_FOLLOWS {
    return this.#wait(frame, { operator, start: at.start, operands, form: 'prefix', item: frame.item });
  }

  infix(frame: Frame, left: Value, operator: Operator): typeof TERM_FOLLOWS {
    const operand = this.#reduce(frame, left, operator.precedence + (operator.groupsRight ? 1 : 0));
    const { start } = operand;
    return this.#wait(frame, { operator, start, operands: [operand], form: 'infix', item: frame.item });
  }

  isWaiting(frame: Frame): boolean {
    return this.#waiting.size > 0 && this.#waiting.has(frame);
  }

  /** The whole expression that `last` ends, or nothing if no operator was waiting for it. */
  finish(frame: Frame, last: Value): Value | undefined {
    if (!this.isWaiting(frame)) return undefined;
    const whole = this.#reduce(frame, last, -Infinity);
    this.#waiting.delete(frame);
    return whole === last ? undefined : whole;
  }

  #wait(frame: Frame, waiting: Waiting): typeof TERM_FOLLOWS {
    const stack = this.#waiting.get(frame);
    if (stack) stack.push(waiting);
    else this.#waiting.set(frame, [waiting]);
    return TERM_FOLLOWS;
  }

  #reduce(frame: Frame, last: Value, lowest: number): Value {
    const stack = this.#waiting.get(frame) ?? [];
    let right = last;
    for (let top = stack.at(-1); top && top.operator.precedence >= lowest; top = stack.at(-1)) {
      stack.pop();
      if (top.item !== frame.item) continue;
      const at = { start: top.start, end: right.end };
      right = expression(top.form, top.operator.name, [...top.operands, right], at);
    }
    return right;
  }
}
