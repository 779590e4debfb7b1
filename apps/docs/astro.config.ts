import { satteri } from '@astrojs/markdown-satteri';
import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import { base } from './config/base.ts';
import { markdownPlugins } from './config/markdown.ts';
import { sidebar } from './config/sidebar.ts';
import { codeExamples } from './integrations/code-examples.ts';
import { contentSecurityPolicy } from './integrations/content-security-policy.ts';
import { monaco } from './integrations/monaco.ts';
import { notices } from './integrations/notices.ts';
import { offline } from './integrations/offline.ts';
import { previewImages } from './integrations/preview-images.ts';

export default defineConfig({
  site: process.env.SITE_URL,
  base,
  server: { port: Number(process.env.PORT || 4321) },
  devToolbar: { enabled: false },
  // Prefetching would add a script to every page, and the pages are small.
  prefetch: false,
  markdown: { processor: satteri(markdownPlugins) },
  vite: {
    // Fonts as data URLs would need a looser Content-Security-Policy.
    build: { assetsInlineLimit: 0 },
  },
  integrations: [
    preact(),
    starlight({
      title: 'Sextet',
      description: 'Encode and decode Base64, hex and UTF-8 exactly, and find out what went wrong.',
      sidebar,
      routeMiddleware: './src/shell/page-links.ts',
      disable404Route: true,
      customCss: [
        '@fontsource-variable/inter',
        '@fontsource-variable/jetbrains-mono',
        './src/styles/tokens.css',
        './src/styles/starlight.css',
        './src/styles/tables.css',
        './src/styles/running-code.css',
      ],
      components: {
        Header: './src/shell/Header.astro',
        Hero: './src/shell/Hero.astro',
        MarkdownContent: './src/shell/MarkdownContent.astro',
        PageTitle: './src/shell/PageTitle.astro',
        Search: './src/shell/Search.astro',
        ThemeProvider: './src/shell/ThemeProvider.astro',
        ThemeSelect: './src/shell/ThemeSelect.astro',
      },
    }),
    codeExamples(),
    monaco(),
    contentSecurityPolicy(),
    notices(),
    previewImages(),
    offline(),
  ],
});
