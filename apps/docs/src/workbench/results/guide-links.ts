import { sitePath } from '../../shell/site-path.ts';

/** The guides that explain a finding better than its entry under troubleshooting, with the codes they cover. */
const TOPICS = [
  [
    'Padding',
    'padding',
    'missing-padding excess-padding unexpected-padding data-after-padding joined-pieces',
  ],
  ['URL-safe Base64', 'url-safe', 'percent-escapes plus-as-space other-alphabet mixed-alphabets'],
  ['Strict or lenient', 'strictness', 'trailing-bits round-trip'],
  [
    'BOMs and invisibles',
    'boms',
    'byte-order-mark payload-bom invisible-characters hidden-characters bidi-controls',
  ],
  ['Charsets', 'charsets', 'file-encoding utf16-text legacy-charset mojibake file-converted'],
  [
    'Tokens and secrets',
    'tokens-and-secrets',
    'trailing-newline expired-token unverified-signature auth-scheme',
  ],
  ['Data URLs', 'data-urls', 'data-url-prefix css-url data-url-fragment'],
  ['Large files', 'large-files', 'storage-full streamed'],
] as const;

/** The workbench's own codes that no guide has anything to add to. */
const UNGUIDED = ['failed', 'not-text', 'layer-left-out'];

export function guideFor(code: string): { title: string; href: string } | undefined {
  if (UNGUIDED.includes(code)) return undefined;
  const topic = TOPICS.find(([, , codes]) => codes.split(' ').includes(code));
  if (topic) return { title: topic[0], href: sitePath(`/guides/${topic[1]}/`) };
  return { title: 'Troubleshooting', href: sitePath(`/guides/troubleshooting/#${code}`) };
}
