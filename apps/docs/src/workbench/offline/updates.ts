/** Calls back with a new version's service worker, once it has everything it needs. */
export async function watchForUpdate(onWaiting: (worker: ServiceWorker) => void): Promise<void> {
  let registration: ServiceWorkerRegistration;
  try {
    registration = await navigator.serviceWorker.ready;
  } catch {
    return;
  }
  const check = () => registration.waiting && onWaiting(registration.waiting);
  const follow = () => registration.installing?.addEventListener('statechange', check);
  registration.addEventListener('updatefound', follow);
  follow();
  check();
}

/** Resolves to true when the new version has taken over, and to false if other tabs still need the old one. */
export function applyUpdate(worker: ServiceWorker): Promise<boolean> {
  return new Promise((resolve) => {
    if (worker.state !== 'installed') return resolve(true);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(false);
    worker.addEventListener('statechange', () => worker.state === 'activated' && resolve(true));
    worker.postMessage('take-over', [port2]);
  });
}
