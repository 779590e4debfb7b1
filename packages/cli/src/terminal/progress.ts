import { readableSize } from '../text/quantity.ts';
import { isTerminal, STDERR, writeAll } from './descriptor.ts';

const FIRST_DELAY = 500;
const INTERVAL = 200;

let due: number | undefined;
let shown = 0;

const draw = (text: string) => writeAll(STDERR, Buffer.from(text)).catch(() => {});

/** Keeps one line on a terminal up to date, once the work has taken long enough to wonder about. */
export async function showStatus(describe: () => string): Promise<void> {
  due ??= Date.now() + FIRST_DELAY;
  if (Date.now() < due) return;
  if (!(await isTerminal(STDERR))) return stopProgress();
  due = Date.now() + INTERVAL;
  const line = `sextet: ${describe()}`.padEnd(shown);
  shown = line.length;
  await draw(`\r${line}`);
}

export function showProgress(done: number, total?: number): Promise<void> {
  const share = () =>
    total && total >= done ? ` of ${readableSize(total)} (${Math.floor((done / total) * 100)}%)` : '';
  return showStatus(() => `read ${readableSize(done)}${share()}`);
}

export async function clearProgress(): Promise<void> {
  if (shown > 0) await draw(`\r${' '.repeat(shown)}\r`);
  shown = 0;
}

/** For when the result itself goes to the terminal. */
export function stopProgress(): Promise<void> {
  due = Number.POSITIVE_INFINITY;
  return clearProgress();
}
