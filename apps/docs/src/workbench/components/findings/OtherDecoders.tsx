import type { DecoderOutcome } from '../../extras/decoder-comparison.ts';
import { withInvisiblesNamed } from '../../text/invisibles.ts';
import { usePlayground, useTask } from '../shared/context.ts';

/** Comparing sixteen decoders on more would be felt while typing. */
export const MAX_COMPARED_LENGTH = 20_000;

/** What well-known Base64 decoders really return for the input. `initial` is what the build computed. */
export function OtherDecoders({ initial }: { initial?: DecoderOutcome[] }) {
  const input = usePlayground().session.input.value;
  const text = typeof input === 'string' && input.length <= MAX_COMPARED_LENGTH ? input : undefined;
  const { answer } = useTask('otherDecoders', text, [text], initial);
  if (!answer || text === undefined) return null;
  return (
    <dl class="decoders" aria-label="Other decoders">
      {answer.map(({ verdict, description, sample, decoders }, index) => (
        <div key={index}>
          <dt>
            <span class={verdict}>{description}</span> {sample && <code>{withInvisiblesNamed(sample)}</code>}
          </dt>
          <dd>
            {decoders.map(({ name, call }) => (
              <span key={name} class="chip" title={call}>
                {name}
              </span>
            ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}
