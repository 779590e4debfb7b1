import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { readText, show } from './notation.ts';
import { TextField } from './TextField.tsx';

interface Props {
  /** Names the experiment on its page. */
  label: string;
  /** What the field holds: "Text", "Base64". */
  field: string;
  seed: string;
  /** Other texts to offer. */
  tries?: string[];
  maxLength?: number;
  children(text: string): ComponentChildren;
}

/** A panel with one field, under which something is drawn from the field's text. */
export function Experiment({ label, field, seed, tries, maxLength, children }: Props) {
  const [shown, setShown] = useState(show(seed));
  return (
    <section class="live not-content" aria-label={label}>
      <div class="live-bar">
        <span aria-hidden="true">{field}</span>
        <TextField name={field} value={shown} onEdit={setShown} maxLength={maxLength} />
        <button type="button" disabled={shown === show(seed)} onClick={() => setShown(show(seed))}>
          Reset
        </button>
      </div>
      {children(readText(shown))}
      {tries && (
        <div class="live-row live-chips">
          {tries.map((text) => (
            <button key={text} type="button" onClick={() => setShown(show(text))}>
              {text}
            </button>
          ))}
        </div>
      )}
    </section>
  );
}
