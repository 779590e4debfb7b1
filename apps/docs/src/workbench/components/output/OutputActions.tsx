import { mediaKind, shortKindLabel } from '../../results/labels.ts';
import { isList, type Result } from '../../results/result.ts';
import { isKnownFile } from '../../state/output-view.ts';
import { CopyButton } from '../shared/CopyButton.tsx';
import { usePlayground } from '../shared/context.ts';

/** The buttons of the output. The main one fits what is shown. */
export function OutputActions({ result }: { result?: Result }) {
  const { session, exporter, view, label } = usePlayground();
  const [output, tab] = [exporter.isOutputAsShown() ? session.output.value : undefined, view.tab.value];
  const copy = (look: string, text = 'Copy output') => (
    <CopyButton class={look} disabled={!output || !!output.blob} copy={() => exporter.copyOutput()}>
      {text}
    </CopyButton>
  );
  if (label) return copy('quiet');

  if (result && isList(result) && tab !== 'document') {
    const hasValues = session.isCurrent.value && result.values?.some(({ ok }) => ok);
    return (
      <>
        <button
          type="button"
          class="button"
          disabled={!hasValues}
          onClick={() => exporter.downloadValues(result)}
        >
          Download all
        </button>
        {tab === 'values' && result.text && copy('button primary')}
      </>
    );
  }
  if (
    result?.direction === 'decode' &&
    tab === 'preview' &&
    isKnownFile(result) &&
    result.cards.length === 0
  ) {
    const save = `Save ${shortKindLabel(result)}`;
    return (
      <>
        {!result.blob && copy('button', 'Copy data URL')}
        <button
          type="button"
          class="button primary"
          aria-label={`${save} (Download)`}
          disabled={!output}
          onClick={() => exporter.download()}
        >
          {save}
        </button>
      </>
    );
  }
  const download = () => {
    const input = session.input.value;
    const name = typeof input === 'string' ? undefined : input.name;
    if (tab === 'document') return exporter.downloadShown(`decoded-${name ?? 'document.txt'}`);
    if (tab === 'data-url') return exporter.downloadShown(`${name ?? 'data-url'}.txt`);
    return exporter.download();
  };
  // Bytes that cannot be read or pasted are for saving.
  const isForSaving =
    result?.ok && (result.blob || (result.text === undefined && tab === 'hex' && !result.doubt));
  return (
    <>
      <button
        type="button"
        class={isForSaving ? 'button primary' : 'button'}
        disabled={!output}
        onClick={download}
      >
        Download
      </button>
      {copy(isForSaving ? 'button' : 'button primary')}
    </>
  );
}

const EMBEDDINGS = [
  ['Data URL', 'data URL'],
  ['CSS', 'CSS'],
  ['HTML', 'HTML'],
] as const;

/** An encoded picture is nearly always on its way into a page or a style sheet. */
export function CopyAs({ result }: { result: Result }) {
  const { session, exporter } = usePlayground();
  if (result.direction !== 'encode' || !result.ok || result.blob || mediaKind(result.mediaType) !== 'image')
    return null;
  return (
    <div class="strip">
      {EMBEDDINGS.map(([format, name]) => (
        <CopyButton
          key={format}
          class="button small"
          disabled={!session.output.value}
          copy={() => exporter.copyFormat(format, result.bytes, `as ${name}`)}
        >
          Copy as {name}
        </CopyButton>
      ))}
    </div>
  );
}
