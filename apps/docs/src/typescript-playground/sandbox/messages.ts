import type { DecoderAnswer } from '@sextet/examples';

/** What the page asks the worker to run. */
export interface Program {
  code: string;
  /** Texts to put to the code's `decode` function, one after another. */
  inputs?: string[];
}

/** What one console call or uncaught error printed, or the real result for a `// =>` comment. */
export interface OutputLine {
  level: 'log' | 'warn' | 'error';
  text: string;
  /** For a result: the line on which its comment ends, from 1. */
  codeLine?: number;
}

/** A string may be text, or bytes as `atob` gives them. Only all the answers together show which. */
export type Answer = DecoderAnswer | { text: string };

/** What the worker tells the page. */
export type WorkerMessage =
  | { type: 'started' }
  | { type: 'printed'; line: OutputLine }
  | { type: 'answered'; answer: Answer }
  | { type: 'running' }
  | { type: 'finished'; milliseconds: number }
  | { type: 'failed' };
