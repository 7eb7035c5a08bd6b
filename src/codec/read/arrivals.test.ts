import { expect, it } from 'vitest';
import { read, write } from '../index.ts';
import { rowsOf } from '../testing/rows.ts';

// Model-written pastes in the styles of logs, terminals, shells and config files, with model-labelled outcomes.
const ROWS = rowsOf('testing/arrivals.jsonl', import.meta.url);

it.each(ROWS.filter((row) => !row.refusedAs))('reads $input', ({ input, steps, json, problems = [] }) => {
  const result = read(input);
  const taken = result.steps.filter(({ stage }) => stage === 'wrapper' || stage === 'syntax');
  const said = result.problems.filter(({ severity, code }) => severity !== 'info' || code === 'close-call');
  expect({
    steps: taken.map(({ id }) => id).join(' '),
    json: write(result.value, 'plain', { indent: 'compact', asciiOnly: false }).text,
    problems: [...new Set(said.map(({ code }) => code))],
  }).toEqual({ steps, json, problems });
});

it.each(ROWS.filter((row) => row.refusedAs))('names $input in one message', ({ input, refusedAs }) => {
  const { value, problems } = read(input);
  expect(value).toBeUndefined();
  expect(problems).toMatchObject([{ severity: 'error', message: expect.stringContaining(refusedAs) }]);
});
