import { useControl } from '../live/use-control.ts';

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
  const control = useControl<HTMLSelectElement, string>(
    String(starters.findIndex((starter) => starter.code === code)),
    (index) => onChoose(starters[Number(index)]?.code ?? code),
  );
  return (
    <select aria-label={label} {...control}>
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
