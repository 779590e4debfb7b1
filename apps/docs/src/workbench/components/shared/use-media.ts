import { useEffect, useState } from 'preact/hooks';
import { mediaKind } from '../../results/labels.ts';

let fonts = 0;

/** Makes content reachable by an element. Gives its address or font name, and how to let go of it. */
async function offer(content: Blob, mediaType: string): Promise<[source: string, release: () => void]> {
  if (mediaKind(mediaType) === 'font') {
    const face = await new FontFace(`preview-${++fonts}`, await content.arrayBuffer()).load();
    document.fonts.add(face);
    return [face.family, () => document.fonts.delete(face)];
  }
  const typed = content.slice(0, content.size, mediaType);
  if (mediaType.includes('xml')) {
    // Opened in a tab of its own, an SVG at a blob address would run its scripts at this origin.
    const reader = new FileReader();
    reader.readAsDataURL(typed);
    await new Promise((resolve) => reader.addEventListener('loadend', resolve));
    return [String(reader.result), () => {}];
  }
  const url = URL.createObjectURL(typed);
  return [url, () => URL.revokeObjectURL(url)];
}

/** What an element needs to show a picture, a sound or a font. The last one stays until the next is ready. */
export function useMedia(content: Blob | Uint8Array<ArrayBuffer>, mediaType: string) {
  const [media, setMedia] = useState<{ source?: string; size?: string; hasFailed?: boolean }>({});
  useEffect(() => {
    const offered = offer(content instanceof Blob ? content : new Blob([content]), mediaType);
    let isWanted = true;
    offered.then(
      ([source]) => isWanted && setMedia(({ size }) => ({ source, size })),
      () => isWanted && setMedia({ hasFailed: true }),
    );
    return () => {
      isWanted = false;
      offered.then(([, release]) => release()).catch(() => {});
    };
  }, [content, mediaType]);
  return {
    ...media,
    onError: () => setMedia({ hasFailed: true }),
    onLoad: ({ currentTarget: { naturalWidth, naturalHeight } }: { currentTarget: HTMLImageElement }) =>
      setMedia((known) => ({ ...known, size: `${naturalWidth} × ${naturalHeight}` })),
  };
}
