import { useMemo, useState } from 'preact/hooks';
import { type CodecOptions, codecInfo, MIME, PEM } from 'sextet';
import { useControl } from '../live/use-control.ts';
import { count } from '../workbench/text/quantities.ts';
import { readAmount } from './amount.ts';
import { compare, type SizeComparison } from './comparison.ts';
import { DESTINATIONS, type Destination, recommend } from './recommend.ts';
import { SizeChart } from './SizeChart.tsx';
import { type Source, SourcePicker } from './SourcePicker.tsx';
import { useMeasurements } from './use-measurements.ts';
import './size-calculator.css';

const LINES = { none: 'One line', mime: '76 a line, CRLF (MIME)', pem: '64 a line, LF (PEM)' };
const LINE_OPTIONS = { none: {}, mime: MIME, pem: PEM };
const PADDING = { usual: 'As usual', on: 'Always', off: 'Never' };
const PADDING_OPTIONS = { usual: undefined, on: true, off: false };

function Choice<Key extends string>(props: {
  name: string;
  options: Record<Key, string>;
  state: [Key, (key: Key) => void];
}) {
  const control = useControl<HTMLSelectElement, Key>(...props.state);
  return (
    <label>
      <span>{props.name}</span>
      <select aria-label={props.name} {...control}>
        {Object.entries<string>(props.options).map(([key, label]) => (
          <option key={key} value={key}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}

function Results({
  comparison,
  destination,
  hasContent,
}: {
  comparison: SizeComparison;
  destination: Destination;
  hasContent: boolean;
}) {
  const { codec, reason, cautions } = recommend(destination, comparison);
  const chosen = comparison.rows.find((row) => row.codec === codec);
  const measured = comparison.rows.filter(({ gzipped }) => gzipped !== undefined).length;
  return (
    <>
      <div class="live-row recommendation" role="status">
        <strong>
          Use {codecInfo[codec].label}: {count(chosen?.length ?? 0, 'character')}
        </strong>
        <p>{reason}</p>
        {cautions.map((caution) => (
          <p key={caution} class="live-warning">
            {caution}
          </p>
        ))}
      </div>
      <div class="chart-frame">
        <SizeChart comparison={comparison} recommended={codec} hasContent={hasContent} />
      </div>
      <p class="live-row legend live-muted">
        <span class="payload">Your bytes</span>
        <span class="whole">Overhead</span>
        {hasContent ? (
          <span class="packed">After gzip</span>
        ) : (
          <em>Give a text or a file to see gzipped sizes.</em>
        )}
        {hasContent && measured < comparison.rows.length && (
          <em>
            Measuring {measured + 1} of {comparison.rows.length}…
          </em>
        )}
      </p>
    </>
  );
}

export function SizeCalculator() {
  const [source, setSource] = useState<Source>({ kind: 'Size', amount: '100 kB', text: '' });
  const destination = useState<Destination>('text');
  const lines = useState<keyof typeof LINES>('none');
  const padding = useState<keyof typeof PADDING>('usual');
  // Mail always has line breaks, and they count.
  const chooseDestination = (chosen: Destination) => {
    if (chosen === 'mail' || destination[0] === 'mail') lines[1](chosen === 'mail' ? 'mime' : 'none');
    destination[1](chosen);
  };
  const change = (part: Partial<Source>) => setSource((earlier) => ({ ...earlier, ...part }));

  const { kind, amount, text, file } = source;
  const content = useMemo(
    () => ({ Size: undefined, Text: new Blob([text]), File: file })[kind],
    [kind, text, file],
  );
  const options = useMemo(
    (): CodecOptions => ({
      ...LINE_OPTIONS[lines[0]],
      padding: PADDING_OPTIONS[padding[0]],
      binary: kind !== 'Text',
    }),
    [lines[0], padding[0], kind],
  );
  const { measurements, failed } = useMeasurements(content, options);

  let size: ReturnType<typeof readAmount> = {
    problem: 'The file is read on this page, and is not uploaded.',
  };
  if (failed)
    size = { problem: 'That could not be read. If it is a folder, or has changed, choose a file again.' };
  else if (content) size = { bytes: content.size };
  else if (kind === 'Size') size = readAmount(amount);

  return (
    <section
      class="live not-content size-calculator"
      aria-label="Calculator"
      data-pagefind-ignore
      onDragOver={(event) => event.dataTransfer?.types.includes('Files') && event.preventDefault()}
      onDrop={(event) => {
        const dropped = event.dataTransfer?.files[0];
        if (!dropped) return;
        event.preventDefault();
        change({ kind: 'File', file: dropped });
      }}
    >
      <SourcePicker source={source} onChange={change} />
      <div class="choices">
        <Choice name="Going into" options={DESTINATIONS} state={[destination[0], chooseDestination]} />
        <Choice name="Lines" options={LINES} state={lines} />
        <Choice name="Padding" options={PADDING} state={padding} />
      </div>
      {'bytes' in size ? (
        <Results
          comparison={compare(size.bytes, options, measurements)}
          destination={destination[0]}
          hasContent={!!content}
        />
      ) : (
        <p class="live-row live-muted" role="status">
          {size.problem}
        </p>
      )}
    </section>
  );
}
