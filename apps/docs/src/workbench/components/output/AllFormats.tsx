import { useState } from 'preact/hooks';
import type { Result } from '../../results/result.ts';
import { loadPinnedFormats, savePinnedFormats } from '../../settings/pinned-formats.ts';
import { number } from '../../text/quantities.ts';
import { CopyButton } from '../shared/CopyButton.tsx';
import { usePlayground, useTask } from '../shared/context.ts';

export function AllFormats({ result }: { result: Result }) {
  const { session, exporter } = usePlayground();
  const { bytes, ok, blob } = result;
  const { answer: variants = [], isCurrent } = useTask('allFormats', ok && !blob ? bytes : undefined, [
    result,
  ]);
  const [pinned, setPinned] = useState(() => loadPinnedFormats());
  const togglePin = (name: string) => {
    const names = pinned.includes(name) ? pinned.filter((other) => other !== name) : [...pinned, name];
    setPinned(names);
    savePinnedFormats(names);
  };
  const isPinned = ({ name }: { name: string }) => pinned.includes(name);
  if (!ok) return <p class="empty">Other formats are shown once the error is fixed.</p>;
  if (blob)
    return <p class="empty">This file is too large to write in every format. Choose one under Format.</p>;
  return (
    <table class="formats">
      <thead class="sr-only">
        <tr>
          <th>Pinned</th>
          <th>Format</th>
          <th>Text</th>
          <th>Characters</th>
          <th>Action</th>
        </tr>
      </thead>
      <tbody>
        {[...variants.filter(isPinned), ...variants.filter((variant) => !isPinned(variant))].map(
          (variant) => (
            <tr key={variant.name} class={isPinned(variant) ? 'pinned' : undefined}>
              <td>
                <button
                  type="button"
                  class="quiet pin"
                  title="Keep at the top"
                  aria-label={`Pin ${variant.name}`}
                  aria-pressed={isPinned(variant)}
                  onClick={() => togglePin(variant.name)}
                >
                  <svg viewBox="0 0 16 16" aria-hidden="true">
                    <path d="M6 2h4v5l2 3H4l2-3zM8 10v4.5M4.5 2h7" />
                  </svg>
                </button>
              </td>
              <th scope="row">{variant.name}</th>
              {'refusal' in variant ? (
                <td colSpan={3} class="muted">
                  {variant.refusal}
                </td>
              ) : (
                <>
                  <td class="sample">{variant.start}</td>
                  <td class="size">{number(variant.length)}</td>
                  <td>
                    <CopyButton
                      class="quiet"
                      label={`Copy ${variant.name}`}
                      disabled={!isCurrent || !session.output.value}
                      copy={() => exporter.copyFormat(variant.name, bytes)}
                    />
                  </td>
                </>
              )}
            </tr>
          ),
        )}
      </tbody>
    </table>
  );
}
