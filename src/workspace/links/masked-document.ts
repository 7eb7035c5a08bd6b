import type { MaskedParts, MaskedSide } from '../../../worker/mask/protocol.ts';
import { EMPTY_DOCUMENT, EMPTY_INPUT, type InputDocument, type PlaygroundDocument } from '../document.ts';

// No member is copied by spreading. One that is added later is then left out, or is a type error here, until
// someone has decided whether it can hold a value.

function maskedInput(original: InputDocument, side: MaskedSide | undefined): InputDocument {
  if (!side) return EMPTY_INPUT;
  return {
    content: side.text,
    files: Object.entries(side.files).map(([name, text]) => ({ name, text })),
    syntax: side.syntax ?? EMPTY_INPUT.syntax,
    encoding: side.encoding ?? EMPTY_INPUT.encoding,
    env: side.env,
    answers: side.answers,
    unwrapStrings: side.unwrapStrings,
    delimiters: side.delimiters ?? EMPTY_INPUT.delimiters,
    keepWrappers: EMPTY_INPUT.keepWrappers,
    platform: original.platform,
    keepVars: original.keepVars,
    idNumbering: original.idNumbering,
  };
}

/** The document for a masked link. Of the original it has only settings that are flags, counts or ids. */
export function maskedDocument(original: PlaygroundDocument, parts: MaskedParts): PlaygroundDocument {
  return {
    input: maskedInput(original.input, parts.input),
    other: maskedInput(original.other, parts.other),
    classes: parts.classes ?? EMPTY_DOCUMENT.classes,
    customTypes: parts.customTypes ?? EMPTY_DOCUMENT.customTypes,
    library: parts.library ?? EMPTY_DOCUMENT.library,
    title: '',
    note: '',
    mode: original.mode,
    exact: original.exact,
    compat: original.compat,
    adapts: original.adapts,
    numbers: original.numbers,
    releases: original.releases,
    output: original.output,
  };
}
