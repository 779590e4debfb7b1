// All that a page loads for its examples until a reader presses one of their buttons.
document.addEventListener('click', async ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return;
  const bar = target.closest<HTMLElement>('.example-bar[data-language]');
  if (!bar) return;
  const status = bar.querySelector('span') ?? bar.appendChild(document.createElement('span'));
  status.role = 'status';
  status.textContent = 'Loading…';
  try {
    (await import('./wake-example.tsx')).wake(bar, target.value === 'edit' ? 'edit' : 'run');
  } catch {
    status.textContent = 'Could not load. Check your connection and reload the page.';
  }
});
