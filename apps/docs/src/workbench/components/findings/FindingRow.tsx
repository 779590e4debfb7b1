import { guideFor } from '../../results/guide-links.ts';
import type { ShownFinding } from '../../results/result.ts';
import { ActionButton } from '../shared/ActionButton.tsx';
import { usePlayground } from '../shared/context.ts';
import { withCode } from '../shared/rich-text.tsx';

const BADGES = { error: 'Error', repaired: 'Repaired', warning: 'Warning', note: 'Note' };

/** With `isInOutput`, the output already names it and offers its best fix. */
export function FindingRow({ finding, isInOutput }: { finding: ShownFinding; isInOutput?: boolean }) {
  const { session, editor, label } = usePlayground();
  const {
    severity,
    message,
    position,
    hint,
    places: [place],
    actions,
    code,
  } = finding;
  const guide = label === undefined ? guideFor(code) : undefined;
  // A repair has been made already, so its quick fix is offered only in the editor.
  const buttons = actions
    .slice(isInOutput ? 1 : 0)
    .filter((action) => severity !== 'repaired' || 'choice' in action);
  return (
    <li class="finding">
      <span class={`badge ${severity}`}>{BADGES[severity]}</span>
      <div class="finding-text">
        {!(isInOutput && hint) && (
          <strong>
            {withCode(message)}
            {position && ` (${position})`}
          </strong>
        )}
        {hint && <p>{withCode(hint)}</p>}
      </div>
      <div class="actions">
        {buttons.map((action) => (
          <ActionButton
            key={action.label}
            action={action}
            class={severity === 'error' && action === actions[0] ? 'button primary fix' : 'button fix'}
          />
        ))}
        {place && label === undefined && (
          <button
            type="button"
            class="quiet"
            disabled={session.state.value === 'stale'}
            onClick={() => editor.reveal(place)}
          >
            Show
          </button>
        )}
        {guide && (
          // In a new tab, since the input is kept nowhere and leaving the page would lose it.
          <a href={guide.href} target="_blank" rel="noopener">
            {guide.title} <span aria-hidden="true">→</span>
          </a>
        )}
      </div>
    </li>
  );
}
