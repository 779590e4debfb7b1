import type { Result } from '../../results/result.ts';
import { ActionButton } from '../shared/ActionButton.tsx';
import { usePlayground } from '../shared/context.ts';

export function Layers({ result }: { result: Result }) {
  const { outputEditor } = usePlayground();
  return (
    <ol class="layers" aria-label="Layers">
      {result.steps.map(({ label, size }, depth) => (
        <li key={depth}>
          <button
            type="button"
            class="chip"
            aria-pressed={depth === result.depth}
            onClick={() => outputEditor.act({ label, choice: { depth, fix: undefined } })}
          >
            {label} <span class="muted">{size}</span>
          </button>
        </li>
      ))}
    </ol>
  );
}

/** The other formats that the input could be in. */
export function Readings({ result }: { result: Result }) {
  return (
    <>
      {result.readings.map((action) => (
        <ActionButton key={action.label} action={action} class="chip" />
      ))}
    </>
  );
}
