import { guideFor } from '../../results/guide-links.ts';
import type { Action, ShownFinding } from '../../results/result.ts';
import { usePlayground } from '../shared/context.ts';

const BADGES = { error: 'Error', repaired: 'Repaired', warning: 'Warning', note: 'Note' };

/** Text between backticks is drawn as code. */
const withCode = (text: string) =>
  text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));

export function FindingRow({ finding }: { finding: ShownFinding }) {
  const { session, editor, label } = usePlayground();
  const { severity, message, position, hint, places, actions, code } = finding;
  const [place] = places;
  const guide = guideFor(code);
  const isStale = session.state.value === 'stale';
  const act = (action: Action) => {
    session.act(action);
    // The button is about to go, and focus must not go with it.
    editor.focus();
  };
  // A repair has been made already, so its quick fix is offered only in the editor.
  const buttons = actions.filter((action) => severity !== 'repaired' || 'choice' in action);
  return (
    <li class="finding">
      <span class={`badge ${severity}`}>{BADGES[severity]}</span>
      <div class="finding-text">
        <strong>
          {withCode(message)}
          {position && ` (${position})`}
        </strong>
        {hint && <p>{withCode(hint)}</p>}
      </div>
      <div class="actions">
        {buttons.map((action, index) => (
          <button
            key={action.label}
            type="button"
            class={severity === 'error' && index === 0 ? 'button primary' : 'button'}
            disabled={isStale}
            onClick={() => act(action)}
          >
            {action.label}
          </button>
        ))}
        {place && label === undefined && (
          <button type="button" class="quiet" disabled={isStale} onClick={() => editor.reveal(place)}>
            Show
          </button>
        )}
        {guide && label === undefined && (
          // In a new tab, since the input is kept nowhere and leaving the page would lose it.
          <a href={guide.href} target="_blank" rel="noopener">
            {guide.title} <span aria-hidden="true">→</span>
          </a>
        )}
      </div>
    </li>
  );
}
