import type { JSX, Ref } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { usualLineEnding } from '../../text/line-endings.ts';
import { findEdit, type TextEdit, toTextOffset, toView } from '../../text/view.ts';

interface Props extends Omit<JSX.TextareaHTMLAttributes<HTMLTextAreaElement>, 'onChange'> {
  text: string;
  onText(text: string): void;
  areaRef?: Ref<HTMLTextAreaElement>;
}

/** A text area that keeps the line endings and the BOM of its text, which a plain one would rewrite. */
export function ExactTextArea({ text, onText, areaRef, ...attributes }: Props) {
  const known = useRef({ text, selectionStart: 0, pasted: '' }).current;
  useLayoutEffect(() => {
    known.text = text;
  });
  const onInput = ({ currentTarget: area }: { currentTarget: HTMLTextAreaElement }) => {
    const edit = findEdit(toView(known.text), area.value, area.selectionEnd, known.selectionStart);
    const [start, end] = [toTextOffset(known.text, edit.start), toTextOffset(known.text, edit.end)];
    known.text = known.text.slice(0, start) + trueText(edit, known) + known.text.slice(end);
    known.pasted = '';
    onText(known.text);
  };
  return (
    <textarea
      {...attributes}
      ref={areaRef}
      value={toView(text)}
      autocapitalize="off"
      autocomplete="off"
      autocorrect="off"
      spellcheck={false}
      onPaste={({ clipboardData }) =>
        Object.assign(known, { pasted: clipboardData?.getData('text/plain') ?? '' })
      }
      onBeforeInput={({ currentTarget }) =>
        Object.assign(known, { selectionStart: currentTarget.selectionStart })
      }
      onInput={onInput}
    />
  );
}

function trueText({ text: inserted }: TextEdit, { text, pasted }: { text: string; pasted: string }): string {
  if (pasted.replace(/\r\n?/g, '\n') === inserted) return pasted;
  return inserted.replaceAll('\n', usualLineEnding(text));
}
