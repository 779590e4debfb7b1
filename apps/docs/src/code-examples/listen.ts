// All that a page loads for its examples until a reader presses one of their buttons.
import type { Request } from './CodeExample.tsx';

async function wake(bar: HTMLElement, key: string, request: Request): Promise<void> {
  const status = bar.querySelector('span') ?? bar.appendChild(document.createElement('span'));
  status.role = 'status';
  status.textContent = 'Loading…';
  try {
    (await import('./wake-example.tsx')).wakeExample(bar, key, request);
  } catch {
    status.dataset.run = 'unavailable';
    status.textContent = 'Could not load. Check your connection and reload the page.';
  }
}

for (const [index, bar] of document.querySelectorAll<HTMLElement>('.example-bar[data-language]').entries()) {
  const key = `sextet:example:${location.pathname}:${index}`;
  for (const button of bar.querySelectorAll('button')) {
    button.onclick = () => wake(bar, key, button.value === 'edit' ? 'edit' : 'run');
  }
  try {
    if (sessionStorage.getItem(key)) void wake(bar, key, 'restore');
  } catch {
    // Storage is off, so no edit was kept.
  }
}
