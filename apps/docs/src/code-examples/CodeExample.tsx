import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { CodeInput } from '../typescript-playground/CodeInput.tsx';
import type { Language } from '../typescript-playground/editor.ts';
import { keepCode, keptCode } from '../typescript-playground/kept-code.ts';
import { OutputLines, RunButton, RunStatus } from '../typescript-playground/RunParts.tsx';
import { onRunShortcut, resultsFor, useRun } from '../typescript-playground/use-run.ts';
import { casesOfExercise } from '../vectors/exercises.ts';
import { Verdicts } from '../vectors/Verdicts.tsx';
import { codeOf, showResultsIn } from './code-block.ts';

export type Request = 'run' | 'edit' | 'restore';

interface Props {
  /** The highlighted code, which stays on the page unless it is being edited. */
  block: HTMLElement;
  language: Language;
  exercise?: string;
  /** Where edits are kept. */
  storageKey: string;
  /** The button that was pressed to load this, or else that an edit was kept. */
  request: Request;
}

export function CodeExample({ block, language, exercise, storageKey, request }: Props) {
  const [original] = useState(() => codeOf(block));
  const [cases] = useState(() => (exercise ? casesOfExercise(exercise) : undefined));
  const [edited, setEdited] = useState(() =>
    request === 'run' ? undefined : (keptCode(storageKey) ?? original),
  );
  const takesFocus = useRef(request !== 'restore');
  const root = useRef<HTMLDivElement>(null);
  const runner = useRun();
  const { run } = runner;
  const isEditing = edited !== undefined;
  const code = edited ?? original;
  const results = resultsFor(code, run);
  const start = () => runner.start({ code, inputs: cases?.map(({ input }) => input) });

  function edit(changed: string | undefined): void {
    setEdited(changed);
    keepCode(storageKey, changed === original ? undefined : changed);
  }

  function reset(): void {
    runner.clear();
    edit(undefined);
  }

  useLayoutEffect(() => {
    if (request !== 'run') return;
    // The button that had the focus is gone.
    root.current?.querySelector('button')?.focus({ preventScroll: true });
    start();
  }, []);

  useLayoutEffect(() => {
    block.hidden = isEditing;
    const textArea = root.current?.querySelector('textarea');
    textArea?.setSelectionRange(0, 0);
    if (takesFocus.current) textArea?.focus();
    takesFocus.current = true;
  }, [isEditing]);

  useLayoutEffect(() => showResultsIn(block, results), [results.at(-1)]);

  return (
    <div ref={root} onKeyDownCapture={onRunShortcut(start)}>
      {isEditing && <CodeInput code={code} onChange={edit} language={language} results={results} />}
      <div class="run-bar example-bar">
        <RunButton runner={runner} onRun={start} />
        <button type="button" onClick={isEditing ? reset : () => setEdited(original)}>
          {isEditing ? 'Reset' : 'Edit code'}
        </button>
        <RunStatus run={run} code={code} />
      </div>
      <div class="console" role="log" aria-label="Output">
        <OutputLines lines={run.lines} />
      </div>
      {cases && <Verdicts cases={cases} run={run} isExercise />}
    </div>
  );
}
