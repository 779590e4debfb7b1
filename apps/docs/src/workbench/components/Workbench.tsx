import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { type CharsetOption, createPlayground } from '../page/playground.ts';
import { restoreState } from '../page/restore-state.ts';
import type { PageSetup } from '../settings/page-setup.ts';
import { saveSettings } from '../settings/storage.ts';
import { Frame } from './Frame.tsx';
import { Findings } from './findings/Findings.tsx';
import { InputActions } from './input/InputActions.tsx';
import { InputPane } from './input/InputPane.tsx';
import { OutputPane } from './output/OutputPane.tsx';
import { lazy } from './shared/lazy.tsx';
import { Tools } from './Tools.tsx';
import { Toolbar } from './toolbar/Toolbar.tsx';
import { UpdateOffer } from './UpdateOffer.tsx';

const FileList = lazy(async () => (await import('./input/FileList.tsx')).FileList);

/** The playground at full size. */
export function Workbench({ charsets, setup }: { charsets: CharsetOption[]; setup?: PageSetup }) {
  const playground = useMemo(() => {
    const seed = { input: '', settings: setup?.settings };
    return createPlayground({ charsets, setup, seed, onChange: setup ? undefined : saveSettings });
  }, []);
  const [linkProblem, setLinkProblem] = useState<string>();
  useLayoutEffect(() => restoreState(playground, setLinkProblem), [playground]);
  const { session } = playground;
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
        <OutputPane />
      </div>
      {session.buffer.files.value.length > 1 && <FileList />}
      <Findings />
      <Tools />
      <UpdateOffer />
    </Frame>
  );
}
