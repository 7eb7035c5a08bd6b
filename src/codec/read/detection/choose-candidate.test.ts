import { describe, expect, it } from 'vitest';
import { read } from '../../index.ts';
import { chooseCandidate } from './choose-candidate.ts';
import { proposeCandidates } from './propose-candidates.ts';

const candidatesOf = (text) => proposeCandidates({ text, options: {} }, undefined);

describe('choosing a candidate', () => {
  it.each([
    ['valid JSON', '{"a": 1}', 'json', ['json']],
    ['plain damage, which no lenient syntax is offered', '{"a": 1 "b": 2}', 'json', ['json']],
    ['a claim on valid JSON', '{"jsn_vars": {"a": 1}}', 'jsn', ['jsn']],
    ['the first clean rival', "{'a': 1}", 'python', ['json', 'python']],
    ['a rival that is no better than JSON', '{"a": .5x}', 'json', ['json', 'json5']],
    ['prose', 'Dear reader, hello.', undefined, ['json']],
  ])('parses no more than it needs for %s', (_, text, winner, expected) => {
    const asked = [];
    function* watched() {
      for (const candidate of candidatesOf(text)) {
        asked.push(candidate.syntax.id);
        yield candidate;
      }
    }
    expect(chooseCandidate(watched())?.winner.syntax.id).toBe(winner);
    expect(asked).toEqual(expected);
  });

  it('has the other readings to give, with what speaks against them', () => {
    expect([...candidatesOf('{"jsn_vars": {"a": 1}}')].slice(0, 2)).toMatchObject([
      { syntax: { id: 'jsn' }, sign: 'it has a jsn_vars member', faults: 0 },
      { syntax: { id: 'json' }, sign: 'it is valid JSON', objection: 'jsn claims it' },
    ]);
  });

  it('places a problem with an option at the start, even when there is no text to read', () => {
    expect(read('', { encoding: 'nope' }).problems).toMatchObject([
      { code: 'unknown-encoding', start: 0, end: 0 },
      { code: 'empty' },
    ]);
  });
});
