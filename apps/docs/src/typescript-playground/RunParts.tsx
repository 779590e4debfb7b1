import type { OutputLine } from './sandbox/messages.ts';
import { type RunState, TIME_LIMIT_SECONDS } from './sandbox/start-run.ts';
import type { Run, Runner } from './use-run.ts';

function describeState(state: RunState): string {
  if (state.type === 'finished') return `Finished in ${Math.ceil(state.milliseconds)} ms`;
  return {
    idle: 'Not run yet',
    running: 'Running…',
    failed: 'Ended with an error',
    stopped: 'Stopped',
    'timed-out': `Stopped at the limit of ${TIME_LIMIT_SECONDS} seconds`,
    unavailable: 'Could not start. Check your connection and run again.',
  }[state.type];
}

export function RunButton({ runner, onRun }: { runner: Runner; onRun(): void }) {
  const running = runner.run.state.type === 'running';
  return (
    <button type="button" class="run-button" onClick={running ? runner.stop : onRun}>
      {running ? 'Stop' : 'Run'}
    </button>
  );
}

export function RunStatus({ run: { program, state }, code }: { run: Run; code: string }) {
  const isEdited = program && program.code !== code && state.type !== 'running';
  return (
    <span role="status" data-run={isEdited ? 'edited' : state.type}>
      {isEdited ? 'Edited since this run' : describeState(state)}
    </span>
  );
}

export function OutputLines({ lines }: { lines: OutputLine[] }) {
  return lines.map(({ level, text, codeLine }, index) => (
    <samp key={index} class={codeLine ? `${level} result` : level}>
      {codeLine && <span>Line {codeLine}: </span>}
      {text}
    </samp>
  ));
}
