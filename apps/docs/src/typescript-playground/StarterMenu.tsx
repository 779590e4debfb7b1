export interface Starter {
  title: string;
  code: string;
}

interface Props {
  label: string;
  starters: readonly Starter[];
  code: string;
  onChoose(code: string): void;
}

/** Chooses a program to start from, and says "Your code" once it is edited. */
export function StarterMenu({ label, starters, code, onChoose }: Props) {
  return (
    <select
      aria-label={label}
      autocomplete="off"
      value={starters.findIndex((starter) => starter.code === code)}
      onChange={(event) => onChoose(starters[Number(event.currentTarget.value)]?.code ?? code)}
    >
      <option value={-1} hidden>
        Your code
      </option>
      {starters.map(({ title }, index) => (
        <option key={title} value={index}>
          {title}
        </option>
      ))}
    </select>
  );
}
