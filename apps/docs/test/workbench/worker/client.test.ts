import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { type WorkerLike, workerClient } from '../../../src/workbench/worker/client.ts';
import type { Reply } from '../../../src/workbench/worker/tasks.ts';

function setUp() {
  const workers: (WorkerLike & { inputs: unknown[]; isStopped: boolean })[] = [];
  const run = workerClient(() => {
    const worker = {
      inputs: [] as unknown[],
      isStopped: false,
      onmessage: null,
      onerror: null,
      postMessage: ({ argument }: { argument: { input: string } }) => void worker.inputs.push(argument.input),
      terminate: () => {
        worker.isStopped = true;
      },
    };
    workers.push(worker);
    return worker;
  });
  const reply = (data: Reply) => workers.at(-1)?.onmessage?.call(null as never, { data } as MessageEvent);
  const ask = (input: string, signal?: AbortSignal) =>
    run('convert', { input }, { signal }).catch((error) => error.name);
  return { workers, reply, ask };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('a task that is given up while it waits is never sent', async () => {
  const { workers, reply, ask } = setUp();
  const controller = new AbortController();
  const answers = [ask('a'), ask('b', controller.signal), ask('c')];
  controller.abort();
  reply({ answer: 'A' });
  reply({ answer: 'C' });
  expect(await Promise.all(answers)).toEqual(['A', 'AbortError', 'C']);
  expect(workers).toMatchObject([{ inputs: ['a', 'c'], isStopped: false }]);
});

test('long work is stopped with its worker, and what waited goes to a new one', async () => {
  const { workers, reply, ask } = setUp();
  const controller = new AbortController();
  const answers = [ask('long', controller.signal), ask('next')];
  reply({ progress: 0.1 });
  controller.abort();
  vi.runOnlyPendingTimers();
  reply({ answer: 'NEXT' });
  expect(await Promise.all(answers)).toEqual(['AbortError', 'NEXT']);
  expect(workers).toMatchObject([{ isStopped: true }, { inputs: ['next'], isStopped: false }]);
});

test('a worker that is still loading is left to finish', () => {
  const { workers, ask } = setUp();
  const controller = new AbortController();
  void ask('a', controller.signal);
  controller.abort();
  vi.advanceTimersByTime(5000);
  expect(workers).toMatchObject([{ isStopped: false }]);
});
