import { LIMITS, LimitError } from '../../value/limits.ts';
import type { Value } from '../../value/model.ts';
import { visit } from '../../value/walk.ts';

/** Key paths, indentation and variables nest values without brackets, so the finished value is measured. */
export function checkNesting(root: Value, subject = 'This value'): void {
  visit(root, (value, depth) => {
    if (depth >= LIMITS.nesting && 'items' in value) throw new LimitError('nesting', subject, value);
  });
}
