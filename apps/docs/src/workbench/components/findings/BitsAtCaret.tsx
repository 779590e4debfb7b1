import { useEffect, useRef } from 'preact/hooks';
import { BitDiagram } from '../../../bit-diagram/BitDiagram.tsx';
import { MAX_EDITABLE_LENGTH } from '../../editor/visible-text.ts';
import type { Bits } from '../../extras/bits.ts';
import type { Result } from '../../results/result.ts';
import { usePlayground, useTask } from '../shared/context.ts';

/** The bits of the group at the error, or else at the caret. `initial` is what the build computed. */
export function BitsAtCaret({
  result,
  initial,
  isRequested,
}: {
  result: Result;
  initial?: Bits;
  isRequested?: boolean;
}) {
  const { session, editor, label } = usePlayground();
  const [text, settings, isCurrent] = [session.input.value, session.settings.value, session.isCurrent.value];
  const caret = editor.caret.value;
  const { direction, format, findings, repairedInput } = result;
  const isDrawable = typeof text === 'string' && text.length <= MAX_EDITABLE_LENGTH;
  const query =
    isDrawable && isCurrent
      ? { text, settings, caret, direction, format, findings, repairedInput }
      : undefined;
  const bits = useTask('bits', query, [result, caret, isCurrent], initial);
  const figure = useRef<HTMLElement>(null);
  const isDrawn = bits.answer !== undefined;
  // It is tall, and opens below the fold.
  useEffect(() => {
    if (isRequested && document.activeElement?.closest('.findings'))
      figure.current?.scrollIntoView({ block: 'nearest' });
  }, [isDrawn]);
  if (!bits.answer || !isDrawable) {
    return bits.isCurrent && !label ? <p class="row muted">There is no whole group at the cursor.</p> : null;
  }
  return (
    <figure
      ref={figure}
      class="bits"
      aria-label={`The bits of the group at the ${bits.answer.errorOffset === undefined ? 'cursor' : 'error'}`}
    >
      <BitDiagram {...bits.answer} />
    </figure>
  );
}
