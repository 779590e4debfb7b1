import { askDecoder, decoderIn } from './ask-decoder.ts';
import { compile, FILE, type Results } from './compile.ts';
import { describeValue } from './describe-value.ts';
import type { OutputLine, Program, WorkerMessage } from './messages.ts';
import { watchTimers } from './timers.ts';

const MAX_LINES = 500;
const MAX_LINE_LENGTH = 10_000;

/** Waits for the reader's code and runs it, with `modules` as all that it can import. */
export function serve(modules: Record<string, () => object>): void {
  self.onmessage = async ({ data: program, ports: [port] }: MessageEvent<Program>) => {
    const send = (message: WorkerMessage) => port?.postMessage(message);
    const print = limitedPrinter((line) => send({ type: 'printed', line }));
    const fail = (error: unknown) => {
      // Past the limit on output too, since it says why the run ended.
      const text = shortened(`Uncaught ${describeValue(error)}${placeOf(error)}${hintFor(error)}`);
      send({ type: 'printed', line: { level: 'error', text } });
      send({ type: 'failed' });
    };
    captureConsole(print);
    // Pasted code often says `window.atob`.
    Object.assign(self, { window: self });
    self.addEventListener('unhandledrejection', (event) => {
      event.preventDefault();
      fail(event.reason);
    });
    self.addEventListener('error', (event) => {
      event.preventDefault();
      fail(event.error);
    });

    const start = performance.now();
    let timers = 0;
    let ended = false;
    const tellState = () => {
      if (ended)
        send(
          timers > 0 ? { type: 'running' } : { type: 'finished', milliseconds: performance.now() - start },
        );
    };
    watchTimers((count) => {
      const changed = timers > 0 !== count > 0;
      timers = count;
      if (changed) tellState();
    });

    send({ type: 'started' });
    try {
      const exports = {};
      await compile(program)(
        (name) => (modules[name] ?? refuseImport(name))(),
        exports,
        resultPrinter(print),
      );
      for (const input of program.inputs ?? []) {
        send({ type: 'answered', answer: await askDecoder(decoderIn(exports), input) });
      }
      ended = true;
      tellState();
    } catch (error) {
      fail(error);
    }
  };
}

function refuseImport(specifier: string): never {
  throw new Error(`Cannot import "${specifier}": only Sextet's own packages are available here.`);
}

function placeOf(error: unknown): string {
  const line = error instanceof Error ? error.stack?.match(`${FILE}:(\\d+)`)?.[1] : undefined;
  return line ? `\n  at line ${line}` : '';
}

function hintFor(error: unknown): string {
  const isOfNode = error instanceof ReferenceError && /\b(Buffer|process|module)\b/.test(error.message);
  return isOfNode ? '\nThat name exists only in Node, and this code runs in your browser.' : '';
}

type Print = (line: OutputLine) => void;

function shortened(text: string): string {
  const excess = text.length - MAX_LINE_LENGTH;
  return excess > 0 ? `${text.slice(0, MAX_LINE_LENGTH)}… (${excess} more characters)` : text;
}

/** An endless loop that prints must not bury the page in messages. */
function limitedPrinter(emit: Print): Print {
  let count = 0;
  return (line) => {
    count += 1;
    if (count <= MAX_LINES) emit({ ...line, text: shortened(line.text) });
    if (count === MAX_LINES + 1)
      emit({ level: 'warn', text: `Output past ${MAX_LINES} lines is not shown.` });
  };
}

function resultPrinter(print: Print): Results {
  return {
    gave(codeLine, value) {
      print({ level: 'log', text: describeValue(value), codeLine });
      return value;
    },
    threw: (codeLine, error) => print({ level: 'error', text: `throws ${describeValue(error)}`, codeLine }),
  };
}

function captureConsole(print: Print): void {
  for (const method of ['log', 'info', 'debug', 'dir', 'table', 'warn', 'error'] as const) {
    console[method] = (...values: unknown[]) => {
      const text = values
        .map((value) => (typeof value === 'string' ? value : describeValue(value)))
        .join(' ');
      print({ level: method === 'warn' || method === 'error' ? method : 'log', text });
    };
  }
}
