/** What one console call or uncaught error printed. */
export interface OutputLine {
  level: 'log' | 'warn' | 'error';
  text: string;
}

/** What the worker tells the page. */
export type WorkerMessage =
  | { type: 'started' }
  | { type: 'printed'; line: OutputLine }
  | { type: 'finished'; milliseconds: number }
  | { type: 'failed' };
