import { useState } from 'preact/hooks';
import type { Remark, Result } from '../convert/result.ts';
import { isCodec } from '../settings/settings.ts';
import { CopyButton } from './CopyButton.tsx';
import { useBench } from './context.ts';
import { Findings } from './Findings.tsx';

/** Every panel, with the round-trip check and the repaired input. */
export function FullFindings() {
  const { session, delivery } = useBench();
  const [checked, setChecked] = useState<{ of: Result; remark: Remark }>();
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
      const remark = await session.run('roundTrip', query);
      setChecked({ of: output, remark });
      delivery.tell(remark.message, remark.severity !== 'note');
    } catch (error) {
      delivery.tell(`The check failed: ${(error as Error).message}`, true);
    }
  };
  return (
    <Findings
      panels={['layers', 'bits', 'elsewhere']}
      extra={checked && checked.of === result ? [checked.remark] : []}
    >
      <div class="actions push">
        {result?.ok && !result.blob && isCodec(format) && (
          <button type="button" class="quiet" disabled={!output} onClick={check}>
            Check round trip
          </button>
        )}
        {result?.ok && repairedInput !== undefined && (
          <CopyButton disabled={!output} copy={() => delivery.copy(repairedInput, 'the repaired input')}>
            Copy repaired input
          </CopyButton>
        )}
      </div>
    </Findings>
  );
}
