import { mediaKind } from '../../results/labels.ts';
import type { Result } from '../../results/result.ts';
import { usePlayground } from './context.ts';
import { useMedia } from './use-media.ts';

export function Media({ result }: { result: Result }) {
  const { session } = usePlayground();
  const { mediaType, blob, bytes, direction } = result;
  const kind = mediaKind(mediaType);
  const whole = blob && direction === 'encode' ? session.input.peek() : blob;
  const { source, size, hasFailed, onError, onLoad } = useMedia(
    whole instanceof Blob ? whole : bytes,
    mediaType,
  );
  if (hasFailed) {
    return (
      <p class="empty">
        This browser cannot show this {mediaType}. It may be damaged, or of a kind that the browser lacks.
      </p>
    );
  }
  if (!source) return null;
  const Player = kind === 'audio' ? 'audio' : 'video';
  const alt = direction === 'encode' ? 'What is encoded' : 'What was decoded';
  return (
    <figure class="media">
      {kind === 'image' && <img src={source} alt={alt} onError={onError} onLoad={onLoad} />}
      {kind === Player && <Player src={source} controls preload="metadata" onError={onError} />}
      {kind === 'font' && (
        <p class="specimen" style={{ fontFamily: source }}>
          Quick wafting zephyrs vex bold Jim.
          <br />
          0123456789 &amp;@?! ÀÉÎÕÜ
        </p>
      )}
      <figcaption>{[mediaType, kind === 'image' && size].filter(Boolean).join(', ')}</figcaption>
    </figure>
  );
}
