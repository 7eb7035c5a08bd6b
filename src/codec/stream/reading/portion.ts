import { newContext } from '../../read/detection/candidate.ts';
import { inventoryOf, rememberInventory } from '../../syntax/json/inventory.ts';
import { jsonc, jsonl } from '../../syntax/json/syntaxes.ts';
import { list } from '../../value/build.ts';
import type { DictValue, ListValue, Span, StrValue, Value } from '../../value/model.ts';
import { pathStep } from '../../value/paths.ts';
import type { Finding } from '../../value/problems.ts';
import { withTruePath } from '../report.ts';
import type { Piece } from '../scanning/pieces.ts';
import { Stop, type Alternative, type Remedy, type StreamProblem } from '../stop.ts';

/** The whole values that lie side by side in one cut container. */
interface Run {
  /** The position of the first among `Portion.values`. */
  first: number;
  pathOf(offset: number): string;
}

/** A piece as a document of its own: what was open at its start is opened, and what is open at its end closed. */
export function closedUp(piece: Piece, isLines: boolean): { text: string; lead: number } {
  const { from, to } = piece;
  const [opened, unclosed] = [from, to].map(({ levels }) => levels.slice(isLines ? 1 : 0));
  const openers = opened.map(({ key }) => (key === undefined ? '[' : `{${JSON.stringify(key)}:`)).join('');
  // A zero stands for the value that has just ended.
  const opening = piece.isFirst ? '' : openers + (from.isInString ? '"' : '0');
  const closers = unclosed.map(({ key }) => (key === undefined ? ']' : '}')).reverse();
  const text = `${opening}${piece.stretch().text}${to.isInString ? '"' : ''}${closers.join('')}`;
  return { text, lead: opening.length };
}

/** A piece, parsed: a portion of the document's tree. */
export class Portion {
  readonly piece: Piece;
  /** The outermost value, with only the members that the piece has. */
  readonly root: Value;
  /** Each largest value that the piece holds whole. Unless a record was cut, these are the root's members. */
  readonly values: ListValue = list([]);
  /** The objects and strings that go on in other pieces. The root counts among them. */
  readonly cutObjects: DictValue[] = [];
  readonly cutStrings: StrValue[] = [];
  readonly #lead: number;
  readonly #runs: Run[] = [];

  constructor(piece: Piece, isLines: boolean) {
    const { text, lead } = closedUp(piece, isLines);
    this.piece = piece;
    this.#lead = lead;
    const context = newContext({ text, options: {} });
    const root = (isLines ? jsonl : jsonc).parse(text, context);
    const remark = context.findings.all.at(0);
    if (!root || remark) throw this.stop(remark?.code ?? 'empty', remark?.message ?? '', remark, 'tolerance');
    this.root = root;
    if (root.kind === 'list' || root.kind === 'dict')
      this.#collect(root, 0, '$', !piece.isFirst, !piece.isLast);
    else if (root.kind === 'str') this.cutStrings.push(root);
    const inventory = inventoryOf(root);
    if (inventory) rememberInventory(this.values, inventory);
  }

  /** Whether the root is a list, and the piece holds nothing but whole items of it. */
  get holdsRecords(): boolean {
    const { from, to } = this.piece;
    return this.root.kind === 'list' && [from, to].every((cut) => cut.levels.length <= 1 && !cut.isInString);
  }

  /** Gives a finding about `values` its place and its path in the whole document. */
  locate(finding: Finding): StreamProblem {
    const placed = withTruePath(finding, (position) => {
      const run = this.#runs.findLast(({ first }) => first <= position);
      return run?.pathOf(position - run.first) ?? '$';
    });
    return this.piece.stretch().locate(placed, this.#lead);
  }

  stop(code: string, message: string, at: Span | undefined, remedy: Remedy, alternative?: Alternative): Stop {
    const { start = 0, end = 0 } = at ?? {};
    return new Stop(this.locate({ severity: 'error', code, message, start, end }), remedy, alternative);
  }

  /** It descends only into what is cut, which the nesting limit bounds. */
  #collect(
    parent: ListValue | DictValue,
    depth: number,
    path: string,
    beganBefore: boolean,
    goesOn: boolean,
  ): void {
    const { from, to } = this.piece;
    const cutsFirst = beganBefore && (depth + 1 < from.levels.length || from.isInString);
    const cutsLast = goesOn && (depth + 1 < to.levels.length || to.isInString);
    if (beganBefore && !cutsFirst) {
      parent.items.shift();
      if (parent.kind === 'dict') parent.keys = parent.keys.slice(1);
    }
    if (parent.kind === 'dict') this.cutObjects.push(parent);
    const firstIndex = beganBefore ? from.levels[depth].index + Number(!cutsFirst) : 0;
    const pathOf = (index: number): string =>
      path + (parent.kind === 'dict' ? pathStep(parent, index) : `[${firstIndex + index}]`);
    const { items } = parent;
    const last = items.length - 1;
    const descend = (index: number): void => {
      const item = items[index];
      if (item.kind === 'str') this.cutStrings.push(item);
      else if (item.kind === 'list' || item.kind === 'dict')
        this.#collect(item, depth + 1, pathOf(index), cutsFirst && index === 0, cutsLast && index === last);
    };
    if (cutsFirst) descend(0);
    const start = Number(cutsFirst);
    this.#runs.push({ first: this.values.items.length, pathOf: (offset) => pathOf(start + offset) });
    for (let index = start; index < items.length - Number(cutsLast); index++)
      this.values.items.push(items[index]);
    if (cutsLast && last >= start) descend(last);
  }
}
