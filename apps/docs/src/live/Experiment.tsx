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
  /** Other texts to offer, by the label of their button. */
  tries?: Record<string, string>;
  maxLength?: number;
  /** A button to show in place of Reset. */
  action?(text: string): ComponentChildren;
  children(text: string): ComponentChildren;
}

/** A panel with one field. Below it, something is drawn from the field's text. */
export function Experiment({ label, field, seed, tries, maxLength, action, children }: Props) {
  const [shown, setShown] = useState(show(seed));
  const text = readText(shown);
  return (
    <section class="live not-content" aria-label={label} data-pagefind-ignore>
      <div class="live-bar">
        <span aria-hidden="true">{field}</span>
        <TextField name={field} value={shown} onEdit={setShown} maxLength={maxLength} />
        {action?.(text) ?? (
          <button type="button" disabled={text === seed} onClick={() => setShown(show(seed))}>
            Reset
          </button>
        )}
      </div>
      {tries && (
        <div class="live-row live-choices">
          <span>Try</span>
          {Object.entries(tries).map(([name, value]) => (
            <button
              key={name}
              type="button"
              aria-pressed={value === text}
              onClick={() => setShown(show(value))}
            >
              {name}
            </button>
          ))}
        </div>
      )}
      {children(text)}
    </section>
  );
}
