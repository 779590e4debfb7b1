import type { ShownFinding } from '../results/result.ts';
import type { Settings } from '../settings/settings.ts';
import { findInvisibles } from '../text/invisibles.ts';
import { count } from '../text/quantities.ts';

const MAX_PLACES = 100;
const MAX_SECRET_LENGTH = 200;

/** What is encoded although the user may not know it is there. */
export function notesOnPlainText(text: string, settings: Settings): ShownFinding[] {
  if (settings.inputAs === 'hex') return [];
  return [...invisibles(text, settings), ...trailingLineBreak(text)];
}

function invisibles(text: string, { bom }: Settings): ShownFinding[] {
  const places = findInvisibles(text, MAX_PLACES).filter(
    ({ start, label }) => bom === 'keep' || start > 0 || label !== 'BOM',
  );
  if (places.length === 0) return [];
  const names = [...new Set(places.map(({ label }) => label))].slice(0, 5).join(', ');
  const amount =
    places.length < MAX_PLACES ? count(places.length, 'invisible character') : 'many invisible characters';
  const edits = places.map(({ start, end }) => ({
    start,
    end,
    text: /\p{Zs}/u.test(text.charAt(start)) ? ' ' : '',
  }));
  return [
    {
      code: names === 'BOM' ? 'payload-bom' : 'hidden-characters',
      severity: 'note',
      message: `The text holds ${amount}: ${names}`,
      hint: 'Invisible characters are encoded like any other.',
      places,
      actions: places.length < MAX_PLACES ? [{ label: 'Remove', edits }] : [],
    },
  ];
}

/** Only a line ending: a space comes and goes with every word typed. */
function trailingLineBreak(text: string): ShownFinding[] {
  const match = text.length <= MAX_SECRET_LENGTH && /^(\S+)[\r\n]+$/.exec(text);
  if (!match) return [];
  const place = { start: match[1]?.length ?? 0, end: text.length };
  return [
    {
      code: 'trailing-newline',
      severity: 'note',
      message: 'The text ends in a line break',
      hint: 'It is encoded too. In a password or key it is rarely meant.',
      places: [place],
      actions: [{ label: 'Remove', edits: [{ ...place, text: '' }] }],
    },
  ];
}
