import { useEffect, useState } from 'preact/hooks';
import type { Result } from '../../results/result.ts';
import type { SessionState } from '../../state/session.ts';
import { duration } from '../../text/quantities.ts';
import { ActionButton } from '../shared/ActionButton.tsx';
import { usePlayground } from '../shared/context.ts';

/** Work that ends sooner is not shown or announced, or the line would flicker at every keystroke. */
const NOTICEABLE = 200;

function describe(state: SessionState, result?: Result): { text: string; tone: Result['tone'] } {
  if (state === 'working') return { text: 'Working…', tone: 'neutral' };
  if (state === 'stale') return { text: 'Out of date: convert again', tone: 'warning' };
  return { text: result?.summary ?? 'Ready', tone: result?.tone ?? 'neutral' };
}

export function StatusLine() {
  const { session, notices, view, outputEditor } = usePlayground();
  const [state, result] = [
    session.state.value,
    outputEditor.documentEdit.value ? outputEditor.result.value : session.result.value,
  ];
  const problem = (outputEditor.documentEdit.value ?? outputEditor.edit.value)?.problem;
  const notice =
    notices.current.value ?? (problem === undefined ? undefined : { text: problem, isProblem: true });
  const [settled, setSettled] = useState({ state, result });
  useEffect(() => {
    if (state !== 'working') return setSettled({ state, result });
    const timer = setTimeout(() => setSettled({ state, result }), NOTICEABLE);
    return () => clearTimeout(timer);
  }, [state, result]);

  const shown = state === 'working' ? settled : { state, result };
  const { text, tone } = notice
    ? { text: notice.text, tone: notice.isProblem ? 'warning' : 'success' }
    : describe(shown.state, shown.result);
  const hasResult = shown.result && (shown.state === 'ready' || shown.state === 'blocked');
  const { counts = [], milliseconds = 0, blob, opposite, doubt } = result ?? {};
  const figures = blob ? [...counts, duration(milliseconds)] : counts;
  return (
    <div class="foot">
      <p role="status" class={`status ${tone}`}>
        {hasResult && <span class="sr-only">{shown.state === 'ready' ? 'Ready' : 'Blocked'}: </span>}
        {text}
      </p>
      {hasResult && !notice && !doubt && view.tab.value !== 'data-url' && (
        <span class="counts">{figures.join(' · ')}</span>
      )}
      {opposite && !problem && <ActionButton action={opposite} class="link push" />}
    </div>
  );
}
