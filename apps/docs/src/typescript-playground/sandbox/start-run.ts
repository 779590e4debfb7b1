import { sitePath } from '../../shell/site-path.ts';
import type { Answer, OutputLine, Program, WorkerMessage } from './messages.ts';

export const TIME_LIMIT_SECONDS = 5;
const START_LIMIT_SECONDS = 30;

export type RunState =
  | { type: 'idle' | 'running' | 'failed' | 'stopped' | 'timed-out' | 'unavailable' }
  | { type: 'finished'; milliseconds: number };

interface Listener {
  onState(state: RunState): void;
  onLine(line: OutputLine): void;
  onAnswer(answer: Answer): void;
}

/**
 * Runs code in a worker inside a frame with no origin and no network, and returns a function that ends it.
 * The frame stays until the time limit even when the code has finished, since a promise may still print.
 */
export function startRun(program: Program, { onState, onLine, onAnswer }: Listener): () => void {
  const frame = document.createElement('iframe');
  const { port1: port, port2: workerPort } = new MessageChannel();
  let started = false;
  let settled = false;
  let timer: number | undefined;

  function end(): void {
    settled = true;
    clearTimeout(timer);
    port.onmessage = null;
    port.close();
    frame.remove();
  }

  function giveUp(type: 'timed-out' | 'unavailable'): void {
    if (!settled) onState({ type });
    end();
  }

  function allow(seconds: number, otherwise: 'timed-out' | 'unavailable'): void {
    clearTimeout(timer);
    timer = window.setTimeout(giveUp, seconds * 1000, otherwise);
  }

  port.onmessage = ({ data: message }: MessageEvent<WorkerMessage>) => {
    if (message.type === 'printed') onLine(message.line);
    else if (message.type === 'answered') onAnswer(message.answer);
    else if (message.type === 'started') {
      // Once only: the code must have no way to restart its clock.
      if (!started) allow(TIME_LIMIT_SECONDS, 'timed-out');
      started = true;
    } else {
      onState(message);
      settled = message.type !== 'running';
      // As in Node, an uncaught error ends the timers too.
      if (message.type === 'failed') end();
    }
  };

  async function launch(): Promise<void> {
    const response = await fetch(sitePath('/library/typescript-runtime.js'));
    if (!response.ok) throw new Error(response.statusText);
    const runtime = await response.text();
    if (settled) return;
    frame.hidden = true;
    frame.sandbox.add('allow-scripts');
    frame.src = sitePath('/typescript-sandbox.html');
    frame.onload = () => frame.contentWindow?.postMessage({ runtime, program }, '*', [workerPort]);
    document.body.append(frame);
    allow(START_LIMIT_SECONDS, 'unavailable');
  }

  onState({ type: 'running' });
  launch().catch(() => giveUp('unavailable'));
  return end;
}
