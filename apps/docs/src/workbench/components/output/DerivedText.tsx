import type { Result } from '../../results/result.ts';
import { hasLabels } from '../../text/invisibles.ts';
import { number } from '../../text/quantities.ts';
import { wholeSlice } from '../../text/view.ts';
import { usePlayground, useTask } from '../shared/context.ts';
import { ExactTextArea } from '../shared/ExactTextArea.tsx';
import { colouredText } from '../shared/rich-text.tsx';

const SHOWN_LENGTH = 100_000;

/** The document with its text values decoded in place. The text area keeps its own undo. */
export function DecodedDocument({ result }: { result: Result }) {
  const { session, outputEditor, label } = usePlayground();
  const edit = outputEditor.documentEdit.value;
  const { answer, isCurrent } = useTask('decodedDocument', edit ? undefined : session.input.value, [
    result,
    !edit,
  ]);
  const text = edit?.text ?? answer?.text;
  if (text === undefined) return null;
  const [note, ...others] = answer?.notes ?? [];
  const isEditable = label === undefined && !outputEditor.obstacle() && (edit || text.length <= SHOWN_LENGTH);
  return (
    <>
      {note && (
        <p class="excerpt-label">
          {note}
          {others.length > 0 && `, and ${number(others.length)} more`}: the document cannot hold that text.
        </p>
      )}
      {isEditable ? (
        <div class={`output-text decode editable${hasLabels(text) ? ' has-labels' : ''}`}>
          {colouredText(text, languageAt(text))}
          <ExactTextArea
            aria-label="Decoded document. Changes are encoded into the input."
            text={text}
            readOnly={!edit && !(isCurrent && session.isCurrent.value)}
            onText={(typed) => outputEditor.typeDocument(typed)}
          />
        </div>
      ) : (
        <LongText text={text} look="decode" />
      )}
    </>
  );
}

const languageAt = (text: string) => (/^\s*[{[]/.test(text) ? 'json' : undefined);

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
        {colouredText(shown, languageAt(shown))}
      </div>
    </>
  );
}
