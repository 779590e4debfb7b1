import { Editor } from '../editor/editor.ts';
import { ScratchSpace } from '../files/scratch-space.ts';
import { Exporter } from '../state/exporter.ts';
import { Session, type SessionOptions } from '../state/session.ts';
import { runInWorker } from '../worker/page-worker.ts';

export interface CharsetOption {
  label: string;
  group: string;
}

/** All that one playground's components draw. */
export interface Playground {
  session: Session;
  editor: Editor;
  exporter: Exporter;
  scratch: ScratchSpace;
  charsets: CharsetOption[];
  /** Names a compact playground among the others on its page. */
  label?: string;
}

export function createPlayground(
  options: Pick<SessionOptions, 'seed' | 'result' | 'onChange'> & Pick<Playground, 'charsets' | 'label'>,
): Playground {
  const scratch = new ScratchSpace();
  const onRun = (hasFiles: boolean) => {
    scratch.release();
    return hasFiles ? scratch.begin() : '';
  };
  const session = new Session({ ...options, run: runInWorker, onRun });
  const { charsets, label } = options;
  return {
    session,
    editor: new Editor(session),
    exporter: new Exporter(session, scratch),
    scratch,
    charsets,
    label,
  };
}

/** Makes it live. Gives the function that stops it. */
export function startPlayground({ session, editor, exporter, scratch }: Playground): () => void {
  scratch.open();
  // A notice about one result must not hide the status of the next.
  const stops = [
    session.start(),
    editor.start(),
    session.isCurrent.subscribe((is) => is || exporter.clearNotice()),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}

/** "Input" on the home page, and "Padding input" in a guide. */
export const partName = ({ label }: Playground, part: string): string =>
  label ? `${label} ${part.toLowerCase()}` : part;
