import { outputName } from '../../files/names.ts';
import { withInvisiblesNamed } from '../../text/invisibles.ts';
import { byteSize, count } from '../../text/quantities.ts';
import { usePlayground } from '../shared/context.ts';

/** One row for each of several files. The chosen one fills the panes above. */
export function FileList() {
  const { session, exporter } = usePlayground();
  const [files, results] = [session.buffer.files.value, session.results.value];
  const isCurrent = session.isCurrent.value && session.state.value !== 'working';
  const select = (index: number) => {
    session.selected.value = index;
  };
  return (
    <section class="panel files" aria-label="Files">
      <div class="bar">
        <span class="title">{count(files.length, 'file')}</span>
        <button
          type="button"
          class="button push"
          disabled={!isCurrent || !results.some(({ ok }) => ok)}
          onClick={() => exporter.downloadFiles()}
        >
          Save all as zip
        </button>
      </div>
      <ul>
        {files.map((file, index) => {
          const result = isCurrent ? results[index] : undefined;
          return (
            <li key={index}>
              <div class="name">
                <button
                  type="button"
                  class="chip"
                  aria-pressed={index === session.index.value}
                  onClick={() => select(index)}
                >
                  {withInvisiblesNamed(file.name)} <span class="muted">{byteSize(file.size)}</span>
                </button>
              </div>
              {result && <span class={`status ${result.tone}`}>{result.summary}</span>}
              {result?.ok && (
                <button type="button" class="quiet push" onClick={() => exporter.download(index)}>
                  Save {result.values ? 'its values' : outputName(result, file.name)}
                </button>
              )}
            </li>
          );
        })}
      </ul>
    </section>
  );
}
