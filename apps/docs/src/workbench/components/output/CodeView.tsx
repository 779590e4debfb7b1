import { snippets } from '../../extras/snippets.ts';
import type { Result } from '../../results/result.ts';
import { CopyButton } from '../shared/CopyButton.tsx';
import { usePlayground } from '../shared/context.ts';

export function CodeView({ result }: { result: Result }) {
  const { session, exporter } = usePlayground();
  const { code, command } = snippets({
    ...result,
    settings: session.settings.value,
    input: session.input.value,
  });
  const blocks = [
    ['JavaScript', 'code', code],
    ['Command', 'command', command],
  ] as const;
  return (
    <div class="cards">
      {blocks.map(([title, noun, text]) => (
        <div key={title}>
          <p class="card-title">
            {title}
            <CopyButton
              class="quiet push"
              label={`Copy ${noun}`}
              disabled={!session.isCurrent.value}
              copy={() => exporter.copy(text, `the ${noun}`)}
            />
          </p>
          <pre class="snippet">{text}</pre>
        </div>
      ))}
    </div>
  );
}
