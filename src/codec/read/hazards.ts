import { inventoryOf, mayStartWith, type Inventory } from '../syntax/json/inventory.ts';
import { parseValidJson } from '../syntax/json/strict-parser.ts';
import { perShape, repeatedKeys } from '../value/members.ts';
import type { Container, DictValue, IntValue, Span, StrValue, Value } from '../value/model.ts';
import { isFiniteText, isSafeIntegerText } from '../value/numbers.ts';
import { pathStep } from '../value/paths.ts';
import { preview } from '../value/preview.ts';
import { Findings, MOST_LISTED } from '../value/problems.ts';
import type { Sources } from '../value/sources.ts';
import { plural, shorten } from '../value/strings.ts';
import { hasItems } from '../value/walk.ts';
import { MOST_STRINGS_TRIED } from './limits.ts';

const KINDS = {
  'unsafe-integer': 'integer past 2^53',
  'duplicate-key': 'duplicate key',
  'non-finite': 'NaN or Infinity',
};

type Hazard = keyof typeof KINDS;

/** Keys that objects share have no span, so the one before a member's value is found in the text. */
function keySpan(object: DictValue, index: number, sources: Sources): Span {
  const key = object.keys[index];
  const item = object.items[index];
  if (key.start >= 0 || item.start < 0) return key.start >= 0 ? key : object;
  const { text, base } = sources.fileAt(item.start);
  const from = Math.max(0, item.start - base - 300);
  const match = /("(?:[^"\\]|\\.)*"|'[^']*'|[\w$]+)\s*:\s*$/.exec(text.slice(from, item.start - base));
  if (!match || item.start === object.start) return item;
  return { start: base + from + match.index, end: base + from + match.index + match[1].length };
}

function describeUnsafe({ text }: IntValue): string {
  const read = String(Number(text));
  const outcome = read === text ? 'cannot tell it from its neighbours' : `reads it as ${read}`;
  return `${shorten(text, 40)} is past 2^53, so JavaScript ${outcome}. Every digit is kept here; send it as a string to keep them everywhere.`;
}

function holdsJson({ value }: StrValue): boolean {
  return new Findings().withinLimits(() => parseValidJson(value)) !== undefined;
}

function mayHoldJson(text: string): boolean {
  // Brackets and braces differ in one bit.
  return text.length > 2 && (text.charCodeAt(0) | 0x20) === 0x7b && /[\]}]/.test(text.trimEnd().slice(-1));
}

class HazardFinder {
  readonly #sources: Sources;
  readonly #findings: Findings;
  readonly #flagsNonFinite: boolean;
  readonly #repeatsOf = perShape(repeatedKeys);
  readonly #parents: Container[] = [];
  readonly #positions: number[] = [];
  readonly #counts = new Map<Hazard, { count: number; firstUnlisted?: Span }>();
  /** A config language can put one node in many places. */
  readonly #listed = new Set<Value>();
  #stringsTried = 0;

  constructor(sources: Sources, findings: Findings, flagsNonFinite: boolean) {
    this.#sources = sources;
    this.#findings = findings;
    this.#flagsNonFinite = flagsNonFinite;
  }

  search(root: Value): void {
    const parents = this.#parents;
    const positions = this.#positions;
    this.#enter(root);
    while (parents.length > 0) {
      const top = parents.length - 1;
      const { items } = parents[top];
      while (parents.length === top + 1 && ++positions[top] < items.length)
        this.#enter(items[positions[top]]);
      if (parents.length > top + 1) continue;
      parents.pop();
      positions.pop();
    }
    for (const [code, { count, firstUnlisted }] of this.#counts) {
      const message = `Only the first ${MOST_LISTED} are listed: there are ${plural(count - MOST_LISTED, 'more case')} of this (${KINDS[code]}).`;
      if (firstUnlisted) this.#findings.warning(code, message, firstUnlisted);
    }
  }

  #enter(value: Value): void {
    switch (value.kind) {
      case 'str':
        if (this.#stringsTried < MOST_STRINGS_TRIED && mayHoldJson(value.value)) this.#offerUnwrap(value);
        return;
      case 'int':
        if (!value.subtype && !isSafeIntegerText(value.text) && this.#isListed('unsafe-integer', value))
          this.#findings.warning('unsafe-integer', describeUnsafe(value), value, { path: this.#path() });
        return;
      case 'float':
        if (this.#flagsNonFinite && !isFiniteText(value.text) && this.#isListed('non-finite', value)) {
          const message = `Strict JSON forbids ${value.text}. Python reads it, but JavaScript's JSON.parse and most other readers refuse the whole document.`;
          this.#findings.warning('non-finite', message, value, { path: this.#path() });
        }
        return;
      case 'bool':
      case 'null':
        return;
      case 'dict':
        if (value.keys.length > 1) this.#checkKeys(value);
    }
    if (!hasItems(value)) return;
    this.#parents.push(value);
    this.#positions.push(-1);
  }

  #checkKeys(object: DictValue): void {
    const repeats = this.#repeatsOf(object.keys);
    if (repeats.length === 0) return;
    const lastOf = new Map(repeats);
    for (const [first, repeat] of repeats) {
      if (!this.#isListed('duplicate-key', object.items[repeat])) continue;
      const last = object.items[lastOf.get(first) ?? repeat];
      const message = `The key ${preview(object.keys[first], 40)} appears more than once. Each is kept here, but a last-wins reader such as JavaScript or Python gets only ${preview(last, 40)}.`;
      this.#findings.warning('duplicate-key', message, keySpan(object, repeat, this.#sources), {
        path: this.#path() + pathStep(object, repeat),
        related: { ...pickSpan(keySpan(object, first, this.#sources)), message: 'It first appears here.' },
      });
    }
  }

  #offerUnwrap(value: StrValue): void {
    this.#stringsTried++;
    if (this.#parents.length === 0 || !holdsJson(value)) return;
    const message = 'This string holds JSON. It stays a string unless you unwrap it.';
    this.#findings.info('json-in-string', message, value, {
      path: this.#path(),
      offer: { action: 'unwrap-string' },
    });
  }

  /** Counts a hazard, and says whether it gets a finding of its own. */
  #isListed(code: Hazard, value: Value): boolean {
    if (code !== 'duplicate-key' && this.#listed.has(value)) return false;
    const tally = this.#counts.get(code) ?? { count: 0 };
    this.#counts.set(code, tally);
    if (++tally.count > MOST_LISTED) tally.firstUnlisted ??= value;
    else if (code !== 'duplicate-key') this.#listed.add(value);
    return tally.count <= MOST_LISTED;
  }

  #path(): string {
    return `$${this.#parents.map((parent, depth) => pathStep(parent, this.#positions[depth])).join('')}`;
  }
}

const pickSpan = ({ start, end }: Span): Span => ({ start, end });

function mayHaveHazards(inventory: Inventory): boolean {
  return (
    inventory.longestInteger >= String(Number.MAX_SAFE_INTEGER).length ||
    mayStartWith(inventory, '{') ||
    mayStartWith(inventory, '[') ||
    inventory.keyLists.some((keys) => repeatedKeys(keys).length > 0)
  );
}

/** Warns of what other readers would make of the document, and offers to unwrap strings that hold JSON. */
export function reportHazards(
  root: Value,
  sources: Sources,
  findings: Findings,
  flagsNonFinite: boolean,
): void {
  const inventory = inventoryOf(root);
  if (!inventory || mayHaveHazards(inventory))
    new HazardFinder(sources, findings, flagsNonFinite).search(root);
}
