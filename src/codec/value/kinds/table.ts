import type { Container, Leaf, Referent } from '../model.ts';
import { COLLECTIONS } from './collections.ts';
import { NUMBERS } from './numbers.ts';
import { OBJECTS } from './objects.ts';
import type { ContainerRow, LeafRow, Rows } from './row.ts';
import { TEXTS } from './texts.ts';
import { TIMES } from './times.ts';

const KINDS: Rows = { ...NUMBERS, ...TEXTS, ...TIMES, ...COLLECTIONS, ...OBJECTS };
/** The diff asks at every node, and a Map answers sooner than an object does for a key that varies. */
const ROWS = new Map(Object.entries(KINDS));

/** The row of a value's kind. */
export function kindOf(value: Leaf): LeafRow<Leaf>;
export function kindOf(value: Container): ContainerRow<Container>;
export function kindOf(value: Referent): LeafRow<Referent> | ContainerRow<Referent>;
export function kindOf(value: Referent): unknown {
  return ROWS.get(value.kind);
}
