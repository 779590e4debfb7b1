import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { type CharsetOption, createPlayground } from '../page/playground.ts';
import { restoreState } from '../page/restore-state.ts';
import type { PageSetup } from '../settings/page-setup.ts';
import { saveSettings } from '../settings/storage.ts';
import { Frame } from './Frame.tsx';
import { FullFindings } from './findings/FullFindings.tsx';
import { InputPane } from './input/InputPane.tsx';
import { ALL_TABS, OutputPane } from './output/OutputPane.tsx';
import { usePlayground } from './shared/context.ts';
import { lazy } from './shared/lazy.tsx';
import { Tools } from './Tools.tsx';
import { Toolbar } from './toolbar/Toolbar.tsx';
import { UpdateOffer } from './UpdateOffer.tsx';

const FileList = lazy(async () => (await import('./input/FileList.tsx')).FileList);

/** The playground at full size. */
export function Workbench({ charsets, setup }: { charsets: CharsetOption[]; setup?: PageSetup }) {
  const playground = useMemo(
    () => createPlayground({ charsets, onChange: setup ? undefined : saveSettings }),
    [charsets],
  );
  const [linkProblem, setLinkProblem] = useState<string>();
  useLayoutEffect(() => restoreState(playground, setLinkProblem, setup), [playground]);
  return (
    <Frame playground={playground}>
      <Toolbar />
      {linkProblem && (
        <div class="panel banner" role="alert">
          <span class="badge warning">Link</span> <p>{linkProblem}</p>
          <button type="button" class="quiet push" onClick={() => setLinkProblem(undefined)}>
            Dismiss
          </button>
        </div>
      )}
      <div class="panes">
        <InputPane>
          <InputActions />
        </InputPane>
        <OutputPane tabs={ALL_TABS}>
          <DownloadButton />
        </OutputPane>
      </div>
      {playground.session.buffer.files.value.length > 1 && <FileList />}
      <FullFindings />
      <Tools />
      <UpdateOffer />
    </Frame>
  );
}

function InputActions() {
  const { session, editor } = usePlayground();
  const { buffer } = session;
  const picker = useRef<HTMLInputElement>(null);
  const [clearedAt, setClearedAt] = useState<number>();
  const open = (field: HTMLInputElement) => {
    if (field.files?.length) buffer.open([...field.files]);
    field.value = '';
  };
  const clear = () => {
    if (!session.isEmpty.value) {
      buffer.replace('');
      setClearedAt(buffer.generation.value);
    }
    editor.focus();
  };
  const undo = () => {
    buffer.undo();
    editor.focus();
  };
  return (
    <div class="actions push">
      {clearedAt === buffer.generation.value && (
        <button type="button" class="quiet" onClick={undo}>
          Undo
        </button>
      )}
      <button type="button" class="button" onClick={() => picker.current?.click()}>
        Open file
      </button>
      <input ref={picker} type="file" multiple hidden onChange={({ currentTarget }) => open(currentTarget)} />
      <button type="button" class="button" onClick={clear}>
        Clear
      </button>
    </div>
  );
}

function DownloadButton() {
  const { session, exporter } = usePlayground();
  return (
    <button type="button" class="button" disabled={!session.output.value} onClick={() => exporter.download()}>
      Download
    </button>
  );
}
