import { showOfflineReady } from '../../shell/offline-ready.ts';
import { sitePath } from '../../shell/site-path.ts';
import { savesData } from './save-data.ts';

/** The page and its editor come first; the rest of the core is fetched after them. */
const HEAD_START = 1500;

/** Asks the service worker to keep this page, and says so if the site is ready offline. */
async function keepPage(isNews: boolean): Promise<void> {
  const { active } = await navigator.serviceWorker.ready;
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data: isReady }) => isReady && showOfflineReady(isNews);
  active?.postMessage('keep-page', [port2]);
}

async function register(): Promise<void> {
  try {
    const { serviceWorker } = navigator;
    const isFirstVisit = !(await serviceWorker.getRegistration())?.active;
    void keepPage(isFirstVisit);
    await new Promise((resolve) => setTimeout(resolve, HEAD_START));
    if (!savesData()) await serviceWorker.register(sitePath('/service-worker.js'));
  } catch {
    // Private windows and sites without TLS have no service workers. The site then needs the network.
  }
}

addEventListener('load', register);
