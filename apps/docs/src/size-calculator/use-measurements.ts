import { useEffect, useMemo, useState } from 'preact/hooks';
import type { CodecOptions } from 'sextet';
import { startWorker } from '../workers/start-worker.ts';
import type { SizeMeasurement } from './measure.ts';
import type { MeasureReply, Request } from './measure.worker.ts';
import workerPath from './measure.worker.ts?worker&url';

let worker: Worker | undefined;
let lastId = 0;

/** The measurements of this very content so far. They arrive one by one from a worker. */
export function useMeasurements(content: Blob | undefined, options: CodecOptions) {
  const request = useMemo((): Request => ({ id: ++lastId, content, options }), [content, options]);
  const [replies, setReplies] = useState<MeasureReply[]>([]);

  useEffect(() => {
    if (request.content) worker ??= startWorker(workerPath);
    if (!worker) return;
    setReplies([]);
    worker.onmessage = ({ data }: MessageEvent<MeasureReply>) => setReplies((earlier) => [...earlier, data]);
    worker.onerror = () => setReplies([{ id: request.id, failed: true }]);
    worker.postMessage(request);
  }, [request]);

  const current = replies.filter(({ id }) => id === request.id);
  return {
    measurements: current.flatMap((reply): SizeMeasurement[] =>
      'measurement' in reply ? [reply.measurement] : [],
    ),
    failed: current.some((reply) => 'failed' in reply),
  };
}
