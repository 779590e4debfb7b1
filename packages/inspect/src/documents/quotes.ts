const BACKSLASH = 0x5c;

/** The first `quote` from `start` on that no backslash escapes, or -1. A pattern would overflow on a long string. */
export function closingQuote(text: string, start: number, quote: string): number {
  for (let close = text.indexOf(quote, start); close >= 0; close = text.indexOf(quote, close + 1)) {
    let before = close;
    while (before > start && text.charCodeAt(before - 1) === BACKSLASH) before--;
    if ((close - before) % 2 === 0) return close;
  }
  return -1;
}
