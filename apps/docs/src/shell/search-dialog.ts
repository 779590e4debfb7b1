import { type Hit, search } from './search-index.ts';

function listItem({ title, url, excerpt }: Hit): HTMLLIElement {
  const item = document.createElement('li');
  const link = item.appendChild(document.createElement('a'));
  link.href = url;
  link.appendChild(document.createElement('strong')).textContent = title;
  link.appendChild(document.createElement('span')).innerHTML = excerpt;
  return item;
}

/** Makes the search dialog answer as the reader types. */
export function connect(dialog: HTMLDialogElement): void {
  const input = dialog.querySelector('input');
  const status = dialog.querySelector('p');
  const list = dialog.querySelector('ul');
  if (!input || !status || !list) return;

  const update = async () => {
    const query = input.value;
    list.ariaBusy = 'true';
    const hits = query.trim() ? await search(query).catch(() => undefined) : [];
    if (query !== input.value) return;
    list.ariaBusy = 'false';
    list.replaceChildren(...(hits ?? []).map(listItem));
    if (!hits) status.textContent = 'The search index could not be loaded.';
    else if (!query.trim()) status.textContent = '';
    else status.textContent = hits.length === 1 ? '1 result' : `${hits.length || 'No'} results`;
  };

  input.addEventListener('input', update);
  dialog.addEventListener('submit', (event) => {
    event.preventDefault();
    list.querySelector('a')?.click();
  });
  dialog.addEventListener('click', ({ target }) => {
    const onBackdrop = target === dialog;
    if (onBackdrop || (target instanceof Element && target.closest('a, [data-close]'))) dialog.close();
  });
  dialog.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') dialog.close();
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    const stops = [input, ...list.querySelectorAll('a')];
    const at = stops.findIndex((stop) => stop.matches(':focus'));
    stops[at + (event.key === 'ArrowDown' ? 1 : -1)]?.focus();
  });
  void update();
}
