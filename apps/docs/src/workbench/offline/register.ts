import { sitePath } from '../../shell/site-path.ts';

/** The page and its editor come first; the rest of the site is fetched after them. */
const HEAD_START = 1500;

async function register(): Promise<void> {
  try {
    await navigator.serviceWorker.register(sitePath('/service-worker.js'));
  } catch {
    // Private windows and sites without TLS have no service workers. The site then needs the network.
  }
}

addEventListener('load', () => setTimeout(register, HEAD_START));
