import { useEffect, useRef, useState } from 'preact/hooks';
import type { Answer, OutputLine, Program } from './sandbox/messages.ts';
import { type RunState, startRun } from './sandbox/start-run.ts';

/** All that the latest run has told so far. */
export interface Run {
  /** Absent before the first run. */
  program?: Program;
  state: RunState;
  lines: OutputLine[];
  answers: Answer[];
}

export interface Runner {
  run: Run;
  start(program: Program): void;
  stop(): void;
  clear(): void;
}

const NOT_RUN: Run = { state: { type: 'idle' }, lines: [], answers: [] };

/** Runs one program at a time in the sandbox. */
export function useRun(): Runner {
  const [run, setRun] = useState(NOT_RUN);
  const end = useRef<() => void>();
  const onState = (state: RunState) => setRun((old) => ({ ...old, state }));
  useEffect(() => () => end.current?.(), []);

  return {
    run,
    start(program) {
      end.current?.();
      setRun({ ...NOT_RUN, program });
      end.current = startRun(program, {
        onState,
        onLine: (line) => setRun((old) => ({ ...old, lines: [...old.lines, line] })),
        onAnswer: (answer) => setRun((old) => ({ ...old, answers: [...old.answers, answer] })),
      });
    },
    stop() {
      end.current?.();
      onState({ type: 'stopped' });
    },
    clear() {
      end.current?.();
      setRun(NOT_RUN);
    },
  };
}

/** The results of the `// =>` comments, for as long as the code is that of the run. */
export const resultsFor = (code: string, { program, lines }: Run): OutputLine[] =>
  program?.code === code ? lines.filter(({ codeLine }) => codeLine) : [];

/** A key handler for Ctrl+Enter or ⌘+Enter. It must capture, or Monaco would insert a line. */
export const onRunShortcut = (start: () => void) => (event: KeyboardEvent) => {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
  event.stopPropagation();
  event.preventDefault();
  start();
};
