import { useState } from 'preact/hooks';
import type { Result } from '../../results/result.ts';
import { findInvisibles } from '../../text/invisibles.ts';
import { number } from '../../text/quantities.ts';
import { indentJson, languageOf, type SyntaxToken, tokenize } from '../../text/syntax.ts';
import { wholeSlice } from '../../text/view.ts';
import { usePlayground } from '../shared/context.ts';
import { HexView } from './HexView.tsx';

/** More would slow each keystroke, until the user asks for it. */
const SHOWN_LENGTH = 8000;
const MAX_SHOWN_LENGTH = 1_000_000;
const MAX_COLOURED_LENGTH = 200_000;
const MAX_LABELS = 200;

export function TextView({ result }: { result: Result }) {
  const { session } = usePlayground();
  const [expanded, expand] = useState<Result>();
  const [isIndented, setIndented] = useState(false);
  const { text, blob, direction } = result;
  if (text === undefined)
    return <HexView result={result} note="These bytes are not text, so they are shown in hex." />;

  const language = direction === 'decode' ? languageOf(result.mediaType) : undefined;
  const canIndent = language === 'json' && text.length <= MAX_SHOWN_LENGTH && !text.trim().includes('\n');
  const whole = canIndent && isIndented ? indentJson(text) : text;
  const shown = wholeSlice(whole, 0, expanded === result ? MAX_SHOWN_LENGTH : SHOWN_LENGTH);
  const isExcerpt = blob !== undefined || shown.length < whole.length;
  const tokens =
    language && shown.length <= MAX_COLOURED_LENGTH ? tokenize(shown, language) : [{ text: shown }];

  // A selection of all that is shown stands for the true result, as the button does.
  const onCopy = (event: ClipboardEvent) => {
    const view = event.currentTarget as HTMLElement;
    const visible = (part: unknown) => String(part).replace(/\s/g, '');
    const isAll = visible(getSelection()) === visible(view.textContent);
    if (!session.output.value || !isAll || blob) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', text);
  };
  return (
    <>
      {isExcerpt && (
        <p class="excerpt-label">
          <span>
            Excerpt: the first {number(shown.length)} characters.{' '}
            {blob ? 'Download gives' : 'Copy and Download give'} all of it.
          </span>
          {!blob && expanded !== result && (
            <button type="button" class="quiet" onClick={() => expand(result)}>
              Show more
            </button>
          )}
        </p>
      )}
      {canIndent && !isExcerpt && (
        <button
          type="button"
          class="quiet corner"
          aria-pressed={isIndented}
          onClick={() => setIndented(!isIndented)}
        >
          Indent
        </button>
      )}
      <pre class={`output-text ${direction}`} onCopy={onCopy}>
        {tokens.map(drawToken)}
      </pre>
    </>
  );
}

function drawToken({ text, role }: SyntaxToken) {
  let at = 0;
  const parts = findInvisibles(text, MAX_LABELS).flatMap(({ start, end, label }) => {
    const before = text.slice(at, start);
    at = end;
    return [
      before,
      <span key={start} class="unseen" data-label={label}>
        {text.slice(start, end)}
      </span>,
    ];
  });
  parts.push(text.slice(at));
  return role ? <span class={`syntax-${role}`}>{parts}</span> : parts;
}
