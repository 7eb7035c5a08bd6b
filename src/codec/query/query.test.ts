import { expect, test } from 'vitest';
import { query, read, write } from '../index.ts';

const found = (text, path) => {
  const { matches, problems } = query(read(text).value, path);
  expect(problems).toEqual([]);
  return matches.map((match) => `${match.path}=${write(match.value, 'plain').text}`).join(' ');
};

const SHOP =
  '{"rows": [{"n": 1, "tags": ["a"]}, {"n": 2, "b": true}, {"n": 3, "b": true, "tags": []}], "least": 2}';

test.each([
  [SHOP, '$.rows[::-2].n', '$.rows[2].n=3 $.rows[0].n=1'],
  [SHOP, '$..tags[-1]', '$.rows[0].tags[0]="a"'],
  [SHOP, '$.rows[?@.n >= $.least && @.b && @.tags].n', '$.rows[2].n=3'],
  [SHOP, '$.rows[?length(@.tags) == 1 || count(@.*) == 2].n', '$.rows[0].n=1 $.rows[1].n=2'],
  [SHOP, "$..[?match(@, '[a-c]')]", '$.rows[0].tags[0]="a"'],
  ['{"2": 1.10, "1": 0, "a b": 3}', '$.*', '$["2"]=1.10 $["1"]=0 $["a b"]=3'],
  ['[9007199254740992, 9007199254740993]', '$[?@ == 9007199254740993]', '$[1]=9007199254740993'],
  ['[9007199254740992, 9007199254740993]', '$[?@ < 9007199254740993]', '$[0]=9007199254740992'],
  ['[-1e400, -2e400, 0.0, -0]', '$[?@ < -1e400 || @ == 0]', '$[1]=-2e400 $[2]=0.0 $[3]=-0'],
  ['[{"a": 1, "b": [2]}, {"b": [2.0], "a": 1}, {"a": 1}]', '$[?@ == $[0]].a', '$[0].a=1 $[1].a=1'],
  ["[Decimal('12.50'), Decimal('3')]", '$[?@ > 10]', '$[0]=12.50'],
  ['[date(2030, 1, 2), date(2029, 1, 2)]', "$[?@ > '2030']", '$[0]="2030-01-02"'],
  ['[Point(x=1, y=(2, 3))]', '$[0].y[1]', '$[0].y[1]=3'],
  ['[Point(x=1, y=2)]', '$[0][1]', '$[0].y=2'],
  ["{1: {'a'}}", "$['1'][0]", '$[1][0]="a"'],
  ["{'m': array([[1, 2], [3, 4]])}", '$.m[*][1]', '$.m[0][1]=2 $.m[1][1]=4'],
  ['[7, [...]]', '$..[0]', '$[0]=7'],
  ['[7, [...]]', '$[?@ == $][0]', '$[1][0]=7'],
])('in %s, %s finds %s', (text, path, wanted) => {
  expect(found(text, path)).toBe(wanted);
});

test('a match keeps its type', () => {
  expect(query(read("{'fee': Decimal('1.10')}").value, '$.fee').matches[0].value.kind).toBe('decimal');
});

test.each([
  ['$.rows[?@.n = 1]', 'bad-query'],
  ['$[?length(@.*) > 1]', 'bad-query'],
  ['rows', 'bad-query'],
  ['', 'bad-query'],
  [7, 'bad-input'],
  [`$[?${'('.repeat(100_000)}`, 'bad-query'],
])('a query that cannot run is a problem (%#)', (path, code) => {
  expect(query(read('[]').value, path)).toMatchObject({ matches: [], problems: [{ code, line: 1 }] });
});

test('a fault is placed in the query', () => {
  expect(query(read('[]').value, '$.rows[?@.n = 1]').problems[0].column).toBe(13);
});

test('descent reaches the bottom of 990 levels', () => {
  expect(query(read(`${'['.repeat(990)}5${']'.repeat(990)}`).value, '$..[?@ == 5]').matches).toHaveLength(1);
});
