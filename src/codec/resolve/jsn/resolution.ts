import { KeyIndex } from '../../syntax/config/key-index.ts';
import type { ParseContext } from '../../syntax/syntax.ts';
import type { Span, Value } from '../../value/model.ts';
import { settingsFor, type Settings } from '../../value/options.ts';
import { JSN_OPTIONS } from './options.ts';
import type { Finding, Fix } from '../../value/problems.ts';
import { Growth } from '../growth.ts';
import { MOST_SUGGESTIONS, nearestName } from '../../value/nearest.ts';

/** What the steps of resolving one jsn document share. */
export class Resolution {
  readonly context: ParseContext;
  readonly settings: Settings<typeof JSN_OPTIONS>;
  readonly index = new KeyIndex();
  readonly growth = new Growth('What imports, inheritance and variables make of this document');
  /** The node that took each node's place in a later step. */
  readonly successors = new Map<Value, Value>();
  /** A file that is missing may hold any base or variable, so their absence is then no further error. */
  hasMissingImport = false;
  readonly #reported = new Set<number>();

  constructor(context: ParseContext) {
    this.context = context;
    this.settings = settingsFor(JSN_OPTIONS, context.options);
  }

  /** Inherited text is resolved once for each heir, but its fault is reported once. */
  error(code: string, message: string, at: Span, extras?: Pick<Finding, 'fix' | 'related' | 'offer'>): void {
    if (this.#reported.has(at.start)) return;
    this.#reported.add(at.start);
    this.context.findings.error(code, message, at, extras);
  }

  /** A fix that changes a misspelt name, written at `at`, to the nearest known one. */
  respell(name: string, known: Iterable<string>, at: Span, spell = (text: string) => text): Fix | undefined {
    if (this.#reported.size >= MOST_SUGGESTIONS || this.#reported.has(at.start)) return undefined;
    const nearest = nearestName(name, known);
    if (nearest === undefined || /["'\\\s]/.test(nearest)) return undefined;
    const text = spell(nearest);
    const isQuoted = /["']/.test(this.#characterAt(at.start));
    const edit = isQuoted ? JSON.stringify(text) : text;
    return { title: `Change it to ${text}`, edits: [{ start: at.start, end: at.end, text: edit }] };
  }

  #characterAt(offset: number): string {
    const { text, base } = this.context.sources.fileAt(offset);
    return text.charAt(offset - base);
  }

  /** Points each entry of the trace at the node that its result became in the end. */
  settleTrace(): void {
    for (const entry of this.context.trace)
      for (let node = entry.result; node; node = this.successors.get(node)) entry.result = node;
  }
}
