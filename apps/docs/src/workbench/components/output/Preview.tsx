import { outputName } from '../../files/names.ts';
import { kindLabel, mediaKind } from '../../results/labels.ts';
import type { Result } from '../../results/result.ts';
import { byteSize } from '../../text/quantities.ts';
import { ActionButton } from '../shared/ActionButton.tsx';
import { usePlayground } from '../shared/context.ts';
import { Media } from '../shared/Media.tsx';
import { Cards } from './Cards.tsx';
import { TokenView } from './TokenView.tsx';

export function Preview({ result }: { result: Result }) {
  const { cards, mediaType, ok, token } = result;
  if (!ok) return <p class="empty">There is no preview until the error is fixed.</p>;
  if (token) return <TokenView result={result} token={token} />;
  if (mediaKind(mediaType)) return <Media result={result} />;
  return cards.length > 0 ? <Cards cards={cards} /> : <FileTile result={result} />;
}

/** For a file that the page does not open itself. */
function FileTile({ result }: { result: Result }) {
  const input = usePlayground().session.input.value;
  const { extension, blob, bytes, steps, depth, direction } = result;
  const isPacked = depth < steps.length - 1;
  return (
    <div class="file-tile">
      <span class="file-icon" aria-hidden="true">
        {extension.toUpperCase()}
      </span>
      {direction === 'decode' && (
        <p>{outputName(result, typeof input === 'string' ? undefined : input.name)}</p>
      )}
      <p class="muted">
        {kindLabel(result)}, {byteSize(blob?.size ?? bytes.length)}
      </p>
      {isPacked && (
        <ActionButton action={{ label: 'Show what is inside', choice: { depth: steps.length - 1 } }} />
      )}
    </div>
  );
}
