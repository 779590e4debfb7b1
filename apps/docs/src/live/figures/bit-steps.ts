import type { Group } from 'sextet';
import type { BitSlot } from '../../bit-diagram/regrouping.ts';
import type { DrawnPart } from '../drawn-part.ts';

/** The reader's place among the groups of a text. */
export interface BitPosition {
  group: number;
  slot?: BitSlot;
}

const DRAWN_GROUPS = 16;

export const charactersOf = ({ symbols, padding }: Group): string =>
  symbols.map(({ symbol }) => symbol).join('') + '='.repeat(padding);

/** The next character, going on through the groups and then back to the start. */
export function nextStep(groups: Group[], { group, slot }: BitPosition): BitPosition {
  const at = (group: number, index: number): BitPosition => ({ group, slot: { row: 'characters', index } });
  const current = groups[group];
  // A long text has too many steps to go back to its start.
  if (!current || slot?.row !== 'characters') return at(pageOf(groups.length, group).start, 0);
  const isLast = slot.index + 1 >= charactersOf(current).length;
  return isLast ? at((group + 1) % groups.length, 0) : at(group, slot.index + 1);
}

/** The groups that are listed with one group. Pages are counted from the end, where the padding or the error is. */
export function pageOf(total: number, group: number): DrawnPart {
  const end = total - Math.floor((total - 1 - group) / DRAWN_GROUPS) * DRAWN_GROUPS;
  return { start: Math.max(0, end - DRAWN_GROUPS), end, total };
}
