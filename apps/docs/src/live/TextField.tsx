import { showLineBreaks } from './notation.ts';
import { useControl } from './use-control.ts';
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
  const control = useControl<HTMLInputElement, string>(value, onEdit);
  const onPaste = (event: ClipboardEvent) => {
    const [input, text] = [control.ref.current, event.clipboardData?.getData('text/plain') ?? ''];
    if (!keepsLineBreaks || !input || !/[\r\n]/.test(text)) return;
    event.preventDefault();
    input.setRangeText(showLineBreaks(text), input.selectionStart ?? 0, input.selectionEnd ?? 0, 'end');
    onEdit(input.value);
  };
  return (
    <input
      {...control}
      class="live-field"
      type="text"
      aria-label={name}
      placeholder={placeholder}
      spellcheck={false}
      autocapitalize="off"
      onPaste={onPaste}
    />
  );
}
