/** Shows the header's note that the site works offline. Screen readers announce it only if it is news. */
export function showOfflineReady(isNews: boolean): void {
  const place = document.querySelector('#offline-ready');
  if (!isNews) place?.removeAttribute('aria-live');
  place?.querySelector('a')?.removeAttribute('hidden');
}
