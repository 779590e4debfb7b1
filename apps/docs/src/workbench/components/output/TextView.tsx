import { useState } from 'preact/hooks';
import { undoByKey } from '../../editor/clipboard-events.ts';
import type { Result } from '../../results/result.ts';
import { canIndent } from '../../state/output-view.ts';
import { hasLabels } from '../../text/invisibles.ts';
import { number } from '../../text/quantities.ts';
import { languageOf } from '../../text/syntax.ts';
import { wholeSlice } from '../../text/view.ts';
import { usePlayground } from '../shared/context.ts';
import { ExactTextArea } from '../shared/ExactTextArea.tsx';
import { colouredText, finalLineEnding } from '../shared/rich-text.tsx';
import { HexView } from './HexView.tsx';

/** More would slow each keystroke, until the user asks for it. */
const SHOWN_LENGTH = 8000;
const MAX_SHOWN_LENGTH = 1_000_000;

/** The output as text. Where it can be edited, a transparent text area lies over the coloured text. */
export function TextView({ result }: { result: Result }) {
  const { session, view, outputEditor, label } = usePlayground();
  const [expandedAt, expand] = useState<number>();
  const { blob, direction } = result;
  const edit = outputEditor.edit.value;
  const whole = edit?.text ?? view.textOf(result);
  if (whole === undefined) return <HexView result={result} />;

  const generation = session.buffer.generation.value;
  const isExpanded = expandedAt === generation || edit !== undefined;
  const shown = wholeSlice(whole, 0, isExpanded ? MAX_SHOWN_LENGTH : SHOWN_LENGTH);
  const isExcerpt = blob !== undefined || shown.length < whole.length;
  const isEditable = label === undefined && !isExcerpt && !outputEditor.obstacle(result.readOnly);
  const hasStrayEnding =
    result.findings.some(({ code }) => code === 'trailing-newline') && direction === 'decode';
  const { body, label: ending } = hasStrayEnding ? finalLineEnding(shown) : { body: shown, label: undefined };

  // A selection of all that is shown stands for the true result, as the button does.
  const onCopy = (event: ClipboardEvent) => {
    const { target, currentTarget } = event;
    const visible = (part: unknown) => String(part).replace(/\s/g, '');
    const isAll =
      target instanceof HTMLTextAreaElement
        ? target.selectionEnd - target.selectionStart === target.value.length
        : visible(getSelection()) === visible((currentTarget as HTMLElement).textContent);
    if (!session.output.value || !isAll || blob) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', whole);
  };
  return (
    <>
      {isExcerpt && (
        <p class="excerpt-label">
          <span>
            Excerpt: the first {number(shown.length)} characters.{' '}
            {blob ? 'Download gives' : 'Copy and Download give'} all of it.
          </span>
          {!blob && !isExpanded && (
            <button type="button" class="quiet" onClick={() => expand(generation)}>
              Show more
            </button>
          )}
        </p>
      )}
      {canIndent(result) && <IndentButton />}
      <div
        class={`output-text ${direction}${isEditable ? ' editable' : ''}${hasLabels(shown) ? ' has-labels' : ''}`}
        onCopy={onCopy}
      >
        {colouredText(body, direction === 'decode' ? languageOf(result.mediaType) : undefined)}
        {ending}
        {isEditable && (
          <ExactTextArea
            aria-label="Decoded text. Changes are encoded into the input."
            text={shown}
            onText={(text) =>
              outputEditor.type(text, view.isIndented.value && canIndent(edit?.result ?? result))
            }
            onBlur={() => outputEditor.finish()}
            onKeyDown={(event) => undoByKey(event, session.buffer) && event.preventDefault()}
          />
        )}
      </div>
    </>
  );
}

function IndentButton() {
  const { isIndented } = usePlayground().view;
  const toggle = () => {
    isIndented.value = !isIndented.value;
  };
  return (
    <button type="button" class="chip corner" aria-pressed={isIndented.value} onClick={toggle}>
      Indent
    </button>
  );
}
