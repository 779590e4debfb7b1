import { useState } from 'preact/hooks';
import { utf8 } from 'sextet';
import { byteColour } from '../../bit-diagram/regrouping.ts';
import { Caption } from '../../figure-parts/Caption.tsx';
import { pointable } from '../../figure-parts/pointing.ts';
import { amount } from '../../figure-parts/sentence.ts';
import { Experiment } from '../Experiment.tsx';
import { show } from '../notation.ts';
import { describeStep, type PaddingStep, paddingSteps } from './padding-steps.ts';
import './padding-figure.css';

function Character({ step, index }: { step: PaddingStep; index: number }) {
  const bits = step.bits.slice(index * 6, index * 6 + 6);
  return (
    <span class={bits ? 'ladder-place' : 'ladder-place padded'}>
      <span class={bits ? 'ladder-bits' : 'ladder-bits no-bits'}>
        {Array.from(bits, (bit, at) => {
          const byte = Math.floor((index * 6 + at) / 8);
          return <span class={byte < step.bytes.length ? byteColour(byte) : 'filler-bit'}>{bit}</span>;
        })}
      </span>
      <b>{step.encoded[index]}</b>
    </span>
  );
}

/** One row for each length of a text, so that the three possible endings can be seen to repeat. */
export function PaddingFigure({ seed }: { seed: string }) {
  const [pointed, setPointed] = useState({ text: seed, length: 1 });
  return (
    <Experiment label="Padding as the length grows" field="Text" seed={seed}>
      {(text) => {
        const steps = paddingSteps(utf8.encode(text, { errors: 'replace' }));
        const selected =
          (pointed.text === text && steps.find(({ length }) => length === pointed.length)) || steps.at(-1);
        return (
          <>
            <div class="live-drawing ladder">
              {steps.map((step) => (
                <button
                  key={step.bytes.length}
                  type="button"
                  class="figure-part"
                  {...pointable(step === selected, () => setPointed({ text, length: step.length }))}
                >
                  <span class="ladder-label">
                    <code>
                      {step.length > step.bytes.length && '…'}
                      {show(utf8.decode(step.bytes, { errors: 'replace' }))}
                    </code>
                    {amount(step.length, 'byte')}
                  </span>
                  <span class="sr-only">{step.encoded}</span>
                  <span class="ladder-places" aria-hidden="true">
                    {Array.from(step.encoded, (_, index) => (
                      <Character step={step} index={index} />
                    ))}
                  </span>
                </button>
              ))}
              <ul class="figure-key">
                <li>
                  <i class="byte-1" /> <i class="byte-2" /> <i class="byte-3" /> Bits of the bytes
                </li>
                <li>
                  <i class="filler-bit" /> Added zeros
                </li>
                <li>
                  <i class="no-bits" /> No bits
                </li>
              </ul>
            </div>
            <Caption
              sentence={selected ? describeStep(selected) : ['No bytes give no Base64, and no padding.']}
            />
          </>
        );
      }}
    </Experiment>
  );
}
