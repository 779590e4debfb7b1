import { safeName } from '../../files/names.ts';
import { mediaKind } from '../../results/media-kind.ts';
import type { Attachment, Card, Result } from '../../results/result.ts';
import { withInvisiblesNamed } from '../../text/invisibles.ts';
import { byteSize } from '../../text/quantities.ts';
import { usePlayground } from '../shared/context.ts';
import { Media } from '../shared/Media.tsx';

export function Preview({ result }: { result: Result }) {
  const { cards, attachments, mediaType, extension, direction, ok } = result;
  if (!ok) return <p class="empty">Nothing is previewed until the fault is mended.</p>;
  if (mediaKind(mediaType)) return <Media result={result} />;
  if (cards.length === 0) {
    const way = direction === 'decode' ? ` Download saves it as a .${extension} file.` : '';
    return (
      <p class="empty">
        There is no preview for {mediaType}.{way}
      </p>
    );
  }
  return (
    <div class="cards">
      {attachments.length > 0 && <Attachments attachments={attachments} />}
      {cards.map((card, index) => (
        <CardView key={index} card={card} />
      ))}
    </div>
  );
}

function CardView({ card }: { card: Card }) {
  return (
    <div>
      <p class="card-title">
        {card.title} {card.caution && <span class="badge warning">{card.caution}</span>}
      </p>
      <dl>
        {card.rows.map(([name, value], index) => (
          <div key={index}>
            <dt>{withInvisiblesNamed(name)}</dt>
            <dd>{withInvisiblesNamed(value)}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

function Attachments({ attachments }: { attachments: Attachment[] }) {
  const { exporter, session } = usePlayground();
  return (
    <div>
      <p class="card-title">{session.result.value?.format === 'mail' ? 'Attachments' : 'Blocks'}</p>
      <ul class="attachments">
        {attachments.map(({ name, mediaType, bytes }, index) => (
          <li key={index}>
            <span class="name">{safeName(name)}</span>
            <span class="muted">
              {mediaType}, {byteSize(bytes.length)}
            </span>
            <button
              type="button"
              class="button push"
              aria-label={`Save ${safeName(name)}`}
              disabled={!session.output.value}
              onClick={() => exporter.save(new Blob([bytes]), name)}
            >
              Save
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
