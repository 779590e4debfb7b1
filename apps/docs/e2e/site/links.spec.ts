import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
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

test('the site carries the licences of its page scripts, workers, editor and fonts', () => {
  const notices = readFileSync(`${DIST}/THIRD-PARTY-NOTICES.txt`, 'utf8');
  const shipped = [
    'preact',
    'postal-mime',
    'fflate',
    'monaco-editor',
    'workbox-core',
    '@fontsource-variable/inter',
  ];
  expect(shipped.filter((name) => !notices.includes(`-\n${name} `))).toEqual([]);
});
