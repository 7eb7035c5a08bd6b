import { parseEmbeddedJson } from '../syntax/json/parse.ts';
import type { Container, Value } from '../value/model.ts';
import { pathStep } from '../value/paths.ts';
import type { Findings } from '../value/problems.ts';
import { transformGraph } from '../value/walk.ts';

/** The position of the item that the path's next step names. Of equal keys, the last is taken. */
function nextIndex(parent: Container, rest: string): number {
  const fits = (index: number): boolean => {
    const step = pathStep(parent, index);
    return rest.startsWith(step) && '.['.includes(rest.charAt(step.length));
  };
  if (parent.kind !== 'list') return parent.items.findLastIndex((_, index) => fits(index));
  const index = parseInt(rest.slice(1));
  return index < parent.items.length && fits(index) ? index : -1;
}

function valueAtPath(root: Value, path: string): Value | undefined {
  let value = root;
  for (let rest = path.slice(1); rest !== '';) {
    if (!('items' in value)) return undefined;
    const index = nextIndex(value, rest);
    if (index < 0) return undefined;
    rest = rest.slice(pathStep(value, index).length);
    value = value.items[index];
  }
  return value;
}

/** Reads the strings at these paths as JSON. A path may lead through another of them. */
export function unwrapAt(root: Value, paths: readonly string[], findings: Findings): Value {
  const waiting = new Set(paths);
  let value = root;
  while (waiting.size > 0) {
    const contents = new Map<Value, Value>();
    for (const path of waiting) {
      const found = valueAtPath(value, path);
      const content = found?.kind === 'str' ? parseEmbeddedJson(found.value, found) : undefined;
      if (!found || !content) continue;
      contents.set(found, content);
      waiting.delete(path);
    }
    if (contents.size === 0) break;
    value = transformGraph(value, (node) => contents.get(node) ?? node);
  }
  for (const path of waiting) {
    const message = `There is no string that holds valid JSON at ${path}, so nothing was unwrapped there.`;
    findings.info('nothing-to-unwrap', message, valueAtPath(value, path) ?? { start: 0, end: 0 }, { path });
  }
  return value;
}

/** For a string that was kept as the document, since what it holds has errors. */
export function offerToUnwrap(root: Value, findings: Findings): void {
  const message = 'This string seems to hold a document with errors. It stays a string unless you unwrap it.';
  findings.info('json-in-string', message, root, { path: '$', offer: { action: 'unwrap-string' } });
}
