import type * as MonacoApi from 'monaco-editor/editor';
import { startWorker } from '../workers/start-worker.ts';
import { applySiteTheme, followSiteTheme, siteToken } from './theme.ts';

export { prefersPlainEditor } from './touch.ts';

export type Monaco = typeof MonacoApi;

declare const MONACO_VERSION: string;

let loading: Promise<Monaco> | undefined;

/** Loads Monaco, once a page. */
export function loadMonaco(): Promise<Monaco> {
  loading ??= start();
  return loading;
}

/** Loads Monaco with another file of `entries`. */
export async function loadMonacoEntry<Exports>(name: string): Promise<Exports> {
  const exports = await loadEntry<Exports>(name);
  // Its features have colours of their own.
  applySiteTheme(await loadMonaco());
  return exports;
}

async function start(): Promise<Monaco> {
  const { monaco } = await loadEntry<{ monaco: Monaco }>('editor');
  // Monaco measures its font once, so the font must be there first.
  await document.fonts.load(`14px ${siteToken('--font-mono')}`).catch(() => undefined);
  followSiteTheme(monaco);
  return monaco;
}

async function loadEntry<Exports>(name: string): Promise<Exports> {
  const getWorker = (_: string, label: string) =>
    startWorker(address(/^(java|type)script$/.test(label) ? 'typescript.worker.js' : 'editor.worker.js'));
  Object.assign(self, { MonacoEnvironment: { getWorker } });
  const link = Object.assign(document.createElement('link'), {
    rel: 'stylesheet',
    href: address(`${name}.css`),
  });
  const styled = new Promise((resolve, reject) => Object.assign(link, { onload: resolve, onerror: reject }));
  document.head.append(link);
  const [exports] = await Promise.all([import(/* @vite-ignore */ address(`${name}.js`)), styled]);
  return exports;
}

function address(file: string): string {
  const base = import.meta.env.BASE_URL.replace(/\/$/, '');
  return new URL(`${base}/monaco/${MONACO_VERSION}/${file}`, location.href).href;
}
