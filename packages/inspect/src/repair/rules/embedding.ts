import { cut, Tally } from '../../model/tally.ts';
import { ALPHANUMERIC_CODECS, BASE64_CODECS } from '../../text/alphabets.ts';
import { QUOTE } from './quotes.ts';
import type { RepairRule } from './rule.ts';

const EMBEDDED_URL = new RegExp(
  `(url\\(|\\]\\(|\\b(?:src|srcset|href|data|poster|content)\\s*=)\\s*(${QUOTE}?)\\s*(?=data:)`,
  'i',
);
const LONGEST_SUFFIX = 1024;
const DATA_URL = /^data:[^,]*,/i;
const BASE64_PREFIX = /^(?:data:[^,]*;\s*|[\w.+-]+\/[\w.+-]+;(?:[\w-]+=[\w-]+;)*|;?)base64\s*,/i;
const AUTH_SCHEME = new RegExp(
  `^(?:(?:-H |--header |> )?${QUOTE}?(?:proxy-)?authorization${QUOTE}?\\s*[:=]\\s*)?(${QUOTE}?)(basic|bearer)\\s(?=\\s*\\S)`,
  'i',
);

/** A data URL in CSS, HTML or Markdown. */
export const embeddedUrl: RepairRule = {
  codecs: [...BASE64_CODECS, 'percent'],
  stage: 'surroundings',
  apply({ draft }) {
    const { start, end, head } = draft.edges;
    const match = /^\W?data:/i.test(head) ? null : EMBEDDED_URL.exec(head);
    if (!match) return false;
    const [whole, opening = '', quote = ''] = match;
    const from = start + match.index + whole.length;
    const to = findUrlEnd(draft.text, from, opening, quote);
    const suffix = to < 0 ? '' : draft.text.slice(to, end);
    if (suffix.length > LONGEST_SUFFIX || /data:/i.test(suffix)) return false;
    const inCss = /^url/i.test(opening);
    if (to < 0) {
      draft.fail(cut(end, end), {
        code: 'truncated',
        message: `The ${inCss ? 'url(' : 'attribute'} is never closed`,
        hint: 'The end of the value was probably cut off. Copy it again from its source.',
      });
    }
    return draft.change([cut(start, from), cut(end - suffix.length, end)], {
      code: inCss ? 'css-url' : 'markup',
      message: `Removed the ${inCss ? 'CSS' : 'markup'} around a data URL`,
      hint: 'Only the URL holds data.',
      action: 'Keep only the URL',
    });
  },
};

function findUrlEnd(text: string, from: number, opening: string, quote: string): number {
  if (quote === '"' || quote === "'") return text.indexOf(quote, from);
  const closing = new RegExp(quote ? QUOTE : opening.endsWith('(') ? '\\)' : '[\\s>]');
  const length = text.slice(from).search(closing);
  return length < 0 ? -1 : from + length;
}

export const dataUrlPrefix: RepairRule = {
  codecs: [...BASE64_CODECS, 'percent'],
  stage: 'wrapping',
  apply(context) {
    const { draft, codec } = context;
    const { start, head } = draft.edges;
    const base64Prefix = BASE64_PREFIX.exec(head)?.[0];
    const prefix = base64Prefix ?? DATA_URL.exec(head)?.[0];
    if (!prefix || (codec === 'percent' && base64Prefix)) return false;
    if (codec !== 'percent' && !base64Prefix) return false;
    const hash = draft.text.indexOf('#', start);
    // In the middle of Base64, a hash sign is more likely damage than the start of a fragment.
    if (hash >= 0 && /=#[\w-]*\s*$|#iefix\s*$/.test(draft.text.slice(hash - 1, hash + 64))) {
      const fragment = cut(hash, draft.text.length);
      draft.report('note', Tally.of([fragment]), {
        code: 'data-url-fragment',
        message: 'The URL ends in a fragment',
        hint: 'What follows "#" is no part of the data.',
      });
      draft.change([fragment]);
    }
    draft.change([cut(start, start + prefix.length)], {
      code: 'data-url-prefix',
      message: 'Removed the data URL prefix',
      hint: 'The data starts after the comma. A lenient decoder decodes the prefix too, and corrupts the file.',
      action: 'Remove the prefix',
    });
    return DATA_URL.test(prefix) ? { wrapper: { format: 'data-url', prefix } } : true;
  },
};

export const authScheme: RepairRule = {
  codecs: ALPHANUMERIC_CODECS,
  stage: 'wrapping',
  apply(context) {
    const { start, end, head, tail } = context.draft.edges;
    const [prefix, , scheme = ''] = AUTH_SCHEME.exec(head) ?? [];
    if (!prefix) return false;
    const basic = scheme.toLowerCase() === 'basic';
    const quote = new RegExp(QUOTE);
    const closing = quote.test(prefix) && quote.test(tail.slice(-1)) && end > start + prefix.length ? 1 : 0;
    context.draft.change([cut(start, start + prefix.length), cut(end - closing, end)], {
      code: 'auth-scheme',
      message: `Removed the ${basic ? 'Basic' : 'Bearer'} prefix`,
      hint: 'It belongs to the HTTP Authorization header. The encoded value follows it.',
      action: 'Remove the prefix',
    });
    return basic ? { wrapper: { format: 'basic-auth' } } : true;
  },
};
