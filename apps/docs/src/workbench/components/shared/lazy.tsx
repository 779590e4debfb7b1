import { signal } from '@preact/signals';
import type { FunctionComponent } from 'preact';
import { useEffect } from 'preact/hooks';

/** A component whose script is fetched when it is first drawn. */
export function lazy<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  const loaded = signal<FunctionComponent<Props> | undefined>(undefined);
  const Unavailable = () => <p class="empty">This part could not be loaded. Check the connection.</p>;
  return (props) => {
    useEffect(() => {
      const show = (component: FunctionComponent<Props>) => {
        loaded.value = component;
      };
      load().then(show, () => show(Unavailable));
    }, []);
    const Loaded = loaded.value;
    return Loaded ? <Loaded {...props} /> : null;
  };
}
