export type Option = [value: string, label: string, group?: string];

interface Props {
  label: string;
  value: string;
  options: Option[];
  /** What the closed control says, where that is more than the option's label. */
  shown?: string;
  onChange(value: string): void;
}

/** A native select, laid invisibly over its label and value so that it is only as wide as they are. */
export function Select({ label, value, options, shown, onChange }: Props) {
  const items = (group?: string) =>
    options
      .filter((option) => option[2] === group)
      .map(([key, text]) => (
        <option key={key} value={key} selected={key === value}>
          {text}
        </option>
      ));
  const groups = [...new Set(options.map((option) => option[2]))];
  return (
    <span class="button select">
      <span aria-hidden="true">
        <span class="muted">{label}</span> {shown ?? options.find(([key]) => key === value)?.[1] ?? value}
      </span>
      <select
        aria-label={label}
        autocomplete="off"
        value={value}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
      >
        {groups.map((group) =>
          group ? (
            <optgroup key={group} label={group}>
              {items(group)}
            </optgroup>
          ) : (
            items()
          ),
        )}
      </select>
    </span>
  );
}
