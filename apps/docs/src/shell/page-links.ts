import { defineRouteMiddleware } from '@astrojs/starlight/route-data';
import { PREVIEW, previewFolder } from '../../config/preview-image.ts';

/** Gives each page a preview image and a canonical link. They are full URLs if the build knows SITE_URL. */
export const onRequest = defineRouteMiddleware(({ locals: { starlightRoute }, url, site }) => {
  const { head, entry } = starlightRoute;
  if (/\/404\/?$/.test(url.pathname)) return;
  // The service worker shows this page in place of others. Nobody should find it by searching.
  if (/\/offline\/?$/.test(url.pathname))
    head.push({ tag: 'meta', attrs: { name: 'robots', content: 'noindex' } });
  const path = url.pathname.replace(/\/?$/, '/');
  const image = previewFolder(path) + PREVIEW.file;
  const properties = {
    'og:image': site ? new URL(image, site).href : image,
    'og:image:width': String(PREVIEW.width),
    'og:image:height': String(PREVIEW.height),
    'og:image:alt': entry.data.title,
  };
  for (const [property, content] of Object.entries(properties)) {
    head.push({ tag: 'meta', attrs: { property, content } });
  }
  // Starlight writes this link only when it knows the site's address.
  if (!site) head.push({ tag: 'link', attrs: { rel: 'canonical', href: path } });
});
