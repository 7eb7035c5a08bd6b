import { printJson, type JsonStyle } from '../syntax/print-json.ts';
import { NOWHERE } from '../value/build.ts';
import type { CustomType, EnumValue, Span, Value } from '../value/model.ts';
import { addressOf, findNodes, pathOf, type Trail } from '../value/paths.ts';
import { isError } from '../value/problems.ts';
import type { Finding } from '../value/problems.ts';
import type { Encoding } from './engine/encoding.ts';
import { JsonText, type Origins } from './engine/outputs.ts';
import type { WriteOptions } from './options.ts';
import { Writer, type Lineage, type WriteNote } from './engine/writer.ts';

/** A note tied to the nearest value that the document really holds. */
export interface PlacedNote extends Omit<WriteNote, 'at'> {
  value: Value;
  trail: Trail | undefined;
  span: Span;
}

export interface Encoded {
  /** When `refused`, a preview with a placeholder for each refused or unknown value. */
  json: Value;
  /** Whether there is no text to give. */
  refused: boolean;
  /** The first unknown value, when nothing but such values stands in the way. */
  unknown?: PlacedNote;
  notes: PlacedNote[];
  types: CustomType[];
  /** The members that were written, whose classes the library's reader has. */
  enums: EnumValue[];
}

/** May throw a `LimitError`. */
export function encode(
  root: Value,
  encoding: Encoding,
  options: WriteOptions = {},
  origins?: Origins,
): Encoded {
  const writer = new Writer(root, encoding, options);
  const json = writer.run(origins);
  const notes = placeNotes(root, writer.notes);
  const obstacle = notes.find(isError);
  const unknown = notes.some((note) => note.exception) ? undefined : obstacle;
  return {
    json,
    refused: obstacle !== undefined,
    unknown,
    notes,
    types: [...writer.types],
    enums: [...writer.enums],
  };
}

/**
 * Encodes and prints, without making the JSON as a tree where the encoding needs none. There is no text when a note
 * is an error. May throw a `LimitError`.
 */
export function encodeAsText(
  root: Value,
  encoding: Encoding,
  options: WriteOptions,
): { text: string | undefined; notes: WriteNote[] } {
  const writer = new Writer(root, encoding, options);
  const { notes } = writer;
  const style = styleFor(encoding, options, root);
  if (writer.needsTree) {
    const json = writer.run();
    return { text: notes.some(isError) ? undefined : printJson(json, style), notes };
  }
  const output = new JsonText(style);
  writer.writeTo(output);
  return { text: notes.some(isError) ? undefined : output.printer.finish(), notes };
}

export function placeNotes(root: Value, notes: WriteNote[]): PlacedNote[] {
  if (notes.length === 0) return [];
  const wanted = new Set<Value>();
  for (const note of notes) {
    for (let step: Lineage | undefined = note.at; step && !wanted.has(step.value); step = step.outer)
      wanted.add(step.value);
  }
  const trails = findNodes(root, wanted);
  return notes.map(({ at, ...note }) => {
    let held: Lineage | undefined = at;
    while (held && !trails.has(held.value)) held = held.outer;
    let spelled = held;
    while (spelled && spelled.value.start < 0) spelled = spelled.outer;
    const value = held?.value ?? root;
    return { ...note, value, trail: trails.get(value), span: spelled?.value ?? NOWHERE };
  });
}

export function noteFinding(note: PlacedNote, root: Value, encoding: Encoding): Finding {
  const path = pathOf(root, addressOf(note.trail));
  const message = note.exception
    ? `${encoding.library.name} raises ${note.exception} at ${path}: ${note.message}.`
    : note.message;
  return {
    severity: note.severity,
    code: note.code,
    message,
    path,
    start: note.span.start,
    end: note.span.end,
  };
}

/** The library's own layout with the caller's choices laid over it. */
export function styleFor(encoding: Encoding, options: WriteOptions, root?: Value): JsonStyle {
  const { indent, asciiOnly, escapeSlash } = options;
  const style: JsonStyle = Object.assign({}, encoding.style, encoding.restyle?.(options));
  style.preamble = root && encoding.preamble?.(root, options);
  style.asciiOnly = asciiOnly ?? style.asciiOnly;
  style.escapeSlash = escapeSlash ?? style.escapeSlash;
  if (indent === undefined) return style;
  if (indent === 'compact') return Object.assign(style, { indent: undefined, comma: ',', colon: ':' });
  return Object.assign(style, {
    indent: typeof indent === 'number' ? ' '.repeat(indent) : indent,
    comma: ',',
    colon: ': ',
  });
}
