import { type Argument, type Reply, runHere, type TaskName } from './tasks.ts';

const PROGRESS_INTERVAL = 100;

const reply = (message: Reply) => postMessage(message);

addEventListener(
  'message',
  async ({ data }: MessageEvent<{ name: TaskName; argument: Argument<TaskName> }>) => {
    let reported = 0;
    const onProgress = (progress: number) => {
      if (performance.now() - reported < PROGRESS_INTERVAL) return;
      reported = performance.now();
      reply({ progress });
    };
    try {
      reply({ answer: await runHere(data.name, data.argument, { onProgress }) });
    } catch (error) {
      const { name = 'Error', message = String(error) } = error as Partial<Error>;
      reply({ failure: { name, message } });
    }
  },
);
