import { read } from 'roundtrip-playground';
import { readCleanly } from './codec.ts';
import { apiRecords, MB } from './documents.ts';
import { ms, race, times, type Figure } from './figures.ts';
import { inspectedOrders, javascriptOrders, pythonOrders } from './printed-documents.ts';

const SIZE = 10 * MB;

/** What it costs, per byte, that a text is not JSON. Each syntax is detected. */
export function syntaxFigures(): Figure[] {
  const [json, python] = [apiRecords(SIZE), pythonOrders(SIZE)];
  const [source, printed] = [javascriptOrders(SIZE), inspectedOrders(SIZE)];
  const rows: [work: string, text: string, run: () => unknown][] = [
    ['Python made of calls', python, () => readCleanly(python, 'python')],
    ['the same, as dataclasses', python, () => read(python, { classes: { '*': 'dataclass' } })],
    ['JavaScript source', source, () => readCleanly(source, 'javascript')],
    ["Node's `util.inspect`", printed, () => readCleanly(printed, 'javascript')],
  ];
  const contenders = Object.fromEntries(rows.map(([work, , run]) => [work, run]));
  const time = race<string>({ json: () => readCleanly(json, 'json'), ...contenders }, 5);
  return rows.map(([work, text]) => ({
    work: `\`read\`, ${work}`,
    measured: `${ms(time[work])}: ${times(time[work] / text.length / (time.json / json.length))} our JSON read, per byte`,
  }));
}
