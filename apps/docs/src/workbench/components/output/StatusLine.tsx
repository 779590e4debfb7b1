import { useEffect, useState } from 'preact/hooks';
import type { Result } from '../../results/result.ts';
import type { SessionState } from '../../state/session.ts';
import { duration } from '../../text/quantities.ts';
import { usePlayground } from '../shared/context.ts';

/** Work that ends sooner is not shown or announced, or the line would flicker at every keystroke. */
const NOTICEABLE = 200;

function describe(state: SessionState, result?: Result): string {
  if (state === 'working') return 'Working…';
  if (state === 'stale') return 'Stale: convert to bring it up to date';
  return result?.summary ?? 'Ready';
}

export function StatusLine() {
  const { session, exporter, label } = usePlayground();
  const [state, result, notice] = [session.state.value, session.result.value, exporter.notice.value];
  const [settled, setSettled] = useState({ state, result });
  useEffect(() => {
    if (state !== 'working') return setSettled({ state, result });
    const timer = setTimeout(() => setSettled({ state, result }), NOTICEABLE);
    return () => clearTimeout(timer);
  }, [state, result]);

  const shown = state === 'working' ? settled : { state, result };
  const tone = notice
    ? notice.isProblem
      ? 'blocked'
      : 'ready'
    : shown.result || shown.state !== 'ready'
      ? shown.state
      : 'idle';
  const time =
    label === undefined && result?.milliseconds !== undefined ? [duration(result.milliseconds)] : [];
  return (
    <div class="foot">
      <p role="status" class={`status ${tone}`}>
        {shown.result && /ready|blocked/.test(shown.state) && (
          <span class="sr-only">{shown.state === 'ready' ? 'Ready' : 'Blocked'}: </span>
        )}
        {notice?.text ?? describe(shown.state, shown.result)}
      </p>
      <span class="counts push">
        {/ready|blocked/.test(shown.state) &&
          [...(result?.counts ?? []), ...time].map((text) => <span key={text}>{text}</span>)}
      </span>
    </div>
  );
}
