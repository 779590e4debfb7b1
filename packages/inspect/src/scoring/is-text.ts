// The one test for "this payload is text".

/** How much of a payload's start is looked at, where the rest is unknown or does not matter. */
const SAMPLE_LENGTH = 1024;
/** Fewer bytes with zeros between them are as likely to be small numbers. */
const SHORTEST_UTF16 = 4;

const isControl = (code: number) =>
  code < 0x20
    ? code !== 0x09 && code !== 0x0a && code !== 0x0d && code !== 0x1b
    : code >= 0x7f && code < 0xa0;

/** Where the clean UTF-8 that starts at `from` ends. It stops looking at `limit`. */
export function textEnd(bytes: Uint8Array, from = 0, limit = bytes.length): number {
  const last = Math.min(limit, bytes.length);
  let at = from;
  while (at < last) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80 ? isControl(lead) : lead < 0xc2 || lead > 0xf4) break;
    const end = at + (lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4);
    for (let next = at + 1; next < end; next++) if ((bytes[next] ?? 0) >> 6 !== 2) return at;
    at = end;
  }
  return at;
}

/** As `textEnd`, for UTF-16. Any bytes are some characters in it, so most of them must be ASCII, and the first. */
function wideTextEnd(bytes: Uint8Array, from: number, limit: number): number {
  const hasMark = (bytes[from] ?? 0) + (bytes[from + 1] ?? 0) === 0xff + 0xfe;
  const high = bytes[from] === 0 || (hasMark && bytes[from] === 0xfe) ? 0 : 1;
  const start = hasMark ? from + 2 : from;
  let [end, ascii] = [from, 0];
  for (let at = start; at + 1 < Math.min(limit + 1, bytes.length); at += 2) {
    const unit = ((bytes[at + high] ?? 0) << 8) | (bytes[at + 1 - high] ?? 0);
    if (unit < 0x80) ascii++;
    if (isControl(unit) || (!hasMark && 4 * ascii < at + 2 - start)) break;
    if (unit < 0x800 || hasMark) end = at + 2;
  }
  return end - from < SHORTEST_UTF16 ? from : end;
}

/** Where the clean text that starts at `from` ends, in UTF-8 or UTF-16. */
export function anyTextEnd(bytes: Uint8Array, from = 0, limit = bytes.length): number {
  const end = textEnd(bytes, from, limit);
  return end > from + 1 ? end : Math.max(end, wideTextEnd(bytes, from, limit));
}

/** Whether all of the bytes are text, with no control code. */
export function isText(bytes: Uint8Array): boolean {
  return bytes.length > 0 && anyTextEnd(bytes) === bytes.length;
}

/** As `isText` for the start of a payload, which may stop inside a character. */
export function startsAsText(bytes: Uint8Array): boolean {
  const end = anyTextEnd(bytes, 0, SAMPLE_LENGTH);
  const rest = bytes.length - end;
  if (end >= SAMPLE_LENGTH || (rest === 0 && end > 0)) return true;
  const isWide = bytes[0] === 0 || bytes[1] === 0;
  const stopsInside =
    isWide || ((bytes[end] ?? 0) >= 0xc2 && bytes.subarray(end + 1).every((byte) => byte >> 6 === 2));
  return end > rest && rest < 4 && stopsInside;
}
