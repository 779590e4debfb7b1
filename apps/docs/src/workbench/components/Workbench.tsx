import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { PageSetup } from '../settings/page-setup.ts';
import { saveSettings } from '../settings/storage.ts';
import { arrive } from '../state/arrival.ts';
import { type CharsetOption, createBench } from '../state/bench.ts';
import { useBench } from './context.ts';
import { Frame } from './Frame.tsx';
import { FullFindings } from './FullFindings.tsx';
import { InputPane } from './InputPane.tsx';
import { lazy } from './lazy.tsx';
import { ALL_TABS, OutputPane } from './OutputPane.tsx';
import { Toolbar } from './Toolbar.tsx';
import { Tools } from './Tools.tsx';
import { UpdateOffer } from './UpdateOffer.tsx';

const FileList = lazy(async () => (await import('./FileList.tsx')).FileList);

/** The playground at full size. */
export function Workbench({ charsets, setup }: { charsets: CharsetOption[]; setup?: PageSetup }) {
  const bench = useMemo(
    () => createBench({ charsets, onChange: setup ? undefined : saveSettings }),
    [charsets],
  );
  const [linkProblem, setLinkProblem] = useState<string>();
  useLayoutEffect(() => arrive(bench, setLinkProblem, setup), [bench]);
  return (
    <Frame bench={bench}>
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
      {bench.session.draft.files.value.length > 1 && <FileList />}
      <FullFindings />
      <Tools />
      <UpdateOffer />
    </Frame>
  );
}

function InputActions() {
  const { session, editor } = useBench();
  const { draft } = session;
  const picker = useRef<HTMLInputElement>(null);
  const [clearedAt, setClearedAt] = useState<number>();
  const open = (field: HTMLInputElement) => {
    if (field.files?.length) draft.open([...field.files]);
    field.value = '';
  };
  const clear = () => {
    if (!session.isEmpty.value) {
      draft.replace('');
      setClearedAt(draft.generation.value);
    }
    editor.focus();
  };
  const undo = () => {
    draft.undo();
    editor.focus();
  };
  return (
    <div class="actions push">
      {clearedAt === draft.generation.value && (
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
  const { session, delivery } = useBench();
  return (
    <button type="button" class="button" disabled={!session.output.value} onClick={() => delivery.download()}>
      Download
    </button>
  );
}
