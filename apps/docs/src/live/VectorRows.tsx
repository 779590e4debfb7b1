import { runVector } from '@sextet/examples';
import { useState } from 'preact/hooks';
import * as sextet from 'sextet';
import { sitePath } from '../shell/site-path.ts';
import type { Call } from './example.ts';
import { isBytes, readBytes, readText, show } from './notation.ts';
import { TextField } from './TextField.tsx';

interface VectorRow {
  call: Call;
  note: string;
}

const SHOWN_ENDS = 60;

/** A long result would push its field out of view. Its end has the padding, so both ends stay. */
function Shortened({ characters }: { characters: string[] }) {
  if (characters.length <= 3 * SHOWN_ENDS) return <code>{characters.join('')}</code>;
  return (
    <>
      <code>{characters.slice(0, SHOWN_ENDS).join('')}</code>
      <span class="live-muted"> … the middle is not shown … </span>
      <code>{characters.slice(-SHOWN_ENDS).join('')}</code>
    </>
  );
}

function Result({ call, shown }: { call: Call; shown: string }) {
  const input = isBytes(call.input) ? readBytes(shown) : readText(shown);
  if (input === undefined) return <span class="live-muted">Type pairs of hex digits</span>;
  const { result, fault } = runVector({ ...call, input }, sextet);
  if (!fault) return <Shortened characters={[...show(result)]} />;
  return (
    <span class="live-error">
      <a href={sitePath(`/guides/troubleshooting/#${fault.code}`)}>{fault.code}</a> at&nbsp;
      {fault.stage === 'text' && 'byte\u00a0'}
      {fault.offset}
    </span>
  );
}

function EditableRow({ call, note, name }: VectorRow & { name: string }) {
  const original = show(call.input);
  const [shown, setShown] = useState(original);
  return (
    <tr>
      <td>
        <TextField name={name} value={shown} onEdit={setShown} keepsLineBreaks={!isBytes(call.input)} />
      </td>
      <td aria-live="polite">
        <Result call={call} shown={shown} />
      </td>
      <td class="live-muted">
        {shown === original ? (
          note
        ) : (
          <button type="button" onClick={() => setShown(original)}>
            Reset
          </button>
        )}
      </td>
    </tr>
  );
}

export function VectorRows({
  label,
  columns,
  rows,
}: {
  label: string;
  columns: string[];
  rows: VectorRow[];
}) {
  return (
    <div class="live not-content">
      <table class="vector-table" aria-label={label}>
        <thead>
          <tr>
            {[...columns, 'What it shows'].map((column) => (
              <th key={column}>{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <EditableRow key={row.note} {...row} name={`${label}, row ${index + 1}`} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
