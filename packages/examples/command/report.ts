import { type DecoderReport, describeResult, VERDICT_TITLES } from '../src/index.ts';

/** The cases that went wrong under their verdicts, and last the summary, where a terminal leaves it in view. */
export function formatReport({ results, counts, summary }: DecoderReport): string {
  const sections = (['accepted', 'refused', 'wrong', 'failed'] as const).flatMap((verdict) => {
    const lines = results
      .filter((result) => result.verdict === verdict)
      .map((result) => `  ${result.name}: ${result.shows}\n    ${describeResult(result)}\n`);
    return lines.length > 0 ? [`${VERDICT_TITLES[verdict]} (${lines.length})\n${lines.join('')}\n`] : [];
  });
  return `${sections.join('')}${counts.right} of ${results.length} right. ${summary}\n`;
}
