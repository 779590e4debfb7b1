import { spawn } from 'node:child_process';
import type { DecoderAnswer } from '../src/index.ts';

/** Far more than any vector decodes to. */
const MAX_OUTPUT = 2 ** 16;
const MAX_MESSAGE = 200;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** In a process group of its own, a command can be ended with all that it started. Windows has no such groups. */
const HAS_GROUPS = process.platform !== 'win32';

export type Answer = DecoderAnswer & { timedOut?: true };

/** A traceback ends with its cause, but a stack trace starts with it. */
function causeIn(printed: string): string {
  const lines = printed.split(/\r?\n/).filter((line) => line.trim());
  const cause = lines.findLast((line) => /^\S*(Error|Exception)\b/.test(line)) ?? lines[0] ?? '';
  return cause.trim().slice(0, MAX_MESSAGE);
}

/** Runs a command with the input on its standard input. Rejects only if the command cannot be started. */
export function ask(
  [program = '', ...parameters]: string[],
  input: string,
  seconds: number,
): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, parameters, { detached: HAS_GROUPS });
    let bytes = Buffer.alloc(0);
    let printed = '';
    let ended = false;

    function end(): void {
      if (ended) return;
      ended = true;
      clearTimeout(timer);
      for (const signal of SIGNALS) process.off(signal, passOn);
      for (const stream of child.stdio) stream?.destroy();
      try {
        if (child.pid) process.kill(HAS_GROUPS ? -child.pid : child.pid, 'SIGKILL');
      } catch {
        // It has ended by itself.
      }
    }

    function answer(result: Answer): void {
      end();
      resolve(result);
    }

    /** Ctrl+C reaches only our own process group. */
    function passOn(signal: NodeJS.Signals): void {
      end();
      process.kill(process.pid, signal);
    }

    const timer = setTimeout(answer, seconds * 1000, {
      failure: `stopped after ${seconds} s`,
      timedOut: true,
    });
    for (const signal of SIGNALS) process.on(signal, passOn);
    child.stdout.on('data', (chunk: Buffer) => {
      bytes = Buffer.concat([bytes, chunk]);
      if (bytes.length > MAX_OUTPUT) answer({ failure: `stopped after ${MAX_OUTPUT / 1024} KiB of output` });
    });
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      if (printed.length < MAX_OUTPUT) printed += text;
    });
    child.on('error', (error) => {
      end();
      reject(error);
    });
    child.on('close', (status, signal) => {
      if (signal) answer({ failure: `ended by ${signal}` });
      else answer(status === 0 ? { bytes } : { refusal: causeIn(printed) || `exit status ${status}` });
    });
    // A command may exit without reading its input.
    child.stdin.on('error', () => {}).end(input);
  });
}
