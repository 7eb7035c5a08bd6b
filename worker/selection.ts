import type { Value } from '../src/codec/value/model.ts';
import { addressOf, findNodes, pathOf, valuesAlong, type Address } from '../src/codec/value/paths.ts';
import { typeName } from '../src/codec/value/type-names.ts';
import { nodeAtCursor, settleCursor } from './cursor.ts';
import type { Input } from './input.ts';
import type { Cursor, Selection } from './protocol.ts';
import type { Session } from './session.ts';

function addressInInput(
  input: Input,
  root: Value,
  file: string | undefined,
  offset: number,
): Address | undefined {
  const source = input.source(file);
  if (!source) return undefined;
  const local = settleCursor(source.text, offset);
  const node = nodeAtCursor(root, {
    offset: local.offset + source.base,
    lineEnd: local.lineEnd + source.base,
  });
  return node && addressOf(findNodes(root, new Set([node])).get(node));
}

export function select(session: Session, cursor: Cursor): Selection | undefined {
  const { inputs, outputs, inspected } = session;
  const inOutput = cursor.in === 'exact' || cursor.in === 'compat';
  const root = inOutput ? outputs?.exact.value : inspected?.reading.value;
  if (!root || !inspected) return undefined;

  let address: Address | undefined;
  if (cursor.in === 'inspector') address = cursor.address;
  else if (cursor.in !== 'input') address = outputs?.[cursor.in].addressAtCursor(cursor.offset);
  else if (inspected === inputs.input) address = addressInInput(inspected, root, cursor.file, cursor.offset);
  if (!address) return undefined;

  const values = valuesAlong(root, address);
  const held = address.slice(0, values.length - 1);
  const path = pathOf(root, held);
  // Stale outputs are of an older value, in which the same address may be something else.
  const sameIn = (other: Value | undefined): other is Value =>
    other !== undefined && (other === root || pathOf(other, held) === path);
  const current = inputs.input?.reading.value;
  const spelled = sameIn(current)
    ? valuesAlong(current, held).findLast((value) => value.start >= 0)
    : undefined;
  const written = sameIn(outputs?.exact.value) ? outputs : undefined;
  return {
    address: held,
    path,
    type: typeName(values[values.length - 1], inspected.language),
    input: spelled && inputs.input?.locate(spelled),
    exact: written?.exact.isShown ? written.exact.spanOf(held) : undefined,
    compat: written?.compat.isShown ? written.compat.spanOf(held) : undefined,
  };
}
