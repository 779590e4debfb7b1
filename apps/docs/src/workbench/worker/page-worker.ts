import { startWorker } from '../../workers/start-worker.ts';
import { workerClient } from './client.ts';
import workerPath from './worker.ts?worker&url';

/** One worker serves every playground on the page. It starts with the first task. */
export const runInWorker = workerClient(() => startWorker(workerPath));
