import { useEffect, useState } from 'preact/hooks';
import { CodeInput } from './CodeInput.tsx';
import { keepCode, keptCode } from './kept-code.ts';
import { fragmentFor, readFragment } from './link.ts';
import { OutputLines, RunButton, RunStatus } from './RunParts.tsx';
import { StarterMenu } from './StarterMenu.tsx';
import { starters } from './starters.ts';
import { onRunShortcut, resultsFor, useRun } from './use-run.ts';
import './playground.css';

const KEY = 'sextet:playground-code';

export function TypeScriptPlayground() {
  const [code, setCode] = useState(starters[0].code);
  const [notice, setNotice] = useState('');
  const runner = useRun();

  function start(): void {
    setNotice('');
    runner.start({ code });
  }

  function edit(edited: string): void {
    setCode(edited);
    keepCode(KEY, edited);
    // The link would bring its own code back on a reload.
    if (readFragment(location.hash)) history.replaceState(null, '', location.pathname + location.search);
  }

  function openLink(): void {
    const linked = readFragment(location.hash);
    if (!linked) return;
    runner.clear();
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

  useEffect(() => {
    setCode((shown) => keptCode(KEY) ?? shown);
    openLink();
    addEventListener('hashchange', openLink);
    return () => removeEventListener('hashchange', openLink);
  }, []);

  return (
    <section
      class="ts-playground not-content"
      aria-label="Playground"
      onKeyDownCapture={onRunShortcut(start)}
    >
      <div class="run-bar">
        <StarterMenu
          label="Example"
          starters={starters}
          code={code}
          onChoose={(chosen) => {
            runner.clear();
            setNotice('');
            edit(chosen);
          }}
        />
        <button type="button" onClick={copyLink}>
          Copy link
        </button>
        <RunButton runner={runner} onRun={start} />
      </div>
      <div role="alert">{notice && <p class="notice">{notice}</p>}</div>
      <CodeInput code={code} onChange={edit} results={resultsFor(code, runner.run)} />
      <div class="run-bar">
        <strong>Console</strong>
        <RunStatus run={runner.run} code={code} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
      <div class="console" role="log" aria-label="Console" tabIndex={0}>
        <OutputLines lines={runner.run.lines} />
      </div>
    </section>
  );
}
