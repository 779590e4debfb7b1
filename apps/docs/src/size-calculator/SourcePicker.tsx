import { TextField } from '../live/TextField.tsx';
import { useControl } from '../live/use-control.ts';

export interface Source {
  kind: 'Size' | 'Text' | 'File';
  amount: string;
  text: string;
  file?: File;
}

function KindRadio({
  kind,
  checked,
  onChoose,
}: {
  kind: Source['kind'];
  checked: boolean;
  onChoose(): void;
}) {
  const control = useControl<HTMLInputElement, boolean>(checked, (isChecked) => isChecked && onChoose());
  return (
    <label>
      <input type="radio" name="kind" {...control} />
      {kind}
    </label>
  );
}

function TextArea({ value, onEdit }: { value: string; onEdit(value: string): void }) {
  const control = useControl<HTMLTextAreaElement, string>(value, onEdit);
  return <textarea class="live-field" aria-label="Text" rows={3} spellcheck={false} {...control} />;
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
          <KindRadio
            key={option}
            kind={option}
            checked={kind === option}
            onChoose={() => onChange({ kind: option })}
          />
        ))}
      </div>
      {kind === 'Size' && (
        <TextField name="Size" value={amount} onEdit={(value) => onChange({ amount: value })} />
      )}
      {kind === 'Text' && <TextArea value={text} onEdit={(value) => onChange({ text: value })} />}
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
