import { useMemo, useState } from 'preact/hooks';
import { utf8 } from 'sextet';
import { Caption } from '../../figure-parts/Caption.tsx';
import { pointable } from '../../figure-parts/pointing.ts';
import { Experiment } from '../Experiment.tsx';
import { PartNote } from '../PartNote.tsx';
import { type QueryRoute, queryTrip, URL_MEANINGS } from './query-routes.ts';
import './query-figure.css';

const NO_PLUS = 'This Base64 has no +, so it arrives intact. The next value may have one.';

interface RouteProps {
  route: QueryRoute;
  standard: string;
  selected?: string;
  onSelect(character: string): void;
}

function Route({
  route: { name, sent, received, decoded, intact },
  standard,
  selected,
  onSelect,
}: RouteProps) {
  const column = (character: string, index: number) => {
    const cells = (
      <>
        <span class={sent[index]?.startsWith('%') ? 'escaped' : ''}>{sent[index]}</span>
        <i />
        <span>{received[index]?.replace(' ', '␣')}</span>
      </>
    );
    if (!(character in URL_MEANINGS)) return <span class="query-column">{cells}</span>;
    const fate = received[index] === ' ' ? 'lost' : sent[index] ? '' : 'omitted';
    return (
      <button
        type="button"
        class={`figure-part query-column special ${fate}`}
        aria-label={`${sent[index] || 'nothing'} ${received[index]?.replace(' ', '␣')}, for ${character}`}
        {...pointable(character === selected, () => onSelect(character))}
      >
        {cells}
      </button>
    );
  };
  return (
    <div class="live-row">
      <p>
        <strong>{name}</strong>
        <span class={`verdict ${intact ? 'live-success' : 'live-error'}`}>
          {intact ? '✓ Intact' : '✕ Damaged'}
        </span>
      </p>
      <div class="query-steps">
        <p class="query-labels">
          <span>In the URL</span> <span>Server gets</span>
        </p>
        <p class="query-columns">{Array.from(standard, column)}</p>
        <p class="query-labels">Decoded</p>
        <p class={intact ? 'query-result' : 'query-result live-error'}>
          <code>{decoded.replace(/\p{C}/gu, '�')}</code>
        </p>
      </div>
    </div>
  );
}

function Trip({ text }: { text: string }) {
  const [wanted, setWanted] = useState('+');
  const { part, standard, routes } = useMemo(
    () => queryTrip(utf8.encode(text, { errors: 'replace' })),
    [text],
  );
  const selected = [wanted, '+'].find((character) => standard.includes(character));
  return (
    <div class="query-figure">
      <PartNote part={part} items="Base64 characters">
        The results are for the whole text.
      </PartNote>
      {routes.map((route) => (
        <Route key={route.name} route={route} standard={standard} selected={selected} onSelect={setWanted} />
      ))}
      <Caption sentence={URL_MEANINGS[selected ?? ''] ?? [NO_PLUS]} />
    </div>
  );
}

/** Sends one text through the browser's query parser in three forms. */
export function QueryFigure({ seed, tries }: { seed: string; tries: Record<string, string> }) {
  return (
    <Experiment label="A trip through a query string" field="Text" seed={seed} tries={tries}>
      {(text) => <Trip text={text} />}
    </Experiment>
  );
}
