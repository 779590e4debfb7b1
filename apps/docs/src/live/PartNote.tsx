import type { ComponentChildren } from 'preact';
import { number } from '../workbench/text/quantities.ts';
import { type DrawnPart, isWhole } from './drawn-part.ts';

/** Says that a figure draws only a part of its text. `items` is a plural, such as "chunks". */
export function PartNote({
  part,
  items,
  children,
}: {
  part: DrawnPart;
  items: string;
  children?: ComponentChildren;
}) {
  if (isWhole(part)) return null;
  return (
    <p class="live-row live-muted part-note">
      Showing {items} {number(part.start + 1)} to {number(part.end)} of {number(part.total)}. {children}
    </p>
  );
}
