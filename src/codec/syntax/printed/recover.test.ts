import { describe, expect, test } from 'vitest';
import { read } from '../../index.ts';
import { codesOf, compact, errorsOf, fixed } from '../../read/testing/results.ts';

const raw = String.raw;

// prettier-ignore
const PRINTED = {
  Ruby: [
    ['{id: 4, name: "Ada", note: nil}', '{"id":4,"name":"Ada","note":null}'],
    ['{:id=>4, :role=>:admin,\n :l=>[:"x y", 0.15e2]}', '{"id":4,"role":"admin","l":["x y",0.15e2]}'],
    [raw`{"a" => "\e\u00e9\#{x}", "b c": 2, 3 => 1..5}`, raw`{"a":"\u001bé#{x}","b c":2,"3":"1..5"}`],
    ['=> {:at=>2030-01-02 03:04:05 +0000}', '{"at":"2030-01-02 03:04:05 +0000"}'],
    ['[#<User id: 1, name: nil>, #<Box:0x000055d5 @a=[:x]>]', '[{"id":1,"name":null},{"a":["x"]}]'],
    ['[#<struct Point x=1>, #<Set: {1, 2}>, #<Object:0x01>]', '[{"x":1},[1,2],"#<Object:0x01>"]'],
    ['#<ActionController::Parameters {"a"=>"1"} permitted: false>', '{"a":"1"}'],
  ],
  PHP: [
    ["['id' => 4, 'name' => 'Ada']", '{"id":4,"name":"Ada"}'],
    [raw`array('a' => array(1, 2), 'b' => NULL, "c" => "\d\n")`, raw`{"a":[1,2],"b":null,"c":"\\d\n"}`],
    ["array (\n  0 => \n  (object) array(\n     'n' => 'it\\'s\nok',\n  ),\n)", raw`[{"n":"it's\nok"}]`],
    ["\\App\\User::__set_state(array(\n   'id' => 1,\n))", '{"id":1}'],
    ["<?php\nreturn [\n  // next\n  5 => 'a',\n  'b',\n];", '{"5":"a","6":"b"}'],
  ],
  // The first five are as OpenJDK 17 printed them.
  Java: [
    ['{id=4, addr=12 High Street, Leeds, url=https://example.com/a?b=1&c=2, empty=, none=null, f=1.0E10, zip=007}',
      '{"id":4,"addr":"12 High Street, Leeds","url":"https://example.com/a?b=1&c=2","empty":"","none":null,"f":1.0E10,"zip":"007"}'],
    ['Order[id=4, name=Ada, lines=[Line[sku=k9, qty=2, price=1.10]], meta={}, note=Optional.empty]',
      '{"id":4,"name":"Ada","lines":[{"sku":"k9","qty":2,"price":1.10}],"meta":{},"note":null}'],
    ["[Order[id=5, name=O'Neil (jr), lines=[], meta={s=OPEN}, note=Optional[x]]]",
      `[{"id":5,"name":"O'Neil (jr)","lines":[],"meta":{"s":"OPEN"},"note":"x"}]`],
    ['{z=2030-01-02T03:04+01:00[Europe/Paris]}', '{"z":"2030-01-02T03:04+01:00[Europe/Paris]"}'],
    ['{Content-Type=[application/json; charset=utf-8], arr=[I@4c39bec8, n=None[]}',
      '{"Content-Type":["application/json; charset=utf-8"],"arr":"[I@4c39bec8","n":{}}'],
    ['[Order(id=4, name=Ada), Order(id=5, name=Bo)]', '[{"id":4,"name":"Ada"},{"id":5,"name":"Bo"}]'],
    ["Order{id=4, name='Ada, B', tags=[x]}", '{"id":4,"name":"Ada, B","tags":["x"]}'],
    ['com.shop.Order@1b6d3586[id=4,note=<null>]', '{"id":4,"note":null}'],
    ['Order(total=12.50, note=null)\nOrder(total=1, note=x)', '[{"total":12.50,"note":null},{"total":1,"note":"x"}]'],
    ['{msg=[WARN] disk full, n=2}', '{"msg":"[WARN] disk full","n":2}'],
  ],
  Dart: [
    ['{id: 1, site: https://example.com/a, ok: true}', '{"id":1,"site":"https://example.com/a","ok":true}'],
    ['[{title: Buy milk, eggs, at: 2030-01-02 10:00:00.000, tags: {a, b}, e: }]',
      '[{"title":"Buy milk, eggs","at":"2030-01-02 10:00:00.000","tags":["a","b"],"e":""}]'],
    ["flutter: User(id: 1, boss: Instance of 'User')", `{"id":1,"boss":"Instance of 'User'"}`],
  ],
};

describe.each(Object.entries(PRINTED))('%s', (language, rows) => {
  test.each(rows)('%j', (text, json) => {
    const result = read(text);
    expect(errorsOf(result)).toMatchObject([
      { code: 'other-language', message: expect.stringContaining(language) },
    ]);
    expect(compact(result.value)).toBe(json);
    const converted = read(fixed(text, result), { syntax: 'json' });
    expect([errorsOf(converted), compact(converted.value)]).toEqual([[], json]);
  });
});

test.each([
  "[Order(id=4, name='Ada')]",
  'Order(id=4, at=date(2030, 1, 2), tz=UTC)',
  '{a: 1, b: undefined}',
  "{a: 'x', b: 0x1F}",
  '{"a": "x => y, nil" "b": 1}',
  '{"a"::true}',
])('%j is not taken for one of them', (text) => expect(codesOf(read(text))).not.toContain('other-language'));

test('a cut is reported beside the language, and one fix mends both', () => {
  const text = '{a=1, b=[1, 2';
  const result = read(text);
  expect([codesOf(result), fixed(text, result)]).toEqual([
    ['other-language', 'truncated'],
    '{"a": 1, "b": [1, 2]}',
  ]);
});

test('the message says what is guessed, left out or not shown', () => {
  const [{ message }] = read('Job[by=java.lang.Object@7494f96a]').problems;
  expect(message).toMatch(/is a guess.*classes are left out.*java\.lang\.Object@7494f96a holds/);
});
