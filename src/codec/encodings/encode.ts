import { printJson, type JsonStyle } from '../syntax/print-json.ts';
import { NOWHERE } from '../value/build.ts';
import type { CustomType, EnumValue, Span, Value } from '../value/model.ts';
import { addressOf, findNodes, pathOf, type Trail } from '../value/paths.ts';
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
  const obstacle = notes.find((note) => note.severity === 'error');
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

export interface Printed {
  /** Absent when a note is an error. */
  text: string | undefined;
  notes: WriteNote[];
  /** The most levels of JSON that the rules opened. */
  depth: number;
}

/** Encodes and prints, without making the JSON as a tree where the encoding needs none. May throw a `LimitError`. */
export function encodeAsText(root: Value, encoding: Encoding, options: WriteOptions): Printed {
  const writer = new Writer(root, encoding, options);
  const style = styleFor(encoding, options, root);
  let print: () => string;
  if (writer.needsTree) {
    const json = writer.run();
    print = () => printJson(json, style);
  } else {
    const output = new JsonText(style);
    writer.writeTo(output);
    print = () => output.finish();
  }
  const { notes, deepest } = writer;
  return {
    text: notes.some(({ severity }) => severity === 'error') ? undefined : print(),
    notes,
    depth: deepest,
  };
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
  const preamble = root && encoding.preamble?.(root, options);
  const style = { ...encoding.style, ...encoding.restyle?.(options), preamble };
  const escapes = { asciiOnly: asciiOnly ?? style.asciiOnly, escapeSlash: escapeSlash ?? style.escapeSlash };
  if (indent === undefined) return { ...style, ...escapes };
  if (indent === 'compact') return { ...style, ...escapes, indent: undefined, comma: ',', colon: ':' };
  return {
    ...style,
    ...escapes,
    indent: typeof indent === 'number' ? ' '.repeat(indent) : indent,
    comma: ',',
    colon: ': ',
  };
}
