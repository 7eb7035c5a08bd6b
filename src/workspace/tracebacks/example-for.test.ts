import { expect, test } from 'vitest';
import { opened } from '../../../worker/testing/open.ts';
import { rowsOf } from '../../codec/testing/rows.ts';
import { exampleFor } from './example-for.ts';
import { failureIn } from './failure.ts';
import { mayBeTraceback } from './sign.ts';
import { SPECIMENS } from './specimens.ts';

/** What the real libraries printed, each named by its library and what it refused. */
const PRINTED = rowsOf('testing/printed.jsonl', import.meta.url);

function refusalIn(traceback) {
  const { document } = exampleFor(traceback);
  const { exact, compat } = document;
  const request = { exact, compat, releases: 'current', options: { classes: document.classes } };
  const { report } = opened(document.input.content, request);
  expect(report.input.state, document.input.content).toBe('good');
  return report.outputs[exact ? 'exact' : 'compat'];
}

test.each(PRINTED)('the example for $name is refused in the same way', ({ name, text }) => {
  const [printer, subject] = name.split(' ');
  expect(mayBeTraceback(text)).toBe(true);
  if (subject === 'nan') return expect(exampleFor(text).document.input.content).toContain('allow_nan=False');
  const { encoding, refusal } = refusalIn(text);
  expect(encoding).toBe({ simplejson: 'json', node: 'json-stringify' }[printer] ?? printer);
  expect(refusal.reason).toContain(
    { keys: 'its key', cycle: 'contains itself', view: 'bytes' }[subject] ?? subject,
  );
});

test.each([
  'json/encoder.py',
  'flask/json/provider.py',
  'django/core/serializers/json.py',
  'kombu/utils/json.py',
])('every type has an example that is refused, under %s', (file) => {
  const types = [...SPECIMENS.keys(), 'Response', 'Path', 'my_row'].filter(
    (type) => !/^(?:int|tuple|float64)$/.test(type),
  );
  const written = types.filter(
    (type) =>
      !refusalIn(`  File "${file}"\nTypeError: Object of type ${type} is not JSON serializable`).refusal,
  );
  expect(written).toEqual([]);
});

test.each([
  ["TypeError: Object of type 'Decimal' is not JSON serializable", 'Decimal'],
  ['TypeError: datetime.datetime(2012, 8, 8, 21, 46) is not JSON serializable', 'datetime'],
  ['TypeError: <shop.models.Order object at 0x7f10> is not JSON serializable', 'Order'],
  ["TypeError: b'a' is not JSON serializable", 'bytes'],
  ['TypeError at /orders/\nObject of type QuerySet is not JSON serializable', 'QuerySet'],
  ['web-1  | TypeError: Object of type set is not JSON serializable\r\nweb-1 exited', 'set'],
  ['TypeError: Object of type constructor is not JSON serializable', 'constructor'],
])('%j names %s', (text, type) => {
  expect(failureIn(text)).toMatchObject({ cause: 'type', type });
  expect(refusalIn(text).verdict).toBe('refused');
});

test('a view that calls json.dumps itself is not taken for its framework', () => {
  const text =
    'File "flask/app.py"\nFile "json/encoder.py"\nTypeError: Object of type set is not JSON serializable';
  expect(failureIn(text).library).toBe('json');
});

test.each([
  "KeyError: 'x'",
  'datetime is not JSON serializable, they say',
  "TypeError: Object of type x'); f() # is not JSON serializable",
])('%j has no example', (text) => {
  expect(exampleFor(text)).toBeUndefined();
});
