import type { Result } from '../convert/result.ts';
import { snippets } from '../convert/snippets.ts';
import { CopyButton } from './CopyButton.tsx';
import { useBench } from './context.ts';

export function CodeView({ result }: { result: Result }) {
  const { session, delivery } = useBench();
  if (result.format === 'mail')
    return <p class="empty">Whole mail messages are read only here, with postal-mime.</p>;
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
              copy={() => delivery.copy(text, `the ${noun}`)}
            />
          </p>
          <pre class="snippet">{text}</pre>
        </div>
      ))}
    </div>
  );
}
