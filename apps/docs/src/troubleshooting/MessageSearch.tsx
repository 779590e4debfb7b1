import { useState } from 'preact/hooks';
import { TextField } from '../live/TextField.tsx';
import { bestMatches } from './match.ts';
import './troubleshooting.css';

export interface Candidate {
  from: string;
  text: string;
  entries: { code: string; title: string }[];
}

export function MessageSearch({ candidates }: { candidates: Candidate[] }) {
  const [query, setQuery] = useState('');
  const matches = bestMatches(query, candidates);
  return (
    <section class="live not-content message-search" aria-label="Look up an error message">
      <div class="live-bar">
        <span aria-hidden="true">Message</span>
        <TextField
          name="Error message"
          value={query}
          onEdit={setQuery}
          maxLength={5000}
          placeholder="Incorrect padding"
        />
      </div>
      <div aria-live="polite">
        {matches.map(({ from, text, entries }) => (
          <div class="live-row" key={text}>
            <p class="message">
              <span>{from}</span>
              <code>{text}</code>
            </p>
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
            No message here is like that. Paste the value itself above, and Sextet will name the fault.
          </p>
        )}
      </div>
    </section>
  );
}
