import { transform } from 'sucrase';
import { describeValue } from './describe-value.ts';
import type { OutputLine, WorkerMessage } from './messages.ts';

const MAX_LINES = 500;
const MAX_LINE_LENGTH = 10_000;
const FILE = 'playground.ts';

/** Waits for the reader's code and runs it, with `modules` as all that it can import. */
export function serve(modules: Record<string, object>): void {
  self.onmessage = async ({ data: code, ports: [port] }: MessageEvent<string>) => {
    const send = (message: WorkerMessage) => port?.postMessage(message);
    const print = limitedPrinter((line) => send({ type: 'printed', line }));
    const fail = (error: unknown) => {
      print('error', `Uncaught ${describeValue(error)}${placeOf(error)}`);
      send({ type: 'failed' });
    };
    captureConsole(print);
    self.addEventListener('unhandledrejection', (event) => {
      event.preventDefault();
      fail(event.reason);
    });
    self.addEventListener('error', (event) => {
      event.preventDefault();
      fail(event.error);
    });

    send({ type: 'started' });
    try {
      const run = compile(code);
      const start = performance.now();
      await run((specifier) => modules[specifier] ?? refuseImport(specifier), {});
      send({ type: 'finished', milliseconds: performance.now() - start });
    } catch (error) {
      fail(error);
    }
  };
}

/** Sucrase and the wrapper keep every line where it is, so a stack trace matches the editor. */
function compile(code: string): (require: (specifier: string) => object, exports: object) => Promise<void> {
  // biome-ignore lint/security/noGlobalEval: running the reader's code is this worker's job.
  return globalThis.eval(`(async (require, exports) => {${toScript(code)}\n})\n//# sourceURL=${FILE}`);
}

function toScript(code: string): string {
  try {
    return transform(code, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code;
  } catch (error) {
    // Its message ends in the line and column, which its other fields only repeat.
    throw new SyntaxError((error as Error).message);
  }
}

function refuseImport(specifier: string): never {
  throw new Error(`Cannot import "${specifier}": the playground has only Sextet's own packages.`);
}

function placeOf(error: unknown): string {
  const line = error instanceof Error ? error.stack?.match(`${FILE}:(\\d+)`)?.[1] : undefined;
  return line ? `\n  at line ${line}` : '';
}

type Print = (level: OutputLine['level'], text: string) => void;

/** An endless loop that prints must not bury the page in messages. */
function limitedPrinter(emit: (line: OutputLine) => void): Print {
  let count = 0;
  return (level, text) => {
    const excess = text.length - MAX_LINE_LENGTH;
    const shown = excess > 0 ? `${text.slice(0, MAX_LINE_LENGTH)}… (${excess} more characters)` : text;
    count += 1;
    if (count <= MAX_LINES) emit({ level, text: shown });
    if (count === MAX_LINES + 1)
      emit({ level: 'warn', text: `Output past ${MAX_LINES} lines is not shown.` });
  };
}

function captureConsole(print: Print): void {
  for (const method of ['log', 'info', 'debug', 'dir', 'table', 'warn', 'error'] as const) {
    console[method] = (...values: unknown[]) => {
      const text = values
        .map((value) => (typeof value === 'string' ? value : describeValue(value)))
        .join(' ');
      print(method === 'warn' || method === 'error' ? method : 'log', text);
    };
  }
}
