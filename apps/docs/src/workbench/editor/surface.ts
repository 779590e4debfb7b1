import type { Action } from '../results/conversion.ts';
import type { ShownFinding } from '../results/result.ts';
import type { Edit, Span } from '../text/view.ts';

/** Something to draw on the view: a finding, the name of an invisible character, or a tint with a CSS class. */
export type Mark = Span & ({ finding: ShownFinding } | { label: string } | { className: string });

/** An editor as the workbench needs it. All its text and offsets are those of the view. */
export interface Surface {
  value(): string;
  show(view: string, isReadOnly: boolean): void;
  selection(): Span;
  /** Also scrolls to it. */
  select(span: Span): void;
  scrollTo(span: Span): void;
  focus(): void;
  hasFocus(): boolean;
  /** `fixes` are all that the findings offer, with or without a place. */
  mark(marks: Mark[], fixes: Action[]): void;
}

export interface SurfaceEvents {
  onEdit(edits: Edit[]): void;
  onCaret(): void;
  onAction(action: Action): void;
}
