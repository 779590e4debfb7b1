import { TextField } from '../live/TextField.tsx';

export interface Source {
  kind: 'Size' | 'Text' | 'File';
  amount: string;
  text: string;
  file?: File;
}

/** Asks for a size, a text or a file. Each keeps its value while another is chosen. */
export function SourcePicker({
  source,
  onChange,
}: {
  source: Source;
  onChange(change: Partial<Source>): void;
}) {
  const { kind, amount, text, file } = source;
  return (
    <div class="live-bar size-source">
      <div class="kinds" role="radiogroup" aria-label="Start from">
        {(['Size', 'Text', 'File'] as const).map((option) => (
          <label key={option}>
            <input
              type="radio"
              name="kind"
              checked={kind === option}
              onChange={() => onChange({ kind: option })}
            />
            {option}
          </label>
        ))}
      </div>
      {kind === 'Size' && (
        <TextField name="Size" value={amount} onEdit={(value) => onChange({ amount: value })} />
      )}
      {kind === 'Text' && (
        <textarea
          class="live-field"
          aria-label="Text"
          rows={3}
          spellcheck={false}
          value={text}
          onInput={(event) => onChange({ text: event.currentTarget.value })}
        />
      )}
      {kind === 'File' && (
        <label class="file">
          <input
            type="file"
            aria-label="Choose a file"
            onChange={(event) => onChange({ file: event.currentTarget.files?.[0] ?? file })}
          />
          {file?.name ?? 'Choose a file, or drop one here'}
        </label>
      )}
    </div>
  );
}
