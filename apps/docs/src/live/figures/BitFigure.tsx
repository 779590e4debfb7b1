import { useState } from 'preact/hooks';
import { base64, type Group, utf8 } from 'sextet';
import { BitDiagram } from '../../bit-diagram/BitDiagram.tsx';
import type { BitDirection } from '../../bit-diagram/describe-slot.ts';
import type { BitSlot } from '../../bit-diagram/regrouping.ts';
import { ALPHABET } from '../alphabet.ts';
import { Experiment } from '../Experiment.tsx';
import { show } from '../notation.ts';

interface Props {
  label: string;
  seed: string;
  direction: BitDirection;
  alphabet: boolean;
}

/** The reader's place in the figure. It is forgotten when the text changes. */
interface FigurePosition {
  text: string;
  group: number;
  slot?: BitSlot;
}

const explain = (text: string, direction: BitDirection) =>
  direction === 'decode'
    ? base64.explainText(text)
    : { groups: base64.explain(text, { errors: 'replace' }), error: undefined };

const charactersOf = ({ symbols, padding }: Group) =>
  symbols.map(({ symbol }) => symbol).join('') + '='.repeat(padding);

/** The next character, going on through the groups and then back to the start. */
function nextStep(groups: Group[], { text, group, slot }: FigurePosition): FigurePosition {
  const steps = groups.flatMap((each, group) =>
    Array.from(charactersOf(each), (_, index) => ({ group, slot: { row: 'characters', index } as const })),
  );
  const at = steps.findIndex(
    (step) => step.group === group && slot?.row === 'characters' && step.slot.index === slot.index,
  );
  return { text, group: 0, ...steps[(at + 1) % steps.length] };
}

/** The bit diagram of a text that the reader can edit, one group at a time. */
export function BitFigure({ label, seed, direction, alphabet }: Props) {
  const [stored, setPosition] = useState<FigurePosition>();
  const read = (text: string) => {
    const { groups, error } = explain(text, direction);
    const position = stored?.text === text ? stored : { text, group: groups.length - 1 };
    return { groups, error, position };
  };
  const stepButton = (text: string) => {
    const { groups, position } = read(text);
    return (
      <button type="button" disabled={!groups.length} onClick={() => setPosition(nextStep(groups, position))}>
        Step through
      </button>
    );
  };

  return (
    <Experiment
      label={label}
      field={direction === 'encode' ? 'Text' : 'Base64'}
      seed={seed}
      maxLength={120}
      action={stepButton}
    >
      {(text) => {
        const { groups, error, position } = read(text);
        const group = groups[position.group];
        const bytes = Uint8Array.from(groups.flatMap((each) => each.bytes));
        return (
          <>
            {groups.length > 1 && (
              <div class="live-row live-choices live-mono">
                <span>Groups</span>
                {groups.map((each, index) => (
                  <button
                    key={each.byteOffset}
                    type="button"
                    aria-pressed={each === group}
                    onClick={() => setPosition({ text, group: index })}
                  >
                    {charactersOf(each)}
                  </button>
                ))}
              </div>
            )}
            {group && (
              <div class="live-drawing">
                <BitDiagram
                  key={text}
                  group={group}
                  direction={direction}
                  errorOffset={error?.offset}
                  alphabet={alphabet ? ALPHABET : undefined}
                  selected={position.slot}
                  onSelect={(slot) => setPosition({ ...position, slot })}
                />
              </div>
            )}
            {error && <p class="live-row live-error">{error.message}</p>}
            {!error && !group && <p class="live-row live-muted">Type something to see its bits.</p>}
            {!error && group && direction === 'decode' && (
              <p class="live-row live-bar">
                <span>Text</span> <code>{show(utf8.decode(bytes, { errors: 'replace' }))}</code>
              </p>
            )}
          </>
        );
      }}
    </Experiment>
  );
}
