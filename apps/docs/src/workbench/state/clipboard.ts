/**
 * Call this directly from the click or the key. Safari refuses a write that starts after the gesture has ended,
 * so text that is still being made goes in as a promise.
 */
export async function writeToClipboard(text: string | Promise<string>): Promise<void> {
  if (!navigator.clipboard) return copyWithoutClipboardApi(await text);
  if (typeof text === 'string') return navigator.clipboard.writeText(text);
  if (typeof ClipboardItem === 'undefined') return navigator.clipboard.writeText(await text);
  const content = text.then((made) => new Blob([made], { type: 'text/plain' }));
  content.catch(() => {});
  await navigator.clipboard.write([new ClipboardItem({ 'text/plain': content })]);
  // Reading the blob as text drops a leading BOM.
  if ((await text).startsWith('\ufeff')) await navigator.clipboard.writeText(await text);
}

/** For a site served without TLS, where browsers hide the clipboard API. */
function copyWithoutClipboardApi(text: string): void {
  const supply = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('copy', supply, true);
  const copied = (document as { execCommand(name: string): boolean }).execCommand('copy');
  removeEventListener('copy', supply, true);
  if (!copied) throw new Error('The copy command was refused.');
}
