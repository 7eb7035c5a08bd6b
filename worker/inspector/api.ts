import { codeFor, customTypeFault } from '../../src/codec/code/generate.ts';
import { encodingById, needEncodings } from '../../src/codec/encodings/registry.ts';
import { addressOfMatch, pathOfMatch } from '../../src/codec/query/matches.ts';
import { ENCODING_IDS } from '../../src/codec/value/ids.ts';
import { LatePart } from '../../src/codec/value/late-parts.ts';
import { dereference } from '../../src/codec/value/members.ts';
import type { CustomType, Value } from '../../src/codec/value/model.ts';
import { addressAt, pathOf, valueAt, type Address } from '../../src/codec/value/paths.ts';
import { shorten } from '../../src/codec/value/strings.ts';
import { hasItems, visit } from '../../src/codec/value/walk.ts';
import { MOST_SUGGESTED_TYPES, MOST_TABLE_COLUMNS } from '../limits.ts';
import type { Session } from '../session.ts';
import { changeRowOf, changeRows, textPair } from './changes.ts';
import { detailOf, gridOf, hexRows } from './details.ts';
import { extractMatches, extractValue, jsonFile, withinLimits } from './extract/extract.ts';
import { pathCode } from './extract/path-code.ts';
import { Matrix } from './matrix.ts';
import type { InspectorApi, Search } from './protocol.ts';
import { findPath, search, type Found } from './search.ts';
import { Shape } from './shape/shape.ts';
import { NO_ROWS, rowsOf, summarise } from './summary.ts';
import { csvOf } from './table/csv.ts';
import { isRecordList, recordListNear } from './table/records.ts';
import { Table } from './table/table.ts';
import { TagList } from './tags.ts';
import { Tree } from './tree.ts';

const adviceCode = new LatePart('advice', () => import('./advice.ts'));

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
  const lastSearchOf = perValue((): { key?: string; found?: Promise<Found> } => ({}));
  const shapeOf = perValue((root) => new Shape(root, session.inspected?.language));
  const tableOf = perValue((list) =>
    hasItems(list) && isRecordList(list) ? new Table(list, session.inspected?.language) : undefined,
  );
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
  const find = (asked: Search): Promise<Found> | undefined =>
    inspect((root) => {
      const last = lastSearchOf(root);
      const key = `${asked.by} ${asked.text}`;
      if (last.key !== key)
        Object.assign(last, { key, found: search(root, asked, session.inspected?.language) });
      return last.found;
    });

  return {
    valueRows: (from, count) => inspect((root) => treeOf(root).rows(from, count)) ?? NO_ROWS,
    async countMatches(asked) {
      const found = await find(asked);
      return { total: found?.matches.length ?? 0, fault: found?.fault };
    },
    async matchRows(asked, from, count) {
      const matches = (await find(asked))?.matches ?? [];
      return rowsOf(matches.length, from, count, (index) => {
        const match = matches[index];
        return {
          ...summarise(match.value, session.inspected?.language),
          address: addressOfMatch(match),
          label: pathOfMatch(match),
          depth: 0,
        };
      });
    },
    async addressOfPath(path) {
      const address = inspect((root) => addressAt(root, path));
      if (address) return { address };
      const match = (await inspect((root) => findPath(root, path)))?.matches.at(0);
      return { address: match && addressOfMatch(match) };
    },
    async extractMatches(asked, form) {
      const found = await find(asked);
      return found && withinLimits(() => extractMatches(found.matches, form, session.inspected?.language));
    },
    extractValue(address, form) {
      const input = session.inspected;
      return input && inspectAt(address, (value) => withinLimits(() => extractValue(input, value, form)));
    },
    jsonFile: (address) =>
      inspectAt(address, (value) => withinLimits(() => jsonFile(value, session.inspected?.language))),
    extractPath: (address, language) => inspect((root) => pathCode(root, address, language)),
    shape: () => inspect((root) => shapeOf(root).summary),
    shapeRows: (onlyOdd, from, count) =>
      inspect((root) => shapeOf(root).rows(onlyOdd, from, count)) ?? NO_ROWS,
    recordListNear: (address) => inspect((root) => recordListNear(root, address)),
    async table(view) {
      const table = inspectAt(view.address, tableOf);
      const path = inspect((root) => pathOf(root, view.address));
      if (!table || !path) return undefined;
      const { list, columns } = table.records;
      const { rows, fault } = await table.arrange(view);
      return {
        path,
        fault,
        total: rows.length,
        length: list.items.length,
        columns: columns.slice(0, MOST_TABLE_COLUMNS).map((name) => shorten(name, 200)),
        hasMoreColumns: columns.length > MOST_TABLE_COLUMNS,
      };
    },
    tableRows: async (view, from, count) =>
      inspectAt(view.address, tableOf)?.rows(view, from, count) ?? NO_ROWS,
    async tableCsv(view, reader) {
      const table = inspectAt(view.address, tableOf);
      if (!table) return undefined;
      const { rows } = await table.arrange(view);
      return withinLimits(() => csvOf(table.records, rows, reader, session.inspected?.language));
    },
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
    matrixLanguage: () => (session.written?.language === 'json' ? undefined : session.written?.language),
    advice: async () =>
      session.outputs && adviceCode.get().adviceFor(session, matrixOf(session.outputs.exact.value)),
    async matrixRow(id) {
      // The other rows follow, and would each wait for a round of its own.
      needEncodings(ENCODING_IDS);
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
      return output && codeFor(output.value, output.encoding, session.written?.types ?? [], output.options);
    },
    customTypeFault,
    undeclaredTypes: () => inspect(undeclaredTypes) ?? [],
  };
}
