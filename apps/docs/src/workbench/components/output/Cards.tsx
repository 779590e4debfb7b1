import type { Card } from '../../results/result.ts';
import { withInvisiblesNamed } from '../../text/invisibles.ts';

export function Facts({ rows }: Pick<Card, 'rows'>) {
  return (
    <dl class="facts">
      {rows.map(([name, value], index) => (
        <div key={index}>
          <dt>{withInvisiblesNamed(name)}</dt>
          <dd>{withInvisiblesNamed(value)}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Cards({ cards }: { cards: Card[] }) {
  return (
    <div class="cards">
      {cards.map(({ title, caution, rows }, index) => (
        <div key={index}>
          <p class="card-title">
            {title} {caution && <span class="badge warning">{caution}</span>}
          </p>
          <Facts rows={rows} />
        </div>
      ))}
    </div>
  );
}
