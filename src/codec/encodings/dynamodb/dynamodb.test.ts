import { describe, expect, test } from 'vitest';
import { read, roundtrip, write } from '../../index.ts';
import { codesOf } from '../../read/testing/results.ts';
import { pythonRepr } from '../../syntax/python/print.ts';
import { pythonValue, withSeverity } from '../../testing/fixtures.ts';

const KEY = '{"pk": {"S": "a"}}';

describe('what AWS hands out opens unasked, and what surrounds the items stays', () => {
  test.each([
    [
      `{"Item": ${KEY}, "ConsumedCapacity": {"CapacityUnits": 0.5}}`,
      "{'Item': {'pk': 'a'}, 'ConsumedCapacity': {'CapacityUnits': 0.5}}",
    ],
    [
      `{"Items": [${KEY}], "Count": 1, "LastEvaluatedKey": ${KEY}}`,
      "{'Items': [{'pk': 'a'}], 'Count': 1, 'LastEvaluatedKey': {'pk': 'a'}}",
    ],
    [
      `{"Responses": {"orders": [${KEY}]}, "UnprocessedKeys": {}}`,
      "{'Responses': {'orders': [{'pk': 'a'}]}, 'UnprocessedKeys': {}}",
    ],
    [`{"orders": [{"PutRequest": {"Item": ${KEY}}}]}`, "{'orders': [{'PutRequest': {'Item': {'pk': 'a'}}}]}"],
    [
      `{"Records": [{"eventName": "MODIFY", "dynamodb": {"Keys": ${KEY}, "NewImage": {"n": {"N": "2"}}, "OldImage": {"n": {"NULL": true}}, "SizeBytes": 9}}]}`,
      "{'Records': [{'eventName': 'MODIFY', 'dynamodb': {'Keys': {'pk': 'a'}, 'NewImage': {'n': Decimal('2')}, 'OldImage': {'n': None}, 'SizeBytes': 9}}]}",
    ],
    [`{"Item": ${KEY}}\n{"Item": ${KEY}}\n`, "[{'Item': {'pk': 'a'}}, {'Item': {'pk': 'a'}}]"],
    ["{'Item': {'pk': {'S': 'a'}, 'raw': {'B': b'Hi'}}}", "{'Item': {'pk': 'a', 'raw': b'Hi'}}"],
    [
      '{"ns": {"NS": ["1", "2.50"]}, "bs": {"BS": ["SGk="]}}',
      "{'ns': {Decimal('1'), Decimal('2.50')}, 'bs': {b'Hi'}}",
    ],
    ['{"L": [{"BOOL": false}, {"M": {}}]}', '[False, {}]'],
    [
      '{"M": {"M": {"S": {"S": "an attribute may be named like a type"}}}}',
      "{'M': {'S': 'an attribute may be named like a type'}}",
    ],
  ])('%s', (text, meaning) => {
    const { encoding, value, problems } = read(text);
    expect([encoding, pythonRepr(value!), problems]).toEqual(['dynamodb', meaning, []]);
  });
});

test.each([
  '{"size": {"S": "small"}}',
  '{"shirt": {"S": 3}, "hat": {"M": 5}}',
  '{"Items": [{"stock": {"S": "1", "M": "2", "L": "3"}}]}',
  '{"Items": [{"name": "tee", "size": {"S": "small"}}], "Key": "a"}',
  '{"A": {"B": "edge"}, "C": {"B": "edge"}}',
  '{"north": {"N": "up"}, "south": {"N": "down"}}',
  '{"Item": {}, "Items": [], "Keys": [{}]}',
])('%s is ordinary data', (text) => {
  expect(read(text).encoding).toBe('none');
});

test.each([
  ['{"N": "12 kg"}', '"12 kg"'],
  ['{"S": 5}', '5'],
  ['{"L": [{"S": "a"}, 7]}', '7'],
  ['{"BS": ["#"]}', '"#"'],
])('the attribute %s is an error at %s, and the rest opens', (attribute, fault) => {
  const text = `{"Item": {"pk": {"S": "a"}, "bad": ${attribute}}}`;
  const result = read(text);
  expect(withSeverity('error', result).map(({ start, end }) => text.slice(start, end))).toEqual([fault]);
  expect(pythonRepr(result.value!)).toContain("'pk': 'a'");
});

test('a number that boto3 cannot hold opens whole, with a warning', () => {
  const result = read(`{"Item": {"n": {"N": "${'7'.repeat(39)}"}}}`);
  expect(codesOf(result)).toEqual(['library-cannot-read']);
  expect(write(result.value!, 'plain').text).toContain('7'.repeat(39));
});

test('what boto3 writes and the service rejects gets a warning', () => {
  const nested = (levels: number) => `{'a': ${'['.repeat(levels - 1)}${']'.repeat(levels - 1)}}`;
  const codes = (source: string) => codesOf(write(pythonValue(source), 'dynamodb'));
  expect(['set()', "Decimal('-Infinity')", nested(33)].flatMap(codes)).toEqual(
    Array(3).fill('service-rejects'),
  );
  expect(codes(nested(32))).toEqual([]);
  expect(roundtrip(pythonValue(nested(400)), 'dynamodb').verdict).toBe('refused');
});

test('a lone attribute is only offered', () => {
  const { encoding, problems } = read(KEY);
  expect([encoding, problems.map(({ offer }) => offer?.options)]).toEqual([
    'none',
    [{ encoding: 'dynamodb' }],
  ]);
});
