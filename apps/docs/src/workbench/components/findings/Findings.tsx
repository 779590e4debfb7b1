import type { ComponentChildren } from 'preact';
import { MAX_EDITABLE_LENGTH } from '../../editor/visible-text.ts';
import type { Bits } from '../../extras/bits.ts';
import { partName } from '../../page/playground.ts';
import type { Result, ShownFinding } from '../../results/result.ts';
import { BitDiagram } from '../BitDiagram.tsx';
import { usePlayground, useTask } from '../shared/context.ts';
import { FindingRow } from './FindingRow.tsx';

export type Panel = 'bits' | 'elsewhere' | 'layers';

interface Props {
  panels: Panel[];
  /** The diagram that the build computed. */
  bits?: Bits;
  /** Findings beyond the result's own. */
  extra?: ShownFinding[];
  /** Buttons for the title bar. */
  children?: ComponentChildren;
}

export function Findings({ panels, bits, extra = [], children }: Props) {
  const playground = usePlayground();
  const result = playground.session.result.value;
  const findings = [...(result?.findings ?? []), ...extra];
  const isFull = playground.label === undefined;
  const showsLayers = panels.includes('layers') && result?.ok && result.steps.length > 1;
  return (
    <section class="panel findings" aria-label={partName(playground, 'Findings')}>
      {(isFull || showsLayers) && (
        <div class="bar">
          <span class="title">{isFull ? 'Findings' : 'Layers'}</span>
          {showsLayers && <Layers result={result} />}
          {isFull && findings.length === 0 && !showsLayers && (
            <span class="muted">
              {result ? 'Nothing to report.' : 'Faults, repairs and what is inside appear here.'}
            </span>
          )}
          {children}
        </div>
      )}
      {findings.length > 0 && (
        <ul>
          {findings.map((finding, index) => (
            <FindingRow key={finding.code + index} finding={finding} />
          ))}
        </ul>
      )}
      {result && <Readings result={result} />}
      {result && panels.includes('bits') && <BitsAtCaret result={result} initial={bits} />}
      {result && panels.includes('elsewhere') && <Elsewhere result={result} />}
    </section>
  );
}

function Layers({ result }: { result: Result }) {
  const { session } = usePlayground();
  return (
    <ol class="layers" aria-label="Layers">
      {result.steps.map(({ label, size }, depth) => (
        <li key={depth}>
          <button
            type="button"
            class="chip"
            aria-pressed={depth === result.depth}
            onClick={() => session.act({ label, choice: { depth, mend: undefined } })}
          >
            {label} <span class="muted">{size}</span>
          </button>
        </li>
      ))}
    </ol>
  );
}

function Readings({ result }: { result: Result }) {
  const { session, editor } = usePlayground();
  if (result.readings.length === 0) return null;
  return (
    <div class="row">
      <span class="row-label">Instead</span>
      {result.readings.map((action) => (
        <button
          key={action.label}
          type="button"
          class="chip"
          title={action.reason}
          onClick={() => {
            session.act(action);
            editor.focus();
          }}
        >
          {action.label}
        </button>
      ))}
    </div>
  );
}

function BitsAtCaret({ result, initial }: { result: Result; initial?: Bits }) {
  const { session, editor } = usePlayground();
  const [text, settings, isCurrent] = [session.input.value, session.settings.value, session.isCurrent.value];
  const caret = editor.caret.value;
  const { direction, format, findings, repairedInput } = result;
  const isDrawable = typeof text === 'string' && text.length <= MAX_EDITABLE_LENGTH;
  const query =
    isDrawable && isCurrent
      ? { text, settings, caret, direction, format, findings, repairedInput }
      : undefined;
  const { answer } = useTask('bits', query, [result, caret, isCurrent], initial);
  if (!answer || !isDrawable) return null;
  return (
    <figure
      class="row"
      aria-label={`The bits of the group at the ${answer.faultOffset === undefined ? 'cursor' : 'fault'}`}
    >
      <BitDiagram {...answer} />
    </figure>
  );
}

function Elsewhere({ result }: { result: Result }) {
  if (result.elsewhere.length === 0) return null;
  return (
    <div class="row">
      <span class="row-label">Elsewhere</span>
      {result.elsewhere.map(({ name, label, verdict }) => (
        <span key={name} class="chip" title={label}>
          {name} <span class={verdict}>{verdict === 'differs' ? 'gives other bytes' : verdict}</span>
        </span>
      ))}
    </div>
  );
}
