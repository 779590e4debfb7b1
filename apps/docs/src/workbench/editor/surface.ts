import type { Action } from '../results/conversion.ts';
import type { ShownFinding } from '../results/result.ts';
import type { TextEdit, TextSpan } from '../text/view.ts';

/** Something to draw on the view: a finding, the name of an invisible character, or a tint with a CSS class. */
export type Mark = TextSpan & ({ finding: ShownFinding } | { label: string } | { className: string });

/** An editor as the workbench needs it. All its text and offsets are those of the view. */
export interface Surface {
  value(): string;
  show(view: string, isReadOnly: boolean): void;
  selection(): TextSpan;
  /** Also scrolls to it. */
  select(span: TextSpan): void;
  scrollTo(span: TextSpan): void;
  focus(): void;
  hasFocus(): boolean;
  /** `fixes` are all that the findings offer, with or without a place. */
  mark(marks: Mark[], fixes: Action[]): void;
}

export interface SurfaceEvents {
  onEdit(edits: TextEdit[]): void;
  onCaret(): void;
  onAction(action: Action): void;
}
