import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { base } from '../../config/base.ts';
import { brokenLinks, DIST, pagesIn } from './built-site.ts';

test('every link, anchor and asset leads somewhere', () => {
  expect(brokenLinks(DIST, base)).toEqual([]);
});

test('the link check sees a missing page, a missing anchor and a path outside the base', () => {
  const dist = test.info().outputPath('site');
  mkdirSync(dist);
  const links = ['/docs/#here', '/docs/gone/', '#there', '/'].map((href) => `<a href="${href}">`);
  writeFileSync(`${dist}/index.html`, `<main id="here">${links.join('')}`);
  expect(brokenLinks(dist, '/docs/')).toEqual(['/ -> /docs/gone/', '/ -> #there', '/ -> /']);
});

test('every page has a title and a description of its own', () => {
  const pages = [...pagesIn(DIST)];
  for (const pattern of [/<title>([^<]+)</, /<meta name="description" content="([^"]{20,})"/]) {
    const found = pages.map(([, html]) => pattern.exec(html)?.[1]);
    const lacking = pages.filter((_, at) => !found[at] || found.indexOf(found[at]) !== at);
    expect(lacking.map(([path]) => path)).toEqual([]);
  }
});

test('every page has a canonical link and a preview image', () => {
  const pathIn = (html: string, pattern: RegExp) =>
    new URL(pattern.exec(html)?.[1] ?? '/missing', 'http://site').pathname.slice(base.length);
  for (const [path, html] of pagesIn(DIST)) {
    if (path === '404.html') continue;
    expect(pathIn(html, /<link rel="canonical" href="([^"]+)"/)).toBe(path);
    const image = pathIn(html, /<meta property="og:image" content="([^"]+)"/);
    expect(image.endsWith('.png') && existsSync(`${DIST}/${image}`), `the image of /${path}`).toBe(true);
  }
});

test('every route and anchor that was released is still there', () => {
  const pages = pagesIn(DIST);
  const released =
    readFileSync(new URL('released-links.txt', import.meta.url), 'utf8').match(/^\/.*/gm) ?? [];
  const missing = released.flatMap((line) => {
    const [path = '', ...anchors] = line.split(' ');
    const html = pages.get(path.slice(1));
    if (html === undefined) return [path];
    return anchors.filter((anchor) => !html.includes(` id="${anchor}"`)).map((anchor) => `${path}#${anchor}`);
  });
  expect(released).not.toEqual([]);
  expect(missing).toEqual([]);
});

test('the site carries the licences of its page scripts, workers, editor and fonts', () => {
  const notices = readFileSync(`${DIST}/THIRD-PARTY-NOTICES.txt`, 'utf8');
  const shipped = ['preact', 'yaml', 'fflate', 'monaco-editor', '@fontsource-variable/inter'];
  expect(shipped.filter((name) => !notices.includes(`-\n${name} `))).toEqual([]);
});
