import { describe, expect, test } from 'vitest';
import { read, roundtrip, write } from '../index.ts';

const PAGE = { '*': 'dataclass' };
const valueOf = (text, classes = PAGE) => read(text, { classes, syntax: 'python' }).value;

describe('classes', () => {
  test.each([
    [undefined, '[[3, "Bo"]]'],
    [{ '*': 'dataclass' }, undefined],
    [{ '*': 'dataclass', Pupil: 'namedtuple' }, '[[3, "Bo"]]'],
    [{ '*': 'namedtuple', Pupil: 'model' }, undefined],
    [{ Pupil: 'value-enum' }, '[[3, "Bo"]]'],
  ])('under %j json.dumps gives %s', (classes, text) => {
    expect(write(read("[Pupil(id=3, name='Bo')]", { classes }).value, 'json').text).toBe(text);
  });

  test('each open class is reported once, at its first instance, and a named one is not', () => {
    const text = '[Tag(n=1),\n User(tag=Tag(n=2)), {<Size.S: 1>: Box(n=0)}]';
    const { assumptions } = read(text, { classes: { ...PAGE, Box: 'object' } });
    expect(assumptions.map(({ name, reading, line, column }) => [name, reading, line, column])).toEqual([
      ['Tag', 'dataclass', 1, 2],
      ['User', 'dataclass', 2, 2],
      ['Size', 'enum', 2, 23],
    ]);
    expect(assumptions[0].message).toBe(
      'Tag is taken to be a dataclass, but could be a namedtuple, a pydantic model or a plain object.',
    );
  });

  test('a class may be named like a member of Object', () => {
    expect(read('constructor(a=1)', { classes: PAGE, syntax: 'python' }).assumptions).toMatchObject([
      { reading: 'dataclass' },
    ]);
  });

  test('a cycle through an instance survives its reading, and rules out a namedtuple', () => {
    const { value, assumptions } = read('Node(next=...)', { classes: PAGE });
    expect(value.items[0].target).toBe(value);
    expect(assumptions[0].choices).not.toContain('namedtuple');
  });

  test('a reading that does not exist is a wrong call', () => {
    expect(read('1', { classes: { User: 'struct' } }).problems).toMatchObject([{ code: 'bad-option' }]);
  });
});

describe('certain', () => {
  test.each([
    ["{'a': Decimal('1')}", 'json', 'refused', true],
    ['[User(id=1)]', 'json', 'refused', false],
    ['[User(id=1)]', 'jsonpickle', 'lossless', false],
    ['[User(id=1)]', 'plain', 'changed', true],
    ['[User(id=1), date(2030, 1, 1)]', 'json', 'refused', true],
    ['[User(born=date(2030, 1, 1))]', 'json', 'refused', true],
    ['[<Size.S: 1>]', 'json', 'refused', false],
    ['[<Size.S: (1, 2)>]', 'json', 'refused', true],
    ['{<Size.S: 1>: 2}', 'json', 'refused', false],
    ['[User(size=<Size.S: 1>)]', 'json', 'refused', false],
    ['[<shop.User object at 0x7f00>]', 'json', 'refused', true],
    ['[<shop.User object at 0x7f00>]', 'default-str', 'changed', false],
    ['[<map object at 0x7f00>]', 'default-str', 'changed', true],
    ["[Wrapper('a'), {1}]", 'json', 'refused', true],
    ["[Wrapper('a')]", 'plain', 'changed', false],
  ])('%s through %s is %s, with certain %s', (text, encoding, verdict, certain) => {
    expect(roundtrip(valueOf(text), encoding)).toMatchObject({ verdict, certain });
  });

  test('a class that the user has named is certain', () => {
    expect(roundtrip(valueOf('[User(id=1)]', { User: 'dataclass' }), 'json').certain).toBe(true);
  });

  test.each([
    ['[<shop.User object at 0x7f00>]', 'jsonpickle'],
    ['array([0, 1, ..., 9998, 9999])', 'json-tricks'],
    ["[Wrapper('a')]", 'json'],
    ["[Wrapper('a')]", 'default-str'],
    ["{Wrapper('a'): 1}", 'json'],
  ])('%s gets no bytes from %s, and a word on what to print', (text, encoding) => {
    const problems = [{ code: 'unknown-value', message: expect.stringMatching(/print/i) }];
    expect(write(valueOf(text), encoding)).toEqual({ problems: [expect.objectContaining(problems[0])] });
    expect(roundtrip(valueOf(text), encoding)).toMatchObject({
      verdict: 'refused',
      certain: false,
      problems,
    });
  });

  test.each([
    ["Wrapper('https://example.com/')", '"https://example.com/"'],
    ["scalar(0.25, device='cuda:0')", '0.25'],
  ])('plain writes the wrapper %s as its argument', (text, json) => {
    expect(write(valueOf(text), 'plain').text).toBe(json);
  });
});
