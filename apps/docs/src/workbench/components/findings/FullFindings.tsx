import { useState } from 'preact/hooks';
import type { Result, ShownFinding } from '../../results/result.ts';
import { isCodec } from '../../settings/settings.ts';
import { CopyButton } from '../shared/CopyButton.tsx';
import { usePlayground } from '../shared/context.ts';
import { Findings } from './Findings.tsx';

/** Every panel, with the round-trip check and the repaired input. */
export function FullFindings() {
  const { session, exporter } = usePlayground();
  const [checked, setChecked] = useState<{ of: Result; finding: ShownFinding }>();
  const [result, output] = [session.result.value, session.output.value];
  const { format = '', repairedInput } = result ?? {};

  const check = async () => {
    if (!output || !isCodec(format)) return;
    const query = {
      input: session.input.value,
      direction: output.direction,
      codec: format,
      settings: session.settings.value,
    };
    try {
      const finding = await session.run('roundTrip', query);
      setChecked({ of: output, finding });
      exporter.tell(finding.message, finding.severity !== 'note');
    } catch (error) {
      exporter.tell(`The check failed: ${(error as Error).message}`, true);
    }
  };
  return (
    <Findings
      panels={['layers', 'bits', 'elsewhere']}
      extra={checked && checked.of === result ? [checked.finding] : []}
    >
      <div class="actions push">
        {result?.ok && !result.blob && isCodec(format) && (
          <button type="button" class="quiet" disabled={!output} onClick={check}>
            Check round trip
          </button>
        )}
        {result?.ok && repairedInput !== undefined && (
          <CopyButton disabled={!output} copy={() => exporter.copy(repairedInput, 'the repaired input')}>
            Copy repaired input
          </CopyButton>
        )}
      </div>
    </Findings>
  );
}
