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

function Result({ call, shown }: { call: Call; shown: string }) {
  const input = isBytes(call.input) ? readBytes(shown) : readText(shown);
  if (input === undefined) return <span class="live-muted">Type pairs of hex digits</span>;
  const { result, fault } = runVector({ ...call, input }, sextet);
  if (!fault) return <code>{show(result)}</code>;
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
