/**
 * Every code a finding can have. A fault that a codec or a format reports keeps its `CodecError` code.
 * `missing-padding`, `trailing-bits`, `several-blocks` and `cut-off-file` occur with more than one severity.
 */
export const FINDING_CODES = [
  // Errors
  'invalid-character',
  'unexpected-padding',
  'data-after-padding',
  'invalid-length',
  'overflow',
  'invalid-escape',
  'malformed',
  'too-large',
  'truncated',
  'look-alike',
  'ambiguous',
  'wrong-charset',
  // Repairs: wrappers
  'quotes',
  'code-fence',
  'trailing-punctuation',
  'label',
  'data-url-prefix',
  'css-url',
  'markup',
  'auth-scheme',
  'pem-armour',
  'ssh-key',
  'mail-quoting',
  'mail-headers',
  'title-line',
  'shell-prompt',
  'continued-lines',
  'delimiters',
  'hex-notation',
  // Repairs: escapes
  'percent-escapes',
  'backslash-escapes',
  'html-entities',
  'plus-as-space',
  // Repairs: invisibles
  'byte-order-mark',
  'file-encoding',
  'invisible-characters',
  'whitespace',
  // Repairs: form
  'missing-padding',
  'excess-padding',
  'joined-pieces',
  'other-alphabet',
  'mixed-alphabets',
  'trailing-bits',
  'symbol-spelling',
  'foreign-characters',
  // Warnings on the payload
  'trailing-newline',
  'stray-space',
  'payload-bom',
  'hidden-characters',
  'bidi-controls',
  'utf16-text',
  'legacy-charset',
  'mojibake',
  'cesu-8',
  'utf8-expanded',
  'replacement-characters',
  'cut-off-file',
  'type-mismatch',
  'data-url-fragment',
  'expired-token',
  'token-not-yet-valid',
  // Notes
  'unverified-signature',
  'encrypted',
  'several-blocks',
  'trailing-data',
  'unescaped-characters',
  'dump-assumption',
  'more-layers',
] as const;

/** What a finding is about. Messages may be reworded; codes stay. */
export type FindingCode = (typeof FINDING_CODES)[number];
