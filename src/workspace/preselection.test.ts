import { expect, test } from 'vitest';
import { createApi } from '../../worker/api.ts';
import { EMPTY_DOCUMENT, INITIAL_OUTPUT } from './document.ts';
import { Preselection } from './preselection.ts';
import { requestFor } from './request.ts';

function typing() {
  const [api, preselection] = [createApi(), new Preselection()];
  return (before, content) => {
    const document = { ...before, input: { ...before.input, content } };
    const { input } = api.analyse(
      requestFor(document, { generation: 1, preferRecovered: false, secrets: {} }),
    );
    return preselection.follow(document, input, api.catalog());
  };
}

test.each([
  ['json.dumps({"total": Decimal("1")})', { compat: 'json' }],
  ['jsonpickle.encode([1])', { exact: 'jsonpickle' }],
  [
    'json.dumps([1], indent=4, ensure_ascii=False)',
    { compat: 'json', output: { compat: { layout: 4, asciiOnly: false } } },
  ],
  ["json.dumps([1], separators=(',', ':'))", { output: { compat: { layout: 'compact' } } }],
  ['json.dumps([1], default=lambda o: o.__dict__)', { compat: 'default-vars' }],
  ['json.dumps([1], cls=DjangoJSONEncoder)', { compat: 'django' }],
  ['json.dumps([1], skipkeys=True)', { library: { json: { skipkeys: true } } }],
  ['jsonpickle.encode([1], keys=True)', { exact: 'jsonpickle', library: { jsonpickle: { keys: true } } }],
  ['jsonpickle.encode([1], unpicklable=False)', { compat: 'jsonpickle-plain' }],
  [
    'orjson.dumps([1], option=orjson.OPT_SORT_KEYS | orjson.OPT_NAIVE_UTC)',
    { compat: 'orjson', library: { orjson: { option: ['OPT_SORT_KEYS', 'OPT_NAIVE_UTC'] } } },
  ],
])('%s is preselected', (call, expected) => {
  expect(typing()(EMPTY_DOCUMENT, call)).toMatchObject(expected);
});

test('it is taken back with its call', () => {
  const type = typing();
  const { compat, output, library } = type(type(EMPTY_DOCUMENT, 'json.dumps([1], skipkeys=True)'), '[1]');
  expect([compat, output.compat, library]).toEqual([undefined, INITIAL_OUTPUT, {}]);
});

test('it is still the call’s after a reload, unlike a link’s own choice', () => {
  const call = 'json.dumps([1], skipkeys=True)';
  const replaced = (document) => {
    const type = typing();
    return type(type(document, call), 'orjson.dumps({1})');
  };
  const { compat, library } = replaced(structuredClone(typing()(EMPTY_DOCUMENT, call)));
  expect([compat, library]).toEqual(['orjson', {}]);
  expect(replaced({ ...EMPTY_DOCUMENT, compat: 'json' }).compat).toBe('json');
});

test('a choice made before or after it stays', () => {
  const type = typing();
  const changed = { ...type(EMPTY_DOCUMENT, 'json.dumps([1])'), compat: 'flask' };
  expect(type(changed, 'orjson.dumps([1])').compat).toBe('flask');
  const laidOut = { ...EMPTY_DOCUMENT, output: { ...EMPTY_DOCUMENT.output, compat: { layout: 'tab' } } };
  expect(typing()(laidOut, 'json.dumps([1], indent=4)').output.compat.layout).toBe('tab');
});
