import { Editor } from '../editor/editor.ts';
import { ScratchSpace } from '../files/scratch-space.ts';
import { runInWorker } from '../worker/page-worker.ts';
import { Delivery } from './delivery.ts';
import { Session, type SessionOptions } from './session.ts';

export interface CharsetOption {
  label: string;
  group: string;
}

/** All that one playground's components draw. */
export interface Bench {
  session: Session;
  editor: Editor;
  delivery: Delivery;
  scratch: ScratchSpace;
  charsets: CharsetOption[];
  /** Names a compact playground among the others on its page. */
  label?: string;
}

export function createBench(
  options: Pick<SessionOptions, 'seed' | 'result' | 'onChange'> & Pick<Bench, 'charsets' | 'label'>,
): Bench {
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
    delivery: new Delivery(session, scratch),
    scratch,
    charsets,
    label,
  };
}

/** Makes it live. Gives the function that stops it. */
export function startBench({ session, editor, delivery, scratch }: Bench): () => void {
  scratch.open();
  // A notice about one result must not hide the status of the next.
  const stops = [session.start(), editor.start(), session.isCurrent.subscribe((is) => is || delivery.hush())];
  return () => {
    for (const stop of stops) stop();
  };
}

/** "Input" on the home page, and "Padding input" in a guide. */
export const partName = ({ label }: Bench, part: string): string =>
  label ? `${label} ${part.toLowerCase()}` : part;
