import { type DecoderReport, describeResult, VERDICT_TITLES } from '../src/index.ts';

/** The cases that went wrong. The worst and the summary come last, where a terminal leaves them in view. */
export function formatReport({ results, counts, summary, decoder }: DecoderReport, strict: boolean): string {
  const sections = (['accepted', 'refused', 'wrong', 'failed'] as const).flatMap((verdict) => {
    const lines = results
      .filter((result) => result.verdict === verdict)
      .map((result) => `  ${result.name}: ${result.shows}\n    ${describeResult(result)}\n`);
    return lines.length > 0 ? [`${VERDICT_TITLES[verdict]} (${lines.length})\n${lines.join('')}\n`] : [];
  });
  const failsStrict = strict && decoder === 'lenient' ? ' With --strict, that fails the check.' : '';
  return `${sections.join('')}${counts.right} of ${results.length} right. ${summary}${failsStrict}\n`;
}
