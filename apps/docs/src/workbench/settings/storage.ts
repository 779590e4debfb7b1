import { changedSettings, type Settings } from './settings.ts';

const KEY = 'sextet:settings';

/** A function, because merely naming `localStorage` throws where storage is blocked. */
export type OpenStorage = () => Pick<Storage, 'getItem' | 'setItem'>;

/** Damaged, newer or unreachable settings count as none. */
export function loadSettings(open: OpenStorage = () => localStorage): Partial<Settings> {
  try {
    const stored = JSON.parse(open().getItem(KEY) ?? '{}');
    return stored.version === 1 ? changedSettings(stored.settings) : {};
  } catch {
    return {};
  }
}

/** Saves only what the user changed: the rest may have come from an example or from someone's link. */
export function saveSettings(change: Partial<Settings>, open: OpenStorage = () => localStorage): void {
  const settings = changedSettings({ ...loadSettings(open), ...change });
  try {
    open().setItem(KEY, JSON.stringify({ version: 1, settings }));
  } catch {
    // Without storage the settings last until the page closes.
  }
}
