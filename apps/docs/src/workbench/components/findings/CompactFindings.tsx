import type { Bits } from '../../extras/bits.ts';
import type { DecoderOutcome } from '../../extras/decoder-comparison.ts';
import { partName } from '../../page/playground.ts';
import { usePlayground } from '../shared/context.ts';
import { BitsAtCaret } from './BitsAtCaret.tsx';
import { FindingRow } from './FindingRow.tsx';
import { Layers, Readings } from './Layers.tsx';
import { OtherDecoders } from './OtherDecoders.tsx';

/** `elsewhere` is the comparison with other decoders. */
export type Panel = 'bits' | 'elsewhere' | 'layers';

/** What the build computed for the panels, so that they read without scripts. */
export interface BuiltPanels {
  bits?: Bits;
  decoders?: DecoderOutcome[];
}

/** In a guide the findings are the lesson, so all are open. */
export function CompactFindings({ panels, bits, decoders }: BuiltPanels & { panels: Panel[] }) {
  const playground = usePlayground();
  const result = playground.session.result.value;
  const isBase64 = result?.direction === 'decode' && result.format === 'base64' && !result.values;
  return (
    <section class="panel findings" aria-label={partName(playground, 'Findings')}>
      {panels.includes('layers') && result?.ok && result.steps.length > 1 && (
        <div class="bar">
          <span class="title">Layers</span>
          <Layers result={result} />
        </div>
      )}
      {result && result.findings.length > 0 && (
        <ul>
          {result.findings.map((finding, index) => (
            <FindingRow key={finding.code + index} finding={finding} />
          ))}
        </ul>
      )}
      {result && result.readings.length > 0 && (
        <div class="row">
          <span class="muted">Instead</span>
          <Readings result={result} />
        </div>
      )}
      {result && !result.values && panels.includes('bits') && <BitsAtCaret result={result} initial={bits} />}
      {isBase64 && panels.includes('elsewhere') && <OtherDecoders initial={decoders} />}
    </section>
  );
}
