import { type CodecName, codecInfo } from 'sextet';
import { growth, number } from '../workbench/text/quantities.ts';
import type { SizeComparison } from './comparison.ts';
import './size-chart.css';

interface Props {
  comparison: SizeComparison;
  recommended: CodecName;
  hasContent: boolean;
}

/** The figures as a table, with a bar in each row. */
export function SizeChart({ comparison: { byteCount, gzipped, rows }, recommended, hasContent }: Props) {
  const longest = Math.max(1, byteCount, ...rows.map(({ length }) => length));
  const share = (length: number) => ({ width: `${Math.min(100, (length / longest) * 100)}%` });
  const bar = (length: number, packed?: number) => (
    <td class="bar" aria-hidden="true">
      <span class="whole" style={share(length)} />
      <span class="payload" style={share(Math.min(length, byteCount))} />
      {packed !== undefined && <span class="packed" style={share(packed)} />}
    </td>
  );
  const gzipCell = (packed?: number) =>
    hasContent && <td data-label="Gzipped">{packed ? number(packed) : '…'}</td>;

  return (
    <table class="size-chart" aria-label="Sizes">
      <thead>
        <tr>
          <th scope="col">Encoding</th>
          <td class="bar" aria-hidden="true" />
          {['Length', 'Overhead', 'Padding', 'Line breaks', ...(hasContent ? ['Gzipped'] : [])].map(
            (heading) => (
              <th scope="col" key={heading}>
                {heading}
              </th>
            ),
          )}
        </tr>
      </thead>
      <tbody>
        <tr>
          <th scope="row">Not encoded</th>
          {bar(byteCount, gzipped)}
          <td class="length">{number(byteCount)}</td>
          <td />
          <td />
          <td />
          {gzipCell(gzipped)}
        </tr>
        {rows
          .toSorted((a, b) => a.length - b.length)
          .map((row) => (
            <tr key={row.codec} class={row.codec === recommended ? 'recommended' : undefined}>
              <th scope="row">{codecInfo[row.codec].label}</th>
              {bar(row.length, row.gzipped)}
              <td class="length">{`${row.exact ? '' : '≤ '}${number(row.length)}`}</td>
              <td data-label="Overhead">{byteCount ? growth(byteCount, row.length) : '0%'}</td>
              <td data-label="Padding">{row.padding}</td>
              <td data-label="Breaks">{number(row.lineBreaks)}</td>
              {gzipCell(row.gzipped)}
            </tr>
          ))}
      </tbody>
    </table>
  );
}
