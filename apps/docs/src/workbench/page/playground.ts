import { Editor } from '../editor/editor.ts';
import { ScratchSpace } from '../files/scratch-space.ts';
import type { PageSetup } from '../settings/page-setup.ts';
import { Exporter } from '../state/exporter.ts';
import { Notices } from '../state/notices.ts';
import { OutputEditor } from '../state/output-editor.ts';
import { OutputView, type Tab } from '../state/output-view.ts';
import { Session, type SessionOptions } from '../state/session.ts';
import { runInWorker } from '../worker/page-worker.ts';

export interface CharsetOption {
  label: string;
  group: string;
}

interface PlaygroundOptions extends Pick<SessionOptions, 'seed' | 'result' | 'onChange'> {
  charsets: CharsetOption[];
  /** Names a compact playground among the others on its page. */
  label?: string;
  /** The output tabs of a compact playground. */
  tabs?: Tab[];
  setup?: PageSetup;
}

/** All that one playground's components draw. */
export type Playground = ReturnType<typeof createPlayground>;

export function createPlayground({ charsets, label, tabs, setup, ...options }: PlaygroundOptions) {
  const scratch = new ScratchSpace();
  const onRun = (hasFiles: boolean) => {
    scratch.release();
    return hasFiles ? scratch.begin() : '';
  };
  const session = new Session({ ...options, run: runInWorker, onRun });
  const notices = new Notices();
  const outputEditor = new OutputEditor(session, notices);
  const view = new OutputView(outputEditor.result, { tabs, lead: setup?.tab });
  const exporter = new Exporter(session, view, outputEditor, notices, scratch);
  const editor = new Editor(session, (action) => outputEditor.act(action));
  return { session, notices, outputEditor, view, exporter, editor, scratch, charsets, label, setup };
}

/** Makes it live. Gives the function that stops it. */
export function startPlayground({ session, editor, outputEditor, notices, scratch }: Playground): () => void {
  scratch.open();
  const stops = [
    session.start(),
    editor.start(),
    outputEditor.start(),
    // A notice about one result must not hide the status of the next.
    session.isCurrent.subscribe((isCurrent) => isCurrent || notices.clear()),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}

/** "Input" on the home page, and "Padding input" in a guide. */
export const partName = ({ label }: Playground, part: string): string =>
  label ? `${label} ${part.toLowerCase()}` : part;
