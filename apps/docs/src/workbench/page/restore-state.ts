import { batch } from '@preact/signals';
import { changedSettings } from '../settings/settings.ts';
import { loadSettings } from '../settings/storage.ts';
import type { Session } from '../state/session.ts';
import type { Playground } from './playground.ts';

const CARRIED = 'sextet:carried';

/**
 * Gives the full workbench its saved settings or those of its page, and the state of a link. Gives the function
 * that stops it.
 */
export function restoreState(
  { session, editor, setup }: Playground,
  onLinkProblem: (problem?: string) => void,
): () => void {
  session.restore(setup?.settings ?? loadSettings());
  takeCarried(session);
  if (document.activeElement === document.body) editor.focus();
  const example = setup?.example;
  if (example && session.isEmpty.value) {
    if (typeof example === 'string') editor.example = example;
    session.load(
      typeof example === 'string' ? example : new File([new Uint8Array(example.bytes)], example.name),
    );
    session.buffer.selectAll();
  }
  // The first paste should not have to wait for the worker.
  session.run('prepare', 'worker').catch(() => {});

  const openLink = async () => {
    const fragment = location.hash;
    if (!/^#v\d+=/.test(fragment)) return;
    // The input should not linger in the address bar, or come back with a reload.
    history.replaceState(null, '', location.pathname + location.search);
    const shared = (await import('../settings/share-link.ts')).readLink(fragment);
    onLinkProblem('problem' in shared ? shared.problem : undefined);
    if ('problem' in shared) return;
    const { sharedChoice } = await import('../results/shared-choice.ts');
    batch(() => {
      session.restore({ ...shared.settings, live: session.settings.value.live });
      session.load(shared.input, sharedChoice(shared.choice, shared.input));
    });
  };
  void openLink();
  addEventListener('hashchange', openLink);
  return () => removeEventListener('hashchange', openLink);
}

/** The one time that input is stored: for the reload that an update needs, in this tab alone. */
export function carryOverReload(session: Session): boolean {
  const carried = { version: 1, input: session.buffer.text.value, settings: session.settings.value };
  try {
    sessionStorage.setItem(CARRIED, JSON.stringify(carried));
    return true;
  } catch {
    return carried.input === '';
  }
}

function takeCarried(session: Session): void {
  try {
    const { version, input, settings } = JSON.parse(sessionStorage.getItem(CARRIED) ?? '{}');
    sessionStorage.removeItem(CARRIED);
    if (version !== 1 || typeof input !== 'string') return;
    session.restore(changedSettings(settings));
    session.load(input);
  } catch {
    // Storage is blocked, so nothing was carried.
  }
}
