import { useState } from 'preact/hooks';
import { codecInfo } from 'sextet';
import type { Result, ShownFinding } from '../../results/result.ts';
import { isCodec } from '../../settings/settings.ts';
import { count } from '../../text/quantities.ts';
import { CopyButton } from '../shared/CopyButton.tsx';
import { usePlayground } from '../shared/context.ts';
import { lazy } from '../shared/lazy.tsx';
import { FindingRow } from './FindingRow.tsx';
import { Layers, Readings } from './Layers.tsx';
import { MAX_COMPARED_LENGTH, OtherDecoders } from './OtherDecoders.tsx';

const BitsAtCaret = lazy(async () => (await import('./BitsAtCaret.tsx')).BitsAtCaret);

/** The errors that each panel explains. For these it opens by itself. */
const EXPLAINS = {
  bits: ['trailing-bits'],
  decoders: ['trailing-bits', 'missing-padding', 'unexpected-padding', 'data-after-padding'],
};

/** What was found, and on request the bits, the other decoders and the round trip. */
export function Findings() {
  const { session } = usePlayground();
  const [asked, setAsked] = useState<{ bits?: boolean; decoders?: boolean }>({});
  const [checked, setChecked] = useState<{ of: Result; finding: ShownFinding }>();
  const result = session.result.value;
  if (!result) return <section class="findings bare" aria-label="Findings" />;

  // A token's own view says that nothing is verified.
  const all = result.findings.filter(({ code }) => !result.token || code !== 'unverified-signature');
  const repairs = all.filter(({ severity }) => severity === 'repaired');
  const rows = [
    ...all.filter(({ severity }) => severity !== 'repaired'),
    ...(checked?.of === result ? [checked.finding] : []),
  ];
  const offered = panelsFor(result, session.input.value);
  const error = result.ok || session.buffer.isTyped.value ? '' : (all[0]?.code ?? '');
  const isOpen = (panel: keyof typeof EXPLAINS) =>
    offered[panel] && (asked[panel] ?? EXPLAINS[panel].includes(error));
  const toggle = (panel: keyof typeof EXPLAINS, label: string) =>
    offered[panel] && (
      <button
        type="button"
        class="quiet"
        aria-expanded={isOpen(panel)}
        onClick={() => setAsked({ ...asked, [panel]: !isOpen(panel) })}
      >
        {label}
      </button>
    );
  const hasLayers = result.steps.length > 2 || (result.steps.length > 1 && result.depth === 0);
  const hasContent = rows.length + repairs.length > 0 || hasLayers || isOpen('bits') || isOpen('decoders');
  return (
    <section class={hasContent ? 'findings panel' : 'findings bare'} aria-label="Findings">
      <div class="bar">
        {hasContent && <span class="title">Findings</span>}
        {hasLayers && <Layers result={result} />}
        <Readings result={result} />
        <div class="actions push">
          {toggle('bits', 'Bits')}
          {toggle('decoders', 'Other decoders')}
          {offered.roundTrip && <RoundTripButton onChecked={setChecked} />}
        </div>
      </div>
      {rows.length > 0 && (
        <ul>
          {rows.map((finding, index) => (
            <FindingRow key={finding.code + index} finding={finding} isInOutput={index === 0 && !result.ok} />
          ))}
        </ul>
      )}
      {repairs.length > 0 && (
        <Repairs repairs={repairs} repairedInput={result.ok ? result.repairedInput : undefined} />
      )}
      {isOpen('decoders') && <OtherDecoders />}
      {isOpen('bits') && <BitsAtCaret result={result} isRequested={asked.bits} />}
    </section>
  );
}

function panelsFor({ format, direction, values, part, ok, blob, depth }: Result, input: string | File) {
  const codec = isCodec(format) && !values && !part ? codecInfo[format] : undefined;
  const isText = codec !== undefined && typeof input === 'string';
  return {
    bits: isText && codec.kind === 'alphabet' && Number.isInteger(codec.bitsPerCharacter),
    decoders: isText && direction === 'decode' && format === 'base64' && input.length <= MAX_COMPARED_LENGTH,
    roundTrip: codec !== undefined && ok && !blob && (direction === 'decode' || depth === 1),
  };
}

/** Repairs need no action, so they take one line until it is opened. */
function Repairs({ repairs, repairedInput }: { repairs: ShownFinding[]; repairedInput?: string }) {
  const { session, exporter } = usePlayground();
  return (
    <div class="repairs">
      <details>
        <summary>
          <span class="badge repaired">{count(repairs.length, 'repair')}</span>
          <span class="repair-names">
            {repairs.map(({ message }) => message.replaceAll('`', '')).join('. ')}.
          </span>
        </summary>
        <ul>
          {repairs.map((finding, index) => (
            <FindingRow key={finding.code + index} finding={finding} />
          ))}
        </ul>
      </details>
      {repairedInput !== undefined && (
        <CopyButton
          class="quiet"
          disabled={!session.output.value}
          copy={() => exporter.copy(repairedInput, 'the repaired input')}
        >
          Copy repaired input
        </CopyButton>
      )}
    </div>
  );
}

function RoundTripButton({ onChecked }: { onChecked(checked: { of: Result; finding: ShownFinding }): void }) {
  const { session, notices } = usePlayground();
  const output = session.output.value;
  const check = async () => {
    if (!output || !isCodec(output.format)) return;
    const { direction, format: codec } = output;
    try {
      const query = { input: session.input.value, direction, codec, settings: session.settings.value };
      const finding = await session.run('roundTrip', query);
      onChecked({ of: output, finding });
      notices.tell(finding.message, finding.severity !== 'note');
    } catch (error) {
      notices.tell(`The check failed: ${(error as Error).message}`, true);
    }
  };
  return (
    <button type="button" class="quiet" disabled={!output} onClick={check}>
      Check round trip
    </button>
  );
}
