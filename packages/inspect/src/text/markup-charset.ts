const LABEL = /(?<=^\s*<\?xml\s[^>]*encoding\s*=\s*["']|<meta\s[^>]*charset\s*=\s*["']?)[\w.:-]+/i;
/** Browsers look no further. */
const HEAD_LENGTH = 1024;

/** The charset that an XML declaration or a page's `<meta>` names. */
export function markupCharset(text: string): string | undefined {
  const head = text.slice(0, HEAD_LENGTH);
  return /^\s*</.test(head) ? LABEL.exec(head)?.[0] : undefined;
}

/** Makes XML or HTML say that it is UTF-8, unless its own label is as true of its text in UTF-8. */
export function withUtf8Label(text: string): string {
  const label = markupCharset(text);
  if (!label || /^utf-?8$/i.test(label) || !(/^(?:utf|ucs|unicode)/i.test(label) || /[^\0-\x7f]/.test(text)))
    return text;
  return withLabel(text, 'UTF-8');
}

export function withLabel(text: string, label: string): string {
  return text.slice(0, HEAD_LENGTH).replace(LABEL, label) + text.slice(HEAD_LENGTH);
}
