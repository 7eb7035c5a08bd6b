import { CLOSER_OF } from '../../src/codec/syntax/scanning/characters.ts';

/** Strings and comments, which hide punctuation; then brackets, commas and line ends. */
const TOKEN =
  /"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"(?:[^"\\\n]|\\[^])*"?|(?<!\w{3})'(?:[^'\\\n]|\\[^])*'?|`[^`\n]*`|\/\*[^]*?(?:\*\/|$)|(?<!\S)(?:#|\/\/).*|[[\]{}(),\n]/g;

/** A line that ends so goes on in the next, or has had its cut already. */
const UNFINISHED = /[:=,([{|>\\-]/;

interface Cut {
  offset: number;
  /** The brackets that are open there, innermost first, as their closers. */
  closers: string;
}

function* cutsIn(head: string): Generator<Cut> {
  let closers = '';
  for (const { 0: token, index: offset } of head.matchAll(TOKEN)) {
    if (Object.hasOwn(CLOSER_OF, token)) closers = CLOSER_OF[token] + closers;
    else if (token === closers[0]) closers = closers.slice(1);
    else if (token === ',' && closers !== '') yield { offset, closers };
    else if (token === '\n') {
      const last = head[offset - (head[offset - 1] === '\r' ? 2 : 1)] ?? '';
      if (!UNFINISHED.test(last)) yield { offset, closers: `\n${closers}` };
    }
  }
}

/**
 * Makes a whole document of the start of one, in any syntax whose items end at a comma or a line end: it cuts
 * between two items and closes what is open. The cut is the shallowest in the second half, so that records and
 * tags stay whole, or failing that the last one.
 */
export function closeHead(head: string): string | undefined {
  const depthOf = ({ closers }: Cut): number => closers.trimStart().length;
  let best: Cut | undefined;
  for (const cut of cutsIn(head))
    if (!best || best.offset < head.length / 2 || depthOf(cut) <= depthOf(best)) best = cut;
  return best && head.slice(0, best.offset) + best.closers;
}
