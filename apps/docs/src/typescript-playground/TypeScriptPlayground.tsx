import { useEffect, useRef, useState } from 'preact/hooks';
import { CodeInput } from './CodeInput.tsx';
import { fragmentFor, readFragment } from './link.ts';
import type { OutputLine } from './sandbox/messages.ts';
import { type RunState, startRun, TIME_LIMIT_SECONDS } from './sandbox/start-run.ts';
import { starters } from './starters.ts';
import './playground.css';

function describeRun(run: RunState): string {
  if (run.type === 'finished') return `Finished in ${Math.ceil(run.milliseconds)} ms`;
  return {
    idle: 'Not run yet',
    running: 'Running…',
    failed: 'Ended with an error',
    stopped: 'Stopped',
    'timed-out': `Stopped at the limit of ${TIME_LIMIT_SECONDS} seconds`,
    unavailable: 'Could not start. Check your connection and run again.',
  }[run.type];
}

export function TypeScriptPlayground() {
  const [code, setCode] = useState(starters[0].code);
  const [run, setRun] = useState<RunState>({ type: 'idle' });
  const [lines, setLines] = useState<OutputLine[]>([]);
  const [notice, setNotice] = useState('');
  const endRun = useRef<() => void>();

  function reset(): void {
    endRun.current?.();
    setRun({ type: 'idle' });
    setLines([]);
    setNotice('');
  }

  function start(): void {
    reset();
    endRun.current = startRun(code, { onState: setRun, onLine: (line) => setLines((old) => [...old, line]) });
  }

  function stop(): void {
    endRun.current?.();
    setRun({ type: 'stopped' });
  }

  function openLink(): void {
    const linked = readFragment(location.hash);
    if (!linked) return;
    reset();
    if (linked === 'unreadable') {
      setNotice('This link is damaged or from a newer version, so its code was not loaded.');
    } else {
      setCode(linked.code);
      setNotice('This code came from the link. Read it before you run it.');
    }
  }

  async function copyLink(): Promise<void> {
    const link = new URL(fragmentFor(code), location.href).href;
    try {
      await navigator.clipboard.writeText(link);
      setNotice('Link copied. It holds all of the code.');
    } catch {
      history.replaceState(null, '', link);
      setNotice('The browser refused to copy. The link is in the address bar, and holds all of the code.');
    }
  }

  function runOnShortcut(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    // Monaco would insert a line.
    event.stopPropagation();
    event.preventDefault();
    start();
  }

  useEffect(() => {
    openLink();
    addEventListener('hashchange', openLink);
    return () => removeEventListener('hashchange', openLink);
  }, []);

  const running = run.type === 'running';
  return (
    <section class="ts-playground not-content" aria-label="Playground" onKeyDownCapture={runOnShortcut}>
      <div class="bar">
        <select
          aria-label="Example"
          value={starters.findIndex((starter) => starter.code === code)}
          onChange={(event) => {
            reset();
            setCode(starters[Number(event.currentTarget.value)]?.code ?? code);
          }}
        >
          <option value={-1} hidden>
            Your code
          </option>
          {starters.map(({ title }, index) => (
            <option key={title} value={index}>
              {title}
            </option>
          ))}
        </select>
        <button type="button" onClick={copyLink}>
          Copy link
        </button>
        <button type="button" class="primary" onClick={running ? stop : start}>
          {running ? 'Stop' : 'Run'}
        </button>
      </div>
      <div role="alert">{notice && <p class="notice">{notice}</p>}</div>
      <CodeInput code={code} onChange={setCode} />
      <div class="bar">
        <strong>Console</strong>
        <span role="status" data-run={run.type}>
          {describeRun(run)}
        </span>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
      <div class="console" role="log" aria-label="Console" tabIndex={0}>
        {lines.map(({ level, text }, index) => (
          <samp key={index} class={level}>
            {text}
          </samp>
        ))}
      </div>
    </section>
  );
}
