import { useEffect, useState } from 'preact/hooks';
import { mediaKind } from '../../results/media-kind.ts';
import type { Result } from '../../results/result.ts';
import { usePlayground } from './context.ts';

let fonts = 0;

/** Makes the payload reachable by an element. Gives its address or font name, and how to let go of it. */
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

export function Media({ result }: { result: Result }) {
  const { session } = usePlayground();
  const [view, setView] = useState<{ of: Result; source?: string; size?: string }>();
  const { mediaType, blob, bytes, direction } = result;
  const kind = mediaKind(mediaType);
  useEffect(() => {
    const whole = blob && direction === 'encode' ? session.input.peek() : blob;
    const offered = offer(whole instanceof Blob ? whole : new Blob([bytes]), mediaType);
    let isWanted = true;
    offered.then(
      ([source]) => isWanted && setView({ of: result, source }),
      () => isWanted && setView({ of: result }),
    );
    return () => {
      isWanted = false;
      offered.then(([, release]) => release()).catch(() => {});
    };
  }, [result]);

  if (view?.of !== result) return null;
  const { source, size } = view;
  if (!source)
    return (
      <p class="empty">
        This browser cannot show this {mediaType}. It may be damaged, or of a kind that the browser lacks.
      </p>
    );
  const onError = () => setView({ of: result });
  const measure = ({ naturalWidth, naturalHeight }: HTMLImageElement) =>
    setView({ ...view, size: `${naturalWidth} × ${naturalHeight}` });
  const Player = kind === 'audio' ? 'audio' : 'video';
  return (
    <figure class="media">
      {kind === 'image' && (
        <img
          src={source}
          alt={direction === 'encode' ? 'What is encoded' : 'What was decoded'}
          onError={onError}
          onLoad={({ currentTarget }) => measure(currentTarget)}
        />
      )}
      {kind === Player && <Player src={source} controls preload="metadata" onError={onError} />}
      {kind === 'font' && (
        <p class="specimen" style={{ fontFamily: source }}>
          Quick wafting zephyrs vex bold Jim.
          <br />
          0123456789 &amp;@?! ÀÉÎÕÜ
        </p>
      )}
      <figcaption>{[mediaType, size].filter(Boolean).join(', ')}</figcaption>
    </figure>
  );
}
