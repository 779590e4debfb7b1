import type { Sentence } from './sentence.ts';
import './figure.css';

/** Says in words what a figure shows. Screen readers announce it when it changes. */
export function Caption({ sentence }: { sentence: Sentence }) {
  return (
    <p class="figure-caption" aria-live="polite">
      {sentence.map((part) => (typeof part === 'string' ? part : <code>{part.code}</code>))}
    </p>
  );
}
