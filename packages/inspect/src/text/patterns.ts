// Patterns that both the locator and the repair rules know a text by.

/** What logs, consoles and debuggers put where they leave something out. */
export const OMISSION_MARK =
  /[[(<](?:…|⋯|\.{3,20})[\])>]|…|⋯|\.{3,20}|[[(<][^[\]()<>]{0,40}(?:truncated|snip|omitted|clipped|redacted|more|cut)[^[\]()<>]{0,40}[\])>]/i;

/** Where source code splits a string: between two literals, or at a backslash that ends a line. */
export const LITERAL_SEAM =
  /["'](?:[ \t]*(?:(?:[+.&\\]|\|\|)[ \t]*)?\r?\n\s{0,200}[+.]?| ?(?:[+.]|\|\|)| )[ \t]{0,8}b?["']|\\(?=\r?\n)/g;

export const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** The Base64 of an opening brace and then a quote, a space or a line break, as a token starts. */
export const JSON_OPENING = 'e(?:y[JA]|w[o0])';

/** What a sticky pattern matches at an offset. */
export function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

/** The widths at which encoders, mail programs and terminals wrap. */
export const isUsualWidth = (width: number): boolean => [60, 64, 70, 72, 76, 80].includes(width);

/** Undoes the escapes that a URL gives to the signs of Base64. */
export const unescapeSigns = (text: string): string => text.replace(/%(?:2[BF]|3D)/gi, decodeURIComponent);
