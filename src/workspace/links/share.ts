import type { PlaygroundDocument } from '../document.ts';
import type { Example } from '../examples/example.ts';
import { store } from '../stored/stored-document.ts';
import { toJson } from '../stored/stored-json.ts';
import { pack } from './packed.ts';

function isUnchanged(document: PlaygroundDocument, original: PlaygroundDocument): boolean {
  return (
    document.input.content === original.input.content && toJson(store(document)) === toJson(store(original))
  );
}

/** The part of a fragment that opens this document, or nothing when it is too large for a link. */
export function documentPartFor(document: PlaygroundDocument, example?: Example): string | undefined {
  return example && isUnchanged(document, example.document) ? `example=${example.id}` : pack(document);
}
