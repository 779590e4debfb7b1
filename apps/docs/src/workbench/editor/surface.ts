import type { Action, ShownFinding } from '../results/result.ts';
import type { Edit, Span } from '../text/view.ts';

/** Something to draw on the view: a finding, or the name of a character that cannot be seen. */
export type Mark = Span & ({ finding: ShownFinding } | { label: string });

/** An editor as the workbench needs it. All its text and offsets are those of the view. */
export interface Surface {
  value(): string;
  show(view: string, isReadOnly: boolean): void;
  selection(): Span;
  /** Also scrolls to it. */
  select(span: Span): void;
  focus(): void;
  mark(marks: Mark[]): void;
}

export interface SurfaceEvents {
  onEdit(edits: Edit[]): void;
  onCaret(): void;
  onAction(action: Action): void;
}
