import type { OpenStorage } from './storage.ts';

const KEY = 'sextet:pinned-formats';

/** The names in All formats that the user pinned. Damaged, newer or unreachable data counts as none. */
export function loadPinnedFormats(open: OpenStorage = () => localStorage): string[] {
  try {
    const { version, names } = JSON.parse(open().getItem(KEY) ?? '{}');
    return version === 1 ? names.filter((name: unknown) => typeof name === 'string') : [];
  } catch {
    return [];
  }
}

export function savePinnedFormats(names: string[], open: OpenStorage = () => localStorage): void {
  try {
    open().setItem(KEY, JSON.stringify({ version: 1, names }));
  } catch {
    // Without storage the pins last until the tab is closed.
  }
}
