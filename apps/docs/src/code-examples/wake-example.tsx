import { render } from 'preact';
import { CodeExample, type Request } from './CodeExample.tsx';
import styles from './code-example.css?inline';

// A style sheet of its own would be linked on every page.
document.head.append(Object.assign(document.createElement('style'), { textContent: styles }));

/** Replaces a code block's static bar by a live one, and does what the pressed button asked for. */
export function wakeExample(bar: HTMLElement, storageKey: string, request: Request): void {
  const block = bar.closest<HTMLElement>('.expressive-code');
  // A second click came while this file was loading.
  if (!block) return;
  // Beside the block, because Expressive Code resets the styles of all that is inside it.
  const host = Object.assign(document.createElement('div'), { className: 'code-example not-content' });
  const { language, exercise } = bar.dataset;
  block.dataset.example = '';
  block.after(host);
  bar.remove();
  render(
    <CodeExample
      block={block}
      language={language === 'typescript' ? language : 'javascript'}
      exercise={exercise}
      storageKey={storageKey}
      request={request}
    />,
    host,
  );
}
