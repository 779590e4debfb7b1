import { search } from './search.ts';
import type { Hit } from './search-hit.ts';

export interface SearchDialog {
  /** Waits for the results of what is in the field, and opens the first. */
  openFirst(): Promise<void>;
}

function listItem({ title, url, excerpt }: Hit): HTMLLIElement {
  const item = document.createElement('li');
  const link = item.appendChild(document.createElement('a'));
  link.href = url;
  link.appendChild(document.createElement('strong')).textContent = title;
  const detail = link.appendChild(document.createElement('span'));
  if (typeof excerpt === 'string') detail.textContent = excerpt;
  else detail.innerHTML = excerpt.html;
  return item;
}

/** Makes the search dialog answer as the reader types. */
export function connect(dialog: HTMLDialogElement): SearchDialog | undefined {
  const input = dialog.querySelector('input');
  const status = dialog.querySelector('p');
  const list = dialog.querySelector('ul');
  if (!input || !status || !list) return undefined;

  // The last query's results stay in view, so that the dialog does not flicker, but cannot be opened.
  const setBusy = (isBusy: boolean) => Object.assign(list, { ariaBusy: String(isBusy), inert: isBusy });

  /** Resolves to false if the query has changed in the meantime. */
  const update = async (): Promise<boolean> => {
    const query = input.value;
    setBusy(true);
    const hits = await search(query);
    if (query !== input.value) return false;
    setBusy(false);
    list.replaceChildren(...(hits ?? []).map(listItem));
    if (!hits) status.textContent = 'The search index could not be loaded.';
    else if (!query.trim()) status.textContent = '';
    else status.textContent = hits.length === 1 ? '1 result' : `${hits.length || 'No'} results`;
    return true;
  };
  let updated = update();
  const firstResult = async () => ((await updated) && dialog.open ? list.querySelector('a') : null);

  input.addEventListener('input', () => {
    updated = update();
  });
  dialog.addEventListener('click', ({ target }) => {
    const onBackdrop = target === dialog;
    if (onBackdrop || (target instanceof Element && target.closest('a, [data-close]'))) dialog.close();
  });
  dialog.addEventListener('keydown', async (event) => {
    if (event.key === 'Escape') dialog.close();
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    if (event.target === input && event.key === 'ArrowDown') return (await firstResult())?.focus();
    const stops = [input, ...list.querySelectorAll('a')];
    const at = stops.findIndex((stop) => stop.matches(':focus'));
    stops[at + (event.key === 'ArrowDown' ? 1 : -1)]?.focus();
  });
  return { openFirst: async () => (await firstResult())?.click() };
}
