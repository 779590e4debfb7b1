import { useEffect, useState } from 'preact/hooks';
import type { Result } from '../../results/result.ts';
import { withInvisiblesNamed } from '../../text/invisibles.ts';
import { ActionButton } from '../shared/ActionButton.tsx';
import { CopyButton } from '../shared/CopyButton.tsx';
import { usePlayground } from '../shared/context.ts';
import { withCode } from '../shared/rich-text.tsx';

/** A value is broken after most keystrokes of typing it, so a new error waits for a pause this long. */
const TYPING_PAUSE = 600;

/** The first error in one sentence, with its best fix. The rest is under Findings. */
export function ErrorNote({ result }: { result: Result }) {
  const { session, editor } = usePlayground();
  const [isDue, setDue] = useState(false);
  const isTyped = session.buffer.isTyped.value;
  useEffect(() => {
    if (result.ok || !isTyped) return setDue(!result.ok);
    const timer = setTimeout(() => setDue(true), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [result]);
  const [error] = result.findings;
  if (result.ok || !error || (isTyped && !isDue)) return null;

  const {
    message,
    position,
    places: [place],
    actions: [fix],
  } = error;
  return (
    <div class="error-note">
      <p>
        <strong>{withCode(message)}</strong>{' '}
        {place && position && (
          <button type="button" class="link" onClick={() => editor.reveal(place)}>
            {position}
          </button>
        )}
      </p>
      {fix && <ActionButton action={fix} class="button primary fix" />}
    </div>
  );
}

/** Where the output is of one value or of the selection: its name, and the way back. */
export function PartNote({ part }: { part: NonNullable<Result['part']> }) {
  return (
    <div class="strip part">
      <ActionButton action={part.back} class="link">
        <span aria-hidden="true">← </span>
        <span class="sr-only">Back to </span>
        {part.back.label}
      </ActionButton>
      <strong>{withInvisiblesNamed(part.name)}</strong>
    </div>
  );
}

export function OtherAnswer({ doubt }: { doubt: NonNullable<Result['doubt']> }) {
  const { session, exporter } = usePlayground();
  return (
    <div class="other-answer">
      <p class="assumption">
        {doubt.otherAssumption}
        <CopyButton
          class="link push"
          label="Copy this answer"
          disabled={!session.output.value}
          copy={() => exporter.copy(doubt.otherText)}
        />
      </p>
      <pre>{withInvisiblesNamed(doubt.otherText)}</pre>
    </div>
  );
}

/** Other forms of the payload, each with a button that copies it. */
export function PayloadViews({ views }: { views: NonNullable<Result['views']> }) {
  const { session, exporter } = usePlayground();
  return (
    <dl class="facts payload-views">
      {views.map(({ label, value }, index) => (
        <div key={index}>
          <dt>{withInvisiblesNamed(label)}</dt>
          <dd>
            {withInvisiblesNamed(value)}{' '}
            <CopyButton
              class="link"
              label={`Copy ${label}`}
              disabled={!session.output.value}
              copy={() => exporter.copy(value)}
            />
          </dd>
        </div>
      ))}
    </dl>
  );
}
