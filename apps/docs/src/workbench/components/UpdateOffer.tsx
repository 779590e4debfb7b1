import { useEffect, useState } from 'preact/hooks';
import { applyUpdate, watchForUpdate } from '../offline/updates.ts';
import { carryOverReload } from '../page/restore-state.ts';
import { usePlayground } from './shared/context.ts';

/** A new version waits until it is asked for, or until every tab of the site has closed. */
export function UpdateOffer() {
  const { session } = usePlayground();
  const [waiting, setWaiting] = useState<ServiceWorker>();
  const [obstacle, setObstacle] = useState<string>();
  useEffect(() => void watchForUpdate(setWaiting), []);
  if (!waiting || session.buffer.files.value.length > 0) return null;

  const update = async () => {
    if (!(await applyUpdate(waiting)))
      return setObstacle('Close the other tabs of this site first, so that they lose nothing.');
    if (carryOverReload(session)) location.reload();
    else setObstacle('The text cannot be kept over a reload here. Copy it, then reload the page.');
  };
  return (
    <div class="panel banner update">
      <p aria-live="polite">{obstacle ?? 'A new version of Sextet is ready. Your text is kept.'}</p>
      <button type="button" class="button" onClick={update}>
        Update
      </button>
      <button type="button" class="quiet" onClick={() => setWaiting(undefined)}>
        Later
      </button>
    </div>
  );
}
