import { decodeText, encode } from 'sextet/base64url';
import { sitePath } from '../../shell/site-path.ts';
import { changedSettings, type Settings } from './settings.ts';

export interface SharedState {
  input: string;
  settings: Partial<Settings>;
  /** What was chosen for this input alone, as `sharedChoice` writes and checks it. */
  choice?: unknown;
}

/** Browsers take more, but chat and mail programs cut long links short. */
export const MAX_LINK_LENGTH = 32_000;

/** The home page's address with this state in the fragment, which browsers never send to a server. */
export function workbenchLink(input: string, settings: Partial<Settings> = {}, choice?: object): string {
  const state = { input, settings: changedSettings({ ...settings, live: true }), choice };
  // A page that knows only version 1 would leave out the choice, and show another result.
  return `${sitePath('/')}#v${choice ? 2 : 1}=${encode(JSON.stringify(state))}`;
}

/** Reads a fragment such as `#v1=…`. */
export function readLink(fragment: string): SharedState | { problem: string } {
  if (!/^#v[12]=/.test(fragment)) {
    return { problem: 'This link was made by a newer version of Sextet. Reload the page to update it.' };
  }
  try {
    const { input, settings, choice } = JSON.parse(decodeText(fragment.slice('#v1='.length)));
    if (typeof input === 'string') return { input, settings: changedSettings(settings), choice };
  } catch {
    // Whatever failed, the advice is the same.
  }
  return { problem: 'This link is damaged, probably cut short. Ask for it again.' };
}
