import type { Result } from '../../results/result.ts';
import { tabLabel } from '../../state/output-view.ts';
import { usePlayground } from '../shared/context.ts';

/** `id` is that of the panel. Each tab's own id is that and its name. */
export function Tabs({ id, result }: { id: string; result?: Result }) {
  const { view } = usePlayground();
  const [tabs, open] = [view.tabs.value, view.tab.value];
  const onArrow = (event: KeyboardEvent) => {
    const at = tabs.indexOf(open);
    const to = { ArrowRight: (at + 1) % tabs.length, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    const next = to === undefined ? undefined : tabs.at(to);
    if (!next) return;
    event.preventDefault();
    view.choose(next);
    document.getElementById(id + next)?.focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label="View" onKeyDown={onArrow}>
      {tabs.map((tab) => (
        <button
          key={tab}
          id={id + tab}
          type="button"
          role="tab"
          aria-selected={tab === open}
          aria-controls={id}
          tabIndex={tab === open ? 0 : -1}
          onClick={() => view.choose(tab)}
        >
          {tabLabel(tab, result)}
        </button>
      ))}
    </div>
  );
}
