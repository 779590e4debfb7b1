import type { Result } from '../../results/result.ts';
import { number } from '../../text/quantities.ts';
import { CopyButton } from '../shared/CopyButton.tsx';
import { usePlayground, useTask } from '../shared/context.ts';

export function AllFormats({ result }: { result: Result }) {
  const { session, exporter } = usePlayground();
  const { bytes, ok, blob } = result;
  const { answer: variants = [], isCurrent } = useTask('allFormats', ok && !blob ? bytes : undefined, [
    result,
  ]);
  if (!ok) return <p class="empty">Other formats are shown once the fault is mended.</p>;
  if (blob)
    return <p class="empty">This file is too large to write in every format. Choose one under Format.</p>;
  return (
    <table class="formats">
      <thead class="sr-only">
        <tr>
          <th>Format</th>
          <th>Text</th>
          <th>Characters</th>
          <th>Action</th>
        </tr>
      </thead>
      <tbody>
        {variants.map((variant) => (
          <tr key={variant.name}>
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
        ))}
      </tbody>
    </table>
  );
}
