import { matches } from '../../model/tally.ts';
import { counted } from '../../model/wording.ts';
import { ALPHANUMERIC_CODECS } from '../../text/alphabets.ts';
import type { RepairRule } from './rule.ts';

// Each pattern also takes an escape that was escaped again: %253D, \\n, &amp;#61;.
const SIGN = '%(?:25){0,3}';
const MORE = `${SIGN}[89ab][\\da-f]`;
const PERCENT = new RegExp(`${SIGN}(?:[0-7][\\da-f]|[cd][\\da-f]${MORE}|e[\\da-f]${MORE}${MORE})`, 'gi');
const BACKSLASH = /\\{1,8}(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|0(75|12|15)|([nrt/"'=+_-]))/g;
const ENTITY = /&(?:amp;){0,3}(?:#(\d{1,7})|#[xX]([\da-fA-F]{1,6})|([A-Za-z]{2,14}));/g;

const CONTROLS: Record<string, string | undefined> = { n: '\n', r: '\r', t: '\t' };
const NAMED_ENTITIES = new Map(
  // biome-ignore format: a table
  Object.entries({
    plus: '+', sol: '/', equals: '=', lowbar: '_', quot: '"', apos: "'", lt: '<', gt: '>', amp: '&',
    colon: ':', semi: ';', comma: ',', percnt: '%', period: '.', NewLine: '\n', Tab: '\t', hellip: '…',
    nbsp: '\xa0', shy: '\xad', zwnj: '\u200c', zwj: '\u200d', ZeroWidthSpace: '\u200b', lrm: '\u200e',
    rlm: '\u200f', ldquo: '“', rdquo: '”', lsquo: '‘', rsquo: '’', ndash: '–', mdash: '—',
  }),
);

export const percentEscapes: RepairRule = {
  codecs: ALPHANUMERIC_CODECS,
  stage: 'wrapping',
  apply({ draft }) {
    if (!draft.text.includes('%')) return false;
    // No escaper picks out single letters or digits, so "%41" among others is a stray "%" before data.
    const thorough = /^(?:%[\da-f]{2})+$/i.test(draft.edges.head.slice(0, 300));
    let twice = false;
    const changes = matches(draft.text, PERCENT, ([found]) => {
      const character = unescapePercent(found);
      if (!character || (!thorough && /[A-Za-z\d]/.test(character))) return undefined;
      twice ||= found.length > 3 && found.startsWith('%25');
      return character;
    });
    return draft.change(changes, (count) => ({
      code: 'percent-escapes',
      message: `Undid ${counted(count, 'a percent escape')}`,
      hint: twice
        ? 'This value was escaped for a URL more than once. One step on its way escapes without need.'
        : 'This value travelled in a URL or cookie. URL-safe Base64 needs no escaping there.',
      action: 'Undo the escapes',
    }));
  },
};

function unescapePercent(found: string): string | undefined {
  try {
    return decodeURIComponent(found.length === 3 ? found : found.replace(/%(?:25)+(?=..)/g, '%'));
  } catch {
    return undefined;
  }
}

export const backslashEscapes: RepairRule = {
  codecs: [...ALPHANUMERIC_CODECS, 'z85'],
  stage: 'wrapping',
  apply({ draft, codec }) {
    if (!draft.text.includes('\\')) return false;
    const changes = matches(draft.text, BACKSLASH, ([, unit, byte, octal, mark = '']) => {
      // In hex, \x41 is a way to write the byte itself.
      if (byte && codec === 'hex') return undefined;
      const digits = unit ?? byte ?? octal;
      return digits ? String.fromCharCode(Number.parseInt(digits, octal ? 8 : 16)) : (CONTROLS[mark] ?? mark);
    });
    return draft.change(changes, (count) => ({
      code: 'backslash-escapes',
      message: `Undid ${counted(count, 'a backslash escape')}`,
      hint: 'This is the value as JSON or a string literal writes it. Parse that first, or use jq -r.',
      action: 'Undo the escapes',
    }));
  },
};

export const htmlEntities: RepairRule = {
  codecs: [...ALPHANUMERIC_CODECS, 'z85'],
  stage: 'wrapping',
  apply({ draft }) {
    if (!draft.text.includes('&')) return false;
    const changes = matches(draft.text, ENTITY, ([, decimal, hex, name]) => {
      if (name) return NAMED_ENTITIES.get(name);
      const codePoint = decimal ? Number(decimal) : Number.parseInt(hex ?? '', 16);
      return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : undefined;
    });
    return draft.change(changes, (count) => ({
      code: 'html-entities',
      message: `Undid ${counted(count, 'a character entity', 'character entities')}`,
      hint: 'The value was copied from XML or HTML source, where a parser would have undone them.',
      action: 'Undo the entities',
    }));
  },
};

export const htmlLineBreaks: RepairRule = {
  codecs: ALPHANUMERIC_CODECS,
  stage: 'wrapping',
  apply: ({ draft }) =>
    draft.text.includes('<') &&
    draft.change(
      matches(draft.text, /<br ?\/?>(?:\r?\n)?/gi, () => '\n'),
      (count) => ({
        code: 'markup',
        message: `Read ${counted(count, 'a <br> tag')} as ${count > 1 ? 'line breaks' : 'a line break'}`,
        hint: 'The wrapped value was copied from the source of a web page.',
        action: 'Change to line breaks',
      }),
    ),
};
