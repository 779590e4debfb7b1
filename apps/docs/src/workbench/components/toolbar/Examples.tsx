import { showcase } from '@sextet/examples';
import { DEFAULT_SETTINGS } from '../../settings/settings.ts';
import { usePlayground } from '../shared/context.ts';

export function Examples() {
  const { session, editor } = usePlayground();
  const load = ({ input, direction }: (typeof showcase)[number]) => {
    session.load(input, { settings: { ...DEFAULT_SETTINGS, direction, live: session.settings.value.live } });
    editor.focus();
  };
  return (
    <>
      {showcase.map((example) => (
        <button key={example.name} type="button" onClick={() => load(example)}>
          {example.title} <small>{example.shows}</small>
        </button>
      ))}
    </>
  );
}
