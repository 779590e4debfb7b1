import { cut, Tally } from '../../model/tally.ts';
import { ALPHANUMERIC_CODECS, BASE64_CODECS } from '../../text/alphabets.ts';
import { dataUrlAt } from '../../text/data-url.ts';
import { QUOTE } from './quotes.ts';
import type { RepairRule } from './rule.ts';

/** What is left of a data URL whose start was not copied. */
const PREFIX_END = /^(?:[\w.+-]+\/[\w.+-]+;(?:[\w-]+=[\w-]+;)*|;?)base64\s*,/i;
const AUTH_SCHEME = new RegExp(
  `^(?:(?:-H |--header |> )?${QUOTE}?(?:proxy-)?authorization${QUOTE}?\\s*[:=]\\s*)?(${QUOTE}?)(basic|bearer)\\s(?=\\s*\\S)`,
  'i',
);

export const dataUrlPrefix: RepairRule = {
  codecs: [...BASE64_CODECS, 'percent'],
  stage: 'wrapping',
  apply(context) {
    const { draft, codec } = context;
    const { start, head } = draft.edges;
    const url = dataUrlAt(head, 0);
    const prefix = url?.text ?? PREFIX_END.exec(head)?.[0];
    if (!prefix || (codec === 'percent') === (url?.isBase64 ?? true)) return false;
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
    return url ? { wrapper: { format: 'data-url', prefix } } : true;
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
