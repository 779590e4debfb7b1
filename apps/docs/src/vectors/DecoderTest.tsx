import { decoderCases, type VectorCodec } from '@sextet/examples';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { useControl } from '../live/use-control.ts';
import { CodeInput } from '../typescript-playground/CodeInput.tsx';
import { keepCode, keptCode } from '../typescript-playground/kept-code.ts';
import { OutputLines, RunButton, RunStatus } from '../typescript-playground/RunParts.tsx';
import { StarterMenu } from '../typescript-playground/StarterMenu.tsx';
import { onRunShortcut, resultsFor, useRun } from '../typescript-playground/use-run.ts';
import atob from './starters/atob.ts?raw';
import handWritten from './starters/hand-written.ts?raw';
import sextet from './starters/sextet.ts?raw';
import { Verdicts } from './Verdicts.tsx';
import '../typescript-playground/playground.css';
import './verdicts.css';

const CODE_KEY = 'sextet:decoder-code';
const CODEC_KEY = 'sextet:decoder-codec';

const STARTERS = [
  { title: 'Hand-written', code: handWritten },
  { title: 'atob', code: atob },
  { title: 'Sextet', code: sextet },
];

export function DecoderTest({ codecs }: { codecs: VectorCodec[] }) {
  const [code, setCode] = useState(handWritten);
  const [codec, setCodec] = useState<VectorCodec>('base64');
  const cases = useMemo(() => decoderCases(codec), [codec]);
  const runner = useRun();
  const { run } = runner;
  const start = () => runner.start({ code, inputs: cases.map(({ input }) => input) });

  function edit(edited: string): void {
    setCode(edited);
    keepCode(CODE_KEY, edited);
  }

  function chooseCodec(name?: string): void {
    const chosen = codecs.find((each) => each === name) ?? 'base64';
    runner.clear();
    setCodec(chosen);
    keepCode(CODEC_KEY, chosen);
  }

  const codecControl = useControl<HTMLSelectElement, string>(codec, chooseCodec);

  useEffect(() => {
    setCode((shown) => keptCode(CODE_KEY) ?? shown);
    chooseCodec(keptCode(CODEC_KEY));
  }, []);

  return (
    <section
      class="ts-playground decoder-test not-content"
      aria-label="Your decoder"
      onKeyDownCapture={onRunShortcut(start)}
    >
      <div class="run-bar">
        <StarterMenu
          label="Start from"
          starters={STARTERS}
          code={code}
          onChoose={(chosen) => {
            // Every starter decodes Base64.
            chooseCodec('base64');
            edit(chosen);
          }}
        />
        <select aria-label="Codec to test" {...codecControl}>
          {codecs.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <RunButton runner={runner} onRun={start} />
      </div>
      <CodeInput code={code} onChange={edit} results={resultsFor(code, run)} />
      <div class="run-bar">
        <strong>{cases.length} vectors</strong>
        <RunStatus run={run} code={code} />
      </div>
      <div class="console" role="log" aria-label="Console">
        <OutputLines lines={run.lines} />
      </div>
      <Verdicts cases={cases} run={run} />
    </section>
  );
}
