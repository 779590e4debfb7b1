import type { Severity } from '@sextet/inspect';
import type { Paint, Style } from './colour.ts';
import { displayWidth, escapeControls } from './escape.ts';
import type { Message } from './messages.ts';
import type { Place } from './trail.ts';

const STYLES: Record<Severity, Style> = { error: 'red', repaired: 'amber', warning: 'amber', note: 'dim' };

/** One line for a repair. An error also shows its place in the text. */
export function layOut({ severity, message, hint, place }: Message, paint: Paint): string {
  const where = place ? ` at line ${place.line}, column ${place.column}` : '';
  const lines = [`${paint(STYLES[severity], `${severity}:`)} ${escapeControls(message)}${where}.`];
  if (place && severity === 'error') lines.push(...excerpt(place, paint));
  if (hint && severity !== 'repaired') lines.push(escapeControls(hint));
  return `${lines.join('\n  ')}\n`;
}

function excerpt(place: Place, paint: Paint): string[] {
  const [before = '', fault = '', after = ''] = [place.before, place.fault, place.after].map(escapeControls);
  if (!before && !fault && !after) return [];
  const carets = '^'.repeat(Math.max(1, displayWidth(fault)));
  return [
    `  ${before}${paint('red', fault)}${after}`,
    `  ${' '.repeat(displayWidth(before))}${paint('red', carets)}`,
  ];
}
