import { useLayoutEffect, useRef } from 'preact/hooks';
import { showLineBreaks } from './notation.ts';
import './live.css';

interface Props {
  /** The accessible name. */
  name: string;
  value: string;
  onEdit(value: string): void;
  /** Spells out the line breaks of a paste, which the browser would drop. */
  keepsLineBreaks?: boolean;
  placeholder?: string;
}

/** A one-line field that leaves what is typed alone. */
export function TextField({ name, value, onEdit, keepsLineBreaks, placeholder }: Props) {
  const field = useRef<HTMLInputElement>(null);
  // Someone may have typed before the script arrived.
  useLayoutEffect(() => {
    if (field.current && field.current.value !== value) onEdit(field.current.value);
  }, []);
  const onPaste = (event: ClipboardEvent) => {
    const [input, text] = [field.current, event.clipboardData?.getData('text/plain') ?? ''];
    if (!keepsLineBreaks || !input || !/[\r\n]/.test(text)) return;
    event.preventDefault();
    input.setRangeText(showLineBreaks(text), input.selectionStart ?? 0, input.selectionEnd ?? 0, 'end');
    onEdit(input.value);
  };
  return (
    <input
      ref={field}
      class="live-field"
      type="text"
      aria-label={name}
      value={value}
      placeholder={placeholder}
      spellcheck={false}
      autocomplete="off"
      autocapitalize="off"
      onPaste={onPaste}
      onInput={(event) => onEdit(event.currentTarget.value)}
    />
  );
}
