import './live.css';

interface Props {
  /** The accessible name. */
  name: string;
  value: string;
  onEdit(value: string): void;
  maxLength?: number;
  placeholder?: string;
}

/** A one-line field that leaves what is typed alone. */
export function TextField({ name, value, onEdit, maxLength = 200, placeholder }: Props) {
  return (
    <input
      class="live-field"
      type="text"
      aria-label={name}
      value={value}
      maxLength={maxLength}
      placeholder={placeholder}
      spellcheck={false}
      autocomplete="off"
      autocapitalize="off"
      onInput={(event) => onEdit(event.currentTarget.value)}
    />
  );
}
