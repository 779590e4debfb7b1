import { compareDecoders, type DecoderResult } from '@sextet/inspect';
import { useState } from 'preact/hooks';
import { base64, utf8 } from 'sextet';
import { readText, show, showBytes } from '../notation.ts';
import { TextField } from '../TextField.tsx';
import './decoder-matrix.css';

type Verdict = Omit<DecoderResult, 'id'>;

function verdictsOn(text: string): Verdict[] {
  const own = (['strict', 'forgiving', 'lenient'] as const).map((mode): Verdict => {
    const { bytes, error } = base64.tryDecode(text, { mode });
    return {
      label: `Sextet, ${mode}`,
      verdict: error ? 'refuses' : 'accepts',
      bytes: error ? undefined : bytes,
    };
  });
  return [...own, ...compareDecoders(text)];
}

function Cell({ verdict, bytes }: Verdict) {
  if (!bytes) return <td class={verdict === 'refuses' ? 'live-fault' : 'live-muted'}>{verdict}</td>;
  const { text, error } = utf8.tryDecode(bytes);
  return (
    <td>
      <code>{error ? showBytes(bytes) : show(text)}</code>
    </td>
  );
}

/** What each well-known decoder makes of some inputs, which the reader can edit. */
export function DecoderMatrix({ columns }: { columns: Record<string, string> }) {
  const headings = Object.keys(columns);
  const [inputs, setInputs] = useState(Object.values(columns).map(show));
  const verdicts = inputs.map((input) => verdictsOn(readText(input)));
  return (
    <section class="live not-content decoder-matrix" aria-label="What other decoders do">
      <table>
        <thead>
          <tr>
            <th scope="col">Decoder</th>
            {headings.map((heading, column) => (
              <th scope="col" key={heading}>
                {heading}
                <TextField
                  name={heading}
                  value={inputs[column] ?? ''}
                  maxLength={40}
                  onEdit={(input) => setInputs(inputs.with(column, input))}
                />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {verdicts[0]?.map(({ label }, row) => (
            <tr key={label}>
              <th scope="row">{label.replace(/\(.*\)/, (version) => version.replaceAll(' ', '\u00a0'))}</th>
              {verdicts.map((column, at) => column[row] && <Cell key={headings[at]} {...column[row]} />)}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
