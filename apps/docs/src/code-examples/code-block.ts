import type { OutputLine } from '../typescript-playground/sandbox/messages.ts';

const linesOf = (block: HTMLElement) => [...block.querySelectorAll('.ec-line .code')];

/** The code of a highlighted block. An empty line holds a line break there. */
export const codeOf = (block: HTMLElement): string =>
  linesOf(block)
    .map(({ textContent }) => textContent.replace('\n', ''))
    .join('\n');

/** Writes each result after its line, and gives a function that takes them away again. */
export function showResultsIn(block: HTMLElement, results: OutputLine[]): () => void {
  const lines = linesOf(block);
  const shown = results.map(({ level, text, codeLine = 1 }) => {
    const result = document.createElement('samp');
    result.className = `code-result ${level}`;
    result.textContent = text;
    lines[codeLine - 1]?.append(result);
    return result;
  });
  return () => {
    for (const result of shown) result.remove();
  };
}
