import { type DecoderCase, describeResult, type JudgedCase, VERDICT_TITLES } from '@sextet/examples';
import { useMemo } from 'preact/hooks';
import { sitePath } from '../shell/site-path.ts';
import type { Run } from '../typescript-playground/use-run.ts';
import { type JudgedRun, judgeRun } from './judge-run.ts';
import { topicOf } from './topics.ts';

function Case({ result }: { result: JudgedCase }) {
  const { guide } = topicOf(result.name);
  const href = sitePath(guide.path);
  return (
    <li>
      <samp>{describeResult(result)}</samp>
      <span>
        {result.changesData && <strong>Data was lost or changed. </strong>}
        {result.shows} {href !== location.pathname && <a href={href}>{guide.label}</a>}
      </span>
    </li>
  );
}

/** An exercise covers one topic, so it cannot say what kind of decoder this is. */
function exerciseSummary({ decoder }: JudgedRun): string {
  return decoder === 'strict' ? 'Solved.' : 'Not solved yet.';
}

interface Props {
  cases: DecoderCase[];
  run: Run;
  isExercise?: boolean;
}

/** The cases of a run under their verdicts, the worst first. */
export function Verdicts({ cases, run, isExercise }: Props) {
  const report = useMemo(() => judgeRun(cases, run), [cases, run]);
  return (
    <div class="verdicts">
      <div role="status">
        {report && (
          <p data-decoder={report.decoder}>
            <strong>
              {report.counts.right} of {cases.length} right.
            </strong>{' '}
            {isExercise ? exerciseSummary(report) : report.summary}
            {!isExercise && report.stringsAs && ` Its strings were read as ${report.stringsAs}.`}
          </p>
        )}
      </div>
      {Object.entries(VERDICT_TITLES).map(([verdict, title]) => {
        const results = report?.results.filter((result) => result.verdict === verdict) ?? [];
        return (
          results.length > 0 && (
            <details key={verdict} data-verdict={verdict} open={verdict !== 'right' && verdict !== 'not-run'}>
              <summary>
                {title} <span>{results.length}</span>
              </summary>
              <ul>
                {results.map((result) => (
                  <Case key={result.name} result={result} />
                ))}
              </ul>
            </details>
          )
        );
      })}
    </div>
  );
}
