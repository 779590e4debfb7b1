import { useState } from 'preact/hooks';
import { TextField } from '../live/TextField.tsx';
import { type KnownMessage, lookUp } from '../message-lookup/match.ts';
import './troubleshooting.css';

export function MessageSearch({ candidates }: { candidates: KnownMessage[] }) {
  const [query, setQuery] = useState('');
  const matches = lookUp(query, candidates);
  return (
    <section class="live not-content message-search" aria-label="Look up an error message">
      <div class="live-bar">
        <span aria-hidden="true">Message</span>
        <TextField name="Error message" value={query} onEdit={setQuery} placeholder="Incorrect padding" />
      </div>
      <div aria-live="polite">
        {matches.map(({ from, text, entries, explanation }) => (
          <div class="live-row" key={text}>
            <p class="message">
              <span>{from}</span>
              <code>{text}</code>
            </p>
            {explanation && <p class="message-explanation">{explanation}</p>}
            <ul>
              {entries.map(({ code, title }) => (
                <li key={code}>
                  <a href={`#${code}`}>{title}</a>
                </li>
              ))}
            </ul>
          </div>
        ))}
        {query.trim() && !matches.length && (
          <p class="live-row live-muted">
            This message is not in the list. Paste the value itself above, and Sextet tells you what is wrong
            with it.
          </p>
        )}
      </div>
    </section>
  );
}
