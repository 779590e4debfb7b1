import { globSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import satori from 'satori';
import { base64 } from 'sextet';
import sharp from 'sharp';
import { PREVIEW, previewFolder } from '../config/preview-image.ts';

type BoxStyle = Record<string, string | number>;
type Box = { type: 'div'; key: null; props: { style: BoxStyle; children: string | Box[] } };

const box = (style: BoxStyle, children: string | Box[] = []): Box => ({
  type: 'div',
  key: null,
  props: { style: { display: 'flex', boxSizing: 'border-box', ...style }, children },
});

/** The light theme's byte colours, as text and as background. */
const BYTE_COLOURS = [
  { color: '#2643b8', background: '#dae3fe' },
  { color: '#0a6455', background: '#cff1e8' },
  { color: '#80239b', background: '#f3dcfa' },
];

/** The first three bytes of the title as Base64: four pieces of six bits, each with its character. */
function bitsOf(title: string): Box[] {
  const [group] = base64.explain(title);
  const centred = { alignItems: 'center', justifyContent: 'center', borderRadius: 8 };
  return (group?.symbols ?? []).map(({ symbol }, index) => {
    const bits = Array.from(group?.bits.slice(index * 6, index * 6 + 6) ?? '', (bit, at) =>
      box({ ...centred, ...BYTE_COLOURS[Math.floor((index * 6 + at) / 8)], width: 38, height: 52 }, bit),
    );
    const character = box({ ...centred, height: 60, background: '#f0f2f6', fontSize: 36 }, symbol);
    return box({ flexDirection: 'column', gap: 8, fontSize: 26 }, [box({ gap: 3 }, bits), character]);
  });
}

const card = (title: string, description: string) =>
  box(
    {
      flexDirection: 'column',
      width: '100%',
      height: '100%',
      padding: '56px 80px',
      background: '#fff',
      color: '#171a21',
    },
    [
      box({ color: '#3451d1', fontSize: 34, fontWeight: 700 }, 'Sextet'),
      box({ flexDirection: 'column', flexGrow: 1, justifyContent: 'center', gap: 16 }, [
        box({ fontSize: 60, fontWeight: 700, letterSpacing: -1.5, lineHeight: 1.1 }, title),
        box({ color: '#5b6475', fontSize: 28, lineHeight: 1.35 }, description),
      ]),
      box({ justifyContent: 'space-between' }, bitsOf(title)),
    ],
  );

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' };

function metaOf(html: string, property: string): string {
  const content = new RegExp(`<meta property="${property}" content="([^"]*)"`).exec(html)?.[1] ?? '';
  return content.replace(/&(?:#(\d+)|(\w+));/g, (entity, number, name) =>
    number ? String.fromCodePoint(Number(number)) : (ENTITIES[name] ?? entity),
  );
}

/** Draws each page's preview image from its title and description. */
export function previewImages(): AstroIntegration {
  return {
    name: 'sextet:preview-images',
    hooks: {
      'astro:build:done': async ({ dir }) => {
        // Satori cannot read the variable WOFF2 font that the pages use.
        const fonts = ([400, 700] as const).map((weight) => {
          const file = `@fontsource/inter/files/inter-latin-${weight}-normal.woff`;
          return { name: 'Inter', weight, data: readFileSync(createRequire(import.meta.url).resolve(file)) };
        });
        const root = fileURLToPath(dir);
        for (const page of globSync('**/index.html', { cwd: root })) {
          const folder = page.replaceAll('\\', '/').replace(/index\.html$/, '');
          if (previewFolder(folder) !== folder) continue;
          const html = readFileSync(join(root, page), 'utf8');
          const { width, height, file } = PREVIEW;
          const svg = await satori(card(metaOf(html, 'og:title'), metaOf(html, 'og:description')), {
            width,
            height,
            fonts,
          });
          await sharp(Buffer.from(svg))
            .png()
            .toFile(join(root, folder, file));
        }
      },
    },
  };
}
