/** The layout of mail bodies (RFC 2045): lines of 76 and CRLF. Decoding ignores white space. */
export const MIME = /* @__PURE__ */ Object.freeze({
  wrap: 76,
  separator: '\r\n',
  whitespace: 'ignore',
} as const);

/** The layout of keys and certificates (RFC 7468): lines of 64 and LF. Decoding ignores white space. */
export const PEM = /* @__PURE__ */ Object.freeze({
  wrap: 64,
  separator: '\n',
  whitespace: 'ignore',
} as const);
