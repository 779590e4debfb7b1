import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { sitePath } from '../shell/site-path.ts';
import { number } from '../workbench/text/quantities.ts';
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
  /** Of a longer text it draws nothing, and says so: a part of it could give another answer. */
  maxLength?: number;
  /** A button to show in place of Reset. */
  action?(text: string): ComponentChildren;
  children(text: string): ComponentChildren;
}

const LONGEST_TEXT = 100_000;

/** A panel with one field. Below it, something is drawn from the field's text. */
export function Experiment({ label, field, seed, tries, maxLength = LONGEST_TEXT, action, children }: Props) {
  const [shown, setShown] = useState(show(seed));
  const text = readText(shown);
  const fits = text.length <= maxLength;
  return (
    <section class="live not-content" aria-label={label} data-pagefind-ignore>
      <div class="live-bar">
        <span aria-hidden="true">{field}</span>
        <TextField name={field} value={shown} onEdit={setShown} keepsLineBreaks />
        {(fits && action?.(text)) || (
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
      {fits ? (
        children(text)
      ) : (
        <p class="live-row live-muted" role="status">
          This figure takes up to {number(maxLength)} characters, and your text has {number(text.length)}.
          Shorten it, or use the <a href={sitePath('/')}>workbench</a>.
        </p>
      )}
    </section>
  );
}
