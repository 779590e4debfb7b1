import { useState } from 'preact/hooks';
import { letterOf } from '../../bit-diagram/regrouping.ts';
import { Caption } from '../../figure-parts/Caption.tsx';
import { pointable } from '../../figure-parts/pointing.ts';
import { amount } from '../../figure-parts/sentence.ts';
import { Experiment } from '../Experiment.tsx';
import { showBytes } from '../notation.ts';
import { answersTo, type DecoderAnswer, describeAnswers, describeDecoder } from './decoder-answers.ts';
import './decoder-figure.css';

interface Props {
  label: string;
  /** Inputs by the label of their button. The figure starts with the first. */
  inputs: Record<string, string>;
}

/** Decoders differ at the end, so that is the part to draw. */
const DRAWN_BYTES = 32;

function Outcome({ verdict, bytes, lost }: DecoderAnswer) {
  if (!bytes) {
    return (
      <p class="answer-name">{verdict === 'refuses' ? '✕ Reports an error' : 'Depends on the version'}</p>
    );
  }
  return (
    <div>
      <p class="answer-name">
        Returns {amount(bytes.length, 'byte')}
        {lost > 0 && `, and drops ${lost}`}
      </p>
      <p class="answer-bytes">
        {bytes.length > DRAWN_BYTES && <span>…</span>}
        {Array.from(bytes.subarray(-DRAWN_BYTES), (byte) => (
          <span>
            <b>{byte === 0x20 ? '␣' : (letterOf(byte) ?? '·')}</b>{' '}
            <small>{showBytes(Uint8Array.of(byte))}</small>
          </span>
        ))}
        {Array.from({ length: Math.min(lost, DRAWN_BYTES) }, () => (
          <span class="filler-bit" />
        ))}
      </p>
    </div>
  );
}

/** Sorts well-known decoders by what they return for one input. */
export function DecoderFigure({ label, inputs }: Props) {
  const [pointed, setPointed] = useState<{ text: string; name: string }>();
  const [seed = '', ...others] = Object.values(inputs);
  return (
    <Experiment label={label} field="Base64" seed={seed} tries={others.length ? inputs : undefined}>
      {(text) => {
        const answers = answersTo(text);
        const name = pointed?.text === text ? pointed.name : undefined;
        const details = answers.flatMap((answer) =>
          answer.decoders.flatMap((decoder) =>
            decoder.name === name ? describeDecoder(decoder, answer) : [],
          ),
        );
        return (
          <div class="answers">
            {answers.map((answer) => (
              <div class={`live-row answer ${answer.lost > 0 ? 'loses' : answer.verdict}`}>
                <Outcome {...answer} />
                <p class="answer-decoders">
                  {answer.decoders.map((decoder) => (
                    <button
                      key={decoder.name}
                      type="button"
                      class="figure-part"
                      {...pointable(decoder.name === name, () => setPointed({ text, name: decoder.name }))}
                    >
                      {decoder.name}
                    </button>
                  ))}
                </p>
              </div>
            ))}
            <Caption sentence={details.length > 0 ? details : describeAnswers(answers)} />
          </div>
        );
      }}
    </Experiment>
  );
}
