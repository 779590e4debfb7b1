import type { Result } from '../../results/result.ts';
import { number } from '../../text/quantities.ts';
import { wholeSlice } from '../../text/view.ts';
import { usePlayground, useTask } from '../shared/context.ts';
import { colouredText } from '../shared/rich-text.tsx';

const SHOWN_LENGTH = 100_000;

/** The document with its text values decoded in place. */
export function DecodedDocument({ result }: { result: Result }) {
  const { answer } = useTask('decodedDocument', usePlayground().session.input.value, [result]);
  if (answer === undefined) return null;
  const [note, ...others] = answer.notes;
  return (
    <>
      {note && (
        <p class="excerpt-label">
          {note}
          {others.length > 0 && `, and ${number(others.length)} more`}: the document cannot hold that text.
        </p>
      )}
      <LongText text={answer.text} look="decode" />
    </>
  );
}

export function DataUrlView({ result }: { result: Result }) {
  const { answer } = useTask('writeFormat', { name: 'Data URL', bytes: result.bytes }, [result]);
  return answer === undefined ? null : <LongText text={answer} look="encode" limit={8000} />;
}

function LongText({ text, look, limit = SHOWN_LENGTH }: { text: string; look: string; limit?: number }) {
  const shown = wholeSlice(text, 0, limit);
  const isExcerpt = shown.length < text.length;
  return (
    <>
      {isExcerpt && (
        <p class="excerpt-label">
          Excerpt: the first {number(shown.length)} characters. Copy and Download give all of it.
        </p>
      )}
      <div class={`output-text ${look}${isExcerpt ? ' excerpt' : ''}`}>
        {colouredText(shown, /^\s*[{[]/.test(shown) ? 'json' : undefined)}
      </div>
    </>
  );
}
