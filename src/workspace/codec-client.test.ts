import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { CodecClient } from './codec-client.ts';

/** A client whose workers answer only when the test says so. */
function setUp() {
  const workers = [];
  const listener = { report: vi.fn(), progress: vi.fn(), failure: vi.fn() };
  const client = new CodecClient((crash) => {
    const worker = { calls: [], files: [], closed: false, crash };
    workers.push(worker);
    return {
      api: {
        glance: async () => ({}),
        readAhead: async (_, file) => void worker.files.push(file),
        catalog: () => new Promise((resolve) => (worker.comeFree = resolve)),
      },
      analyse: (request, onProgress) =>
        new Promise((resolve) => worker.calls.push({ request, onProgress, resolve })),
      close: () => (worker.closed = true),
    };
  }, listener);
  const type = (content) => client.analyse({ generation: 1, input: { content, options: {} } });
  const answer = (worker, call, name, state = 'good') => {
    workers[worker].calls[call].resolve({ name, input: { state } });
    return vi.advanceTimersByTimeAsync(0);
  };
  const sent = (worker) => workers[worker].calls.map(({ request }) => request.input.content);
  const reported = () => listener.report.mock.calls.map(([report]) => report.name);
  return { client, workers, listener, type, answer, sent, reported };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('only the newest text is sent next, and only its answer is shown', async () => {
  const { type, answer, sent, reported } = setUp();
  ['a', 'ab', 'abc'].forEach(type);
  await answer(0, 0, 'for a');
  await answer(0, 1, 'for abc');
  expect([sent(0), reported()]).toEqual([['a', 'abc'], ['for abc']]);
});

test('text that the worker already has is not sent again', async () => {
  const { type, answer, sent } = setUp();
  type('a');
  await answer(0, 0);
  type('a');
  expect(sent(0)).toEqual(['a', undefined]);
});

test('new text ends slow work, whose late answer is dropped', async () => {
  const { type, answer, workers, reported } = setUp();
  type('slow');
  type('new');
  await vi.advanceTimersByTimeAsync(600);
  await answer(1, 0, 'for new');
  await answer(0, 0, 'for slow');
  expect([workers[0].closed, reported()]).toEqual([true, ['for new']]);
});

test('a silent worker is replaced, and a second silence is a failure', async () => {
  const { type, sent, listener } = setUp();
  type('text');
  await vi.advanceTimersByTimeAsync(6000);
  expect(sent(1)).toEqual(['text']);
  expect(listener.failure).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(70_000);
  expect(listener.failure).toHaveBeenCalledExactlyOnceWith('it stopped answering');
});

test('progress keeps a slow worker alive', async () => {
  const { type, workers } = setUp();
  type('text');
  for (let beat = 0; beat < 5; beat++) {
    await vi.advanceTimersByTimeAsync(4000);
    workers[0].calls[0].onProgress({ size: 0 });
  }
  expect(workers).toHaveLength(1);
});

test('a new worker is shown the last good text before the broken one is reported', async () => {
  const { type, answer, workers, sent, reported } = setUp();
  type('good');
  await answer(0, 0, 'first');
  type('broken');
  workers[0].crash('out of memory');
  await answer(1, 0, 'without history', 'partial');
  await answer(1, 1, 'replay');
  await answer(1, 2, 'stale', 'partial');
  expect([sent(1), reported()]).toEqual([
    ['broken', 'good', 'broken'],
    ['first', 'stale'],
  ]);
});

test('a query that holds up new text is given up with its worker', async () => {
  const { client, type, sent } = setUp();
  const query = client.query(() => new Promise(() => undefined));
  type('text');
  await vi.advanceTimersByTimeAsync(600);
  expect([await query, sent(1)]).toEqual([undefined, ['text']]);
});

test('new text ends slow work that began behind a query, once that query has been answered', async () => {
  const { client, type, workers, sent } = setUp();
  const query = client.query(async () => 'answer');
  type('slow');
  await query;
  type('new');
  await vi.advanceTimersByTimeAsync(600);
  expect(workers[0].closed).toBe(true);
  expect(sent(1)).toEqual(['new']);
});

test('slow work that is still wanted goes on after the query ahead of it', async () => {
  const { client, type, workers } = setUp();
  void client.query(async () => 'answer');
  type('slow');
  await vi.advanceTimersByTimeAsync(600);
  expect(workers.map(({ closed }) => closed)).toEqual([false]);
});

test('a file that the worker has read ahead is not sent, unless the worker has gone since', async () => {
  const { client, type, workers, sent } = setUp();
  const coming = { side: 'input', file: new Blob(['file']) };
  await client.glance({ input: { content: 'f', options: {} } }, coming);
  client.matchFile(coming, 'file');
  type('file');
  await vi.advanceTimersByTimeAsync(0);
  workers[0].crash('out of memory');
  expect([workers[0].files, sent(0), sent(1)]).toEqual([[coming.file], [undefined], ['file']]);
});

test('a file that is read ahead and never opened does not stand in for the text', async () => {
  const { client, type, answer, workers, sent } = setUp();
  type('text');
  await answer(0, 0);
  await client.glance({ input: { content: 'f', options: {} } }, { side: 'input', file: new Blob(['file']) });
  type('text');
  await vi.advanceTimersByTimeAsync(0);
  expect([workers[0].closed, sent(1)]).toEqual([true, ['text']]);
});

test.each([
  [2900, true],
  [3100, false],
])(
  'after 3 s of reading, a cancelled query that ends in %d ms spares the worker: %s',
  async (delay, isFree) => {
    const { client, type, answer, workers } = setUp();
    type('text');
    await vi.advanceTimersByTimeAsync(3000);
    await answer(0, 0);
    const comesFree = client.comesFree();
    await vi.advanceTimersByTimeAsync(delay);
    workers[0].comeFree();
    expect(await comesFree).toBe(isFree);
  },
);
