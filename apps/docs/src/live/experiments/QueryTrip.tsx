import { base64, base64url, percent, utf8 } from 'sextet';
import { Experiment } from '../Experiment.tsx';
import { show } from '../notation.ts';
import './experiments.css';

const ROUTES = [
  { name: 'Base64, as it is', codec: base64, send: (bytes: Uint8Array) => base64.encode(bytes) },
  {
    name: 'Base64, escaped',
    codec: base64,
    send: (bytes: Uint8Array) => percent.encode(base64.encode(bytes)),
  },
  { name: 'base64url', codec: base64url, send: (bytes: Uint8Array) => base64url.encode(bytes) },
];

function Route({ name, codec, send, text }: (typeof ROUTES)[number] & { text: string }) {
  const sent = send(utf8.encode(text, { errors: 'replace' }));
  const received = new URLSearchParams(`v=${sent}`).get('v') ?? '';
  const { bytes, error } = codec.tryDecode(received, { mode: 'forgiving' });
  const decoded = utf8.decode(bytes, { errors: 'replace' });
  const intact = !error && decoded === text;
  return (
    <div class="live-row">
      <p>
        <strong>{name}</strong>
        <span class={`verdict ${intact ? 'live-success' : 'live-fault'}`}>
          {intact ? 'Intact' : 'Damaged'}
        </span>
      </p>
      <dl class="steps">
        <dt>In the URL</dt>
        <dd>
          <code>?v={sent}</code>
        </dd>
        <dt>Parsed</dt>
        <dd>
          <code>{received.split(/( )/).map((part) => (part === ' ' ? <mark> </mark> : part))}</code>
        </dd>
        <dt>Decoded</dt>
        <dd>{error ? <span class="live-fault">{error.message}</span> : <code>{show(decoded)}</code>}</dd>
      </dl>
    </div>
  );
}

/** Sends one text through the browser's query parser in three spellings. */
export function QueryTrip({ seed }: { seed: string }) {
  return (
    <Experiment label="A trip through a query string" field="Text" seed={seed}>
      {(text) => ROUTES.map((route) => <Route key={route.name} {...route} text={text} />)}
    </Experiment>
  );
}
