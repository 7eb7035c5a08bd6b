import { codeFor, customTypeFault } from '../../src/codec/code/generate.ts';
import { encodingById } from '../../src/codec/encodings/registry.ts';
import { dereference } from '../../src/codec/value/members.ts';
import type { CustomType, Value } from '../../src/codec/value/model.ts';
import { addressOf, pathOf, valueAt, type Address, type Trail } from '../../src/codec/value/paths.ts';
import { visit } from '../../src/codec/value/walk.ts';
import { MOST_SUGGESTED_TYPES } from '../limits.ts';
import type { Session } from '../session.ts';
import { changeRowOf, changeRows, textPair } from './changes.ts';
import { detailOf, gridOf, hexRows } from './details.ts';
import { Matrix } from './matrix.ts';
import type { InspectorApi, Rows, Search, ValueRow } from './protocol.ts';
import { search } from './search.ts';
import { NO_ROWS, rowsOf, summarise } from './summary.ts';
import { TagList } from './tags.ts';
import { Tree } from './tree.ts';

/** Makes a view of a value when a tab first asks, and lets it go with the value. */
function perValue<T>(make: (root: Value) => T): (root: Value) => T {
  const views = new WeakMap<Value, T>();
  return (root) => {
    const view = views.get(root) ?? make(root);
    views.set(root, view);
    return view;
  };
}

function undeclaredTypes(root: Value): Pick<CustomType, 'name' | 'fields'>[] {
  const types = new Map<string, string[]>();
  visit(root, (value) => {
    if ('fields' in value && types.size < MOST_SUGGESTED_TYPES && !types.has(value.name))
      types.set(value.name, value.fields);
  });
  return [...types]
    .map(([name, fields]) => ({ name, fields }))
    .filter((type) => !customTypeFault({ ...type, compat: { form: 'object' } }));
}

export function inspectorApi(session: Session): InspectorApi {
  /** What the user opened and closed, replayed on each new value so that typing does not fold the tree. */
  const toggles = new Map<string, [Address, boolean]>();
  let togglesGeneration = session.generation;

  const treeOf = perValue((root) => {
    if (togglesGeneration !== session.generation) toggles.clear();
    togglesGeneration = session.generation;
    const tree = new Tree(root, session.inspected?.language);
    for (const [address, open] of toggles.values()) tree.setOpen(address, open);
    return tree;
  });
  const lastSearchOf = perValue((): { key?: string; matches: (Trail | undefined)[] } => ({ matches: [] }));
  const tagsOf = perValue((root) => session.inspected && new TagList(session.inspected, root));
  const matrixOf = perValue((root) => new Matrix(root, session.written?.language));

  const inspect = <T>(look: (root: Value) => T): T | undefined => {
    const root = session.inspected?.reading.value;
    return root && look(root);
  };
  const inspectAt = <T>(address: Address, look: (value: Value) => T): T | undefined => {
    const value = inspect((root) => valueAt(root, address));
    return value && look(dereference(value));
  };
  const matchRows = (root: Value, query: Search, from: number, count: number): Rows<ValueRow> => {
    const last = lastSearchOf(root);
    const key = `${query.by} ${query.text}`;
    if (last.key !== key)
      Object.assign(last, { key, matches: search(root, query, session.inspected?.language) });
    return rowsOf(last.matches.length, from, count, (index) => {
      const address = addressOf(last.matches[index]);
      return {
        ...summarise(valueAt(root, address) ?? root, session.inspected?.language),
        address,
        label: pathOf(root, address),
        depth: 0,
      };
    });
  };

  return {
    valueRows: (query, from, count) =>
      inspect((root) => (query ? matchRows(root, query, from, count) : treeOf(root).rows(from, count))) ??
      NO_ROWS,
    setOpen(address, open) {
      inspect((root) => treeOf(root).setOpen(address, open));
      toggles.delete(address.join());
      toggles.set(address.join(), [address, open]);
    },
    revealValue: (address) => inspect((root) => treeOf(root).reveal(address)),
    detail: (address) => inspectAt(address, detailOf),
    gridRows: (address, from, count) =>
      inspectAt(address, (value) => gridOf(value)?.rows(from, count)) ?? NO_ROWS,
    hexRows: (address, from, count) =>
      inspectAt(address, (value) => ('data' in value ? hexRows(value.data, from, count) : undefined)) ??
      NO_ROWS,
    tagRows: (from, count) => inspect((root) => tagsOf(root)?.rows(from, count)) ?? NO_ROWS,
    tagRowOf: (address) => inspect((root) => tagsOf(root)?.rowOf(address)),
    changeRows: (list, from, count) => changeRows(session, list, from, count),
    changeRowOf: (list, address) => changeRowOf(session, list, address),
    textPair: () => textPair(session),
    problemRows: (from, count) => ({
      total: session.problems.entries.length,
      rows: session.problems.rows(from, count),
    }),
    matrixTypes: () =>
      session.outputs
        ? matrixOf(session.outputs.exact.value).types.map(({ name, count }) => ({ name, count }))
        : [],
    async matrixRow(id) {
      const root = session.outputs?.exact.value;
      const encoding = encodingById(id);
      return (
        root &&
        encoding &&
        matrixOf(root).row(
          encoding,
          session.optionsFor(encoding),
          () => session.outputs?.exact.value === root,
        )
      );
    },
    code(pane) {
      const output = session.outputs?.[pane];
      return (
        output &&
        codeFor(output.value, output.encoding, session.written?.options.customTypes ?? [], output.options)
      );
    },
    customTypeFault,
    undeclaredTypes: () => inspect(undeclaredTypes) ?? [],
  };
}
