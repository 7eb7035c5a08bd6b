import { readDocument } from '../read/pipeline.ts';
import type { ReadOptions } from '../read/options.ts';
import type { Span, Value } from '../value/model.ts';
import { findNodes, addressOf, pathOf } from '../value/paths.ts';
import type { Fix } from '../value/problems.ts';

/** Compact JSON with numbers as they are spelled, so that tests see order and spelling. */
function print(value: Value): string {
  if (value.kind === 'list') return `[${value.items.map(print)}]`;
  if (value.kind === 'dict')
    return `{${value.items.map((item, index) => `${print(value.keys[index])}:${print(item)}`)}}`;
  if ('text' in value) return value.text;
  return 'value' in value ? JSON.stringify(value.value) : value.kind;
}

export function applyFix(text: string, fix: Fix): string {
  return fix.edits.reduceRight(
    (result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end),
    text,
  );
}

/** Reads a document, and gives its parts in forms that are short to compare. */
export function readConfig(syntax: ReadOptions['syntax'], text: string, options: ReadOptions = {}) {
  const reading = readDocument(text, { syntax, encoding: 'none', ...options });
  const { value, sources, findings, trace } = reading;

  /** The text of a span, after its file's name if it is in an import. */
  function textAt({ start, end }: Span): string {
    const file = sources.fileAt(start);
    return (file.name ? `${file.name}:` : '') + file.text.slice(start - file.base, end - file.base);
  }

  function pathTo(node: Value | undefined): string | undefined {
    const found = value && node && findNodes(value, new Set([node]));
    return found?.has(node!) ? pathOf(value!, addressOf(found.get(node!))) : undefined;
  }

  return {
    ...reading,
    textAt,
    get json() {
      return value && print(value);
    },
    /** Each finding's code and the text that it points at. Large integers are fine in every syntax. */
    get problems() {
      return findings
        .filter(({ code }) => code !== 'unsafe-integer')
        .map((finding) => `${finding.code} ${textAt(finding)}`);
    },
    get stories() {
      return trace.map((entry) => ({
        what: `${entry.kind} ${entry.status} ${entry.label}`,
        at: textAt(entry),
        path: pathTo(entry.result),
        definition: entry.definition && textAt(entry.definition),
        steps: entry.steps?.map(
          ({ label, text, source }) => `${label} ${text}${source ? ` @ ${textAt(source)}` : ''}`,
        ),
      }));
    },
  };
}

export function lines(count: number, line: (index: number) => string, separator = '\n'): string {
  return Array.from({ length: count }, (_, index) => line(index)).join(separator);
}
