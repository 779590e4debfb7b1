import type { Severity } from '@sextet/inspect';
import type { Excerpt, Notice } from '../model/notice.ts';
import { displayWidth, escapeControls } from '../text/escape.ts';
import type { Colour, Paint } from './colour.ts';

const STYLES: Record<Severity, Colour> = { error: 'red', repaired: 'amber', warning: 'amber', note: 'dim' };

/** A repair takes one line. Other messages add their hint, and an error shows its place in the text. */
export function layOut({ severity, message, hint, excerpt }: Notice, paint: Paint): string {
  const where = excerpt ? ` at line ${excerpt.line}, column ${excerpt.column}` : '';
  const lines = [`${paint(STYLES[severity], `${severity}:`)} ${escapeControls(message)}${where}.`];
  if (excerpt && severity === 'error') lines.push(...underlined(excerpt, paint));
  if (hint && severity !== 'repaired') lines.push(escapeControls(hint));
  return `${lines.join('\n  ')}\n`;
}

function underlined(excerpt: Excerpt, paint: Paint): string[] {
  const [before = '', marked = '', after = ''] = [excerpt.before, excerpt.marked, excerpt.after].map(
    escapeControls,
  );
  if (!before && !marked && !after) return [];
  const carets = '^'.repeat(Math.max(1, displayWidth(marked)));
  return [
    `  ${before}${paint('red', marked)}${after}`,
    `  ${' '.repeat(displayWidth(before))}${paint('red', carets)}`,
  ];
}
