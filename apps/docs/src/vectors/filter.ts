/** Hides the rows that the form's fields rule out. The fields are kept in the address, so a filter can be linked. */
export function filterVectors(list: HTMLElement): void {
  const form = list.querySelector('form');
  const status = list.querySelector('[role="status"]');
  if (!form || !status) return;
  const rows = [...list.querySelectorAll('li')];
  const fields = [...form.querySelectorAll<HTMLInputElement | HTMLSelectElement>('[name]')];

  const apply = () => {
    const [topic, codec, find = ''] = fields.map(({ value }) => value);
    const words = find.toLowerCase().split(/\s+/);
    for (const row of rows) {
      const text = row.textContent.toLowerCase();
      const isOther = (topic && row.dataset.topic !== topic) || (codec && row.dataset.codec !== codec);
      row.hidden = isOther || !words.every((word) => text.includes(word));
    }
    const count = rows.filter(({ hidden }) => !hidden).length;
    status.textContent = `${count < rows.length ? `${count} of ` : ''}${rows.length} vectors`;
  };

  // What was typed into Find may be the reader's own data, so it stays out of the address.
  const menus = fields.filter((field) => field instanceof HTMLSelectElement);
  for (const menu of menus) {
    const linked = new URLSearchParams(location.search).get(menu.name);
    if ([...menu.options].some(({ value }) => value === linked)) menu.value ||= linked ?? '';
    menu.addEventListener('change', () => {
      const query = new URLSearchParams(
        menus.filter(({ value }) => value).map(({ name, value }) => [name, value]),
      );
      history.replaceState(null, '', `${location.pathname}${query.size > 0 ? `?${query}` : ''}`);
    });
  }

  form.addEventListener('input', () => {
    apply();
    list.querySelector('ul')?.scrollTo(0, 0);
  });
  form.addEventListener('submit', (event) => event.preventDefault());
  // After Back, the browser may fill in the fields only now.
  addEventListener('pageshow', () => setTimeout(apply));
  apply();
}
