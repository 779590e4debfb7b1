import type { Reply, RunTask } from './tasks.ts';

/** Work that is no longer wanted may take this long to end by itself; a new worker costs about as much. */
const GRACE = 250;

interface Order {
  message: object;
  onProgress?: (fraction: number) => void;
  resolve(answer: never): void;
  reject(reason: unknown): void;
}

export type WorkerLike = Pick<Worker, 'postMessage' | 'terminate' | 'onmessage' | 'onerror'>;

/** Runs tasks one at a time in a worker, which is replaced to stop work that was cancelled. */
export function workerClient(start: () => WorkerLike): RunTask {
  const queue: Order[] = [];
  let worker: WorkerLike | undefined;
  let running: Order | undefined;
  let hasAnswered = false;

  function next(): void {
    running = queue.shift();
    if (!running) return;
    try {
      worker ??= connect();
      worker.postMessage(running.message);
    } catch (error) {
      running.reject(error);
      next();
    }
  }

  function replaceWorker(): void {
    worker?.terminate();
    worker = undefined;
    next();
  }

  function connect(): WorkerLike {
    const started = start();
    hasAnswered = false;
    started.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (started !== worker) return;
      hasAnswered = true;
      if ('progress' in data) return running?.onProgress?.(data.progress);
      if ('answer' in data) running?.resolve(data.answer as never);
      else running?.reject(Object.assign(new Error(), data.failure));
      // A worker remembers a module that failed to load, and would never try it again.
      if ('failure' in data) replaceWorker();
      else next();
    };
    started.onerror = () => {
      if (started !== worker) return;
      running?.reject(new Error('The converter could not be loaded. Check the connection, and try again.'));
      replaceWorker();
    };
    return started;
  }

  return (name, argument, { signal, onProgress } = {}) =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const order: Order = { message: { name, argument }, onProgress, resolve, reject };
      const stop = () => {
        // A worker that is still loading would only be replaced by one that loads again.
        if (running === order) hasAnswered ? replaceWorker() : setTimeout(stop, GRACE);
      };
      signal?.addEventListener('abort', () => {
        reject(signal.reason);
        order.onProgress = undefined;
        if (queue.includes(order)) queue.splice(queue.indexOf(order), 1);
        else setTimeout(stop, GRACE);
      });
      queue.push(order);
      if (!running) next();
    });
}
