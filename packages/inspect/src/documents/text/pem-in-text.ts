import { withDamagedEdges } from '../../repair/bounds/edges.ts';
import { growValue } from '../../repair/bounds/grow.ts';
import { type Run, runsAfter, runsBefore, type Span, take } from '../../repair/bounds/runs.ts';
import { settleBounds } from '../../repair/bounds/settle.ts';
import { findBlocks } from '../../repair/rules/pem-blocks.ts';
import { dataLead } from '../../scoring/word-cost.ts';
import { ALPHABETS } from '../../text/alphabets.ts';
import { declared, type TextValue } from './text-value.ts';

const { base64 } = ALPHABETS;

/** The Base64 that a run is part of, with any damage in it. */
export function base64Around(text: string, run: Run, floor: number): Span {
  const search = { text, alphabet: base64, expectation: 'many', floor } as const;
  return withDamagedEdges(text, settleBounds(search, growValue(search, run)), base64);
}

/** Source code names the BEGIN and END lines too, so a block counts only with data beside them. */
export function findPemBlocks(text: string): TextValue[] {
  return findBlocks(text).flatMap(({ start, bodyStart, end, body, problem }) => {
    const bodyEnd = bodyStart + body.length;
    const nearest =
      problem === 'no-begin' ? runsBefore(text, bodyEnd, base64) : runsAfter(text, bodyStart, base64);
    const [run] = take(nearest, 8).filter(
      (each) => each.start >= bodyStart && each.end <= bodyEnd && each.end - each.start >= 16,
    );
    const isData = run && dataLead(text, run.start, run.dataEnd, base64) > 0;
    if (!problem) return isData || /^\s*[\w+/]+=*\s*$/.test(body) ? [declared(start, end)] : [];
    if (!isData) return [];
    const data = base64Around(text, run, bodyStart);
    return [declared(problem === 'no-begin' ? data.start : start, problem === 'no-end' ? data.end : end)];
  });
}
