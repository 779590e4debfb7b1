import { useRef, useState } from 'preact/hooks';
import { base64, type Group } from 'sextet';
import { BitDiagram } from '../../bit-diagram/BitDiagram.tsx';
import type { BitDirection } from '../../bit-diagram/describe-slot.ts';
import { ALPHABET } from '../alphabet.ts';
import { textOfPart } from '../drawn-part.ts';
import { Experiment } from '../Experiment.tsx';
import { show } from '../notation.ts';
import { PartNote } from '../PartNote.tsx';
import { type BitPosition, charactersOf, nextStep, pageOf } from './bit-steps.ts';

interface Props {
  label: string;
  seed: string;
  direction: BitDirection;
  alphabet: boolean;
}

function explain(text: string, direction: BitDirection) {
  const { groups, error } =
    direction === 'decode'
      ? base64.explainText(text)
      : { groups: base64.explain(text, { errors: 'replace' }), error: undefined };
  return { text, groups, error, bytes: Uint8Array.from(groups.flatMap((group) => group.bytes)) };
}

function GroupButtons({
  groups,
  selected,
  onSelect,
}: {
  groups: Group[];
  selected: number;
  onSelect(group: number): void;
}) {
  const { start, end, total } = pageOf(groups.length, selected);
  const turn = (name: string, sign: string, group: number) =>
    end - start < total && (
      <button
        key={name}
        type="button"
        aria-label={name}
        disabled={!groups[group]}
        onClick={() => onSelect(group)}
      >
        {sign}
      </button>
    );
  return (
    <div class="live-row live-choices live-mono">
      <span>Groups</span>
      {turn('Earlier groups', '←', start - 1)}
      {groups.slice(start, end).map((group, index) => (
        <button
          key={group.byteOffset}
          type="button"
          aria-pressed={start + index === selected}
          onClick={() => onSelect(start + index)}
        >
          {charactersOf(group)}
        </button>
      ))}
      {turn('Later groups', '→', end)}
    </div>
  );
}

/** The bit diagram of a text that the reader can edit, one group at a time. */
export function BitFigure({ label, seed, direction, alphabet }: Props) {
  // The reader's place is forgotten when the text changes.
  const [stored, store] = useState<{ text: string; position: BitPosition }>();
  // Pointing draws the figure again, and should not read a long text again.
  const last = useRef<ReturnType<typeof explain>>();
  const read = (text: string) => {
    const explanation = last.current?.text === text ? last.current : explain(text, direction);
    last.current = explanation;
    const position = stored?.text === text ? stored.position : { group: explanation.groups.length - 1 };
    return { ...explanation, position, move: (position: BitPosition) => store({ text, position }) };
  };
  const stepButton = (text: string) => {
    const { groups, position, move } = read(text);
    return (
      <button type="button" disabled={!groups.length} onClick={() => move(nextStep(groups, position))}>
        Step through
      </button>
    );
  };

  return (
    <Experiment
      label={label}
      field={direction === 'encode' ? 'Text' : 'Base64'}
      seed={seed}
      action={stepButton}
    >
      {(text) => {
        const { groups, error, bytes, position, move } = read(text);
        const group = groups[position.group];
        const page = pageOf(groups.length, position.group);
        return (
          <>
            <PartNote part={page} items="groups">
              {error ? 'The groups end at the error.' : direction === 'decode' && 'The whole text is valid.'}
            </PartNote>
            {groups.length > 1 && (
              <GroupButtons groups={groups} selected={position.group} onSelect={(group) => move({ group })} />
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
                  onSelect={(slot) => move({ ...position, slot })}
                />
              </div>
            )}
            {error && <p class="live-row live-error">{error.message}</p>}
            {!error && !group && <p class="live-row live-muted">Type something to see its bits.</p>}
            {!error && group && direction === 'decode' && (
              <p class="live-row live-bar">
                <span>Text</span> <code>{show(textOfPart(bytes, page.start * 3, page.end * 3))}</code>
              </p>
            )}
          </>
        );
      }}
    </Experiment>
  );
}
