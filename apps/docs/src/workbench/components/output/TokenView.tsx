import type { Result, TokenParts } from '../../results/result.ts';
import { withInvisiblesNamed } from '../../text/invisibles.ts';
import { indentJson } from '../../text/syntax.ts';
import { colouredText } from '../shared/rich-text.tsx';

const SHOWN_LENGTH = 20_000;

/** A token's three parts, in the colours that they have in the input. */
export function TokenView({ result, token }: { result: Result; token: TokenParts }) {
  const { text, mediaType } = result;
  const claims = text && mediaType.endsWith('json') ? indentJson(text) : text;
  return (
    <div class="cards token">
      <div class="token-part-1">
        <p class="card-title">Header</p>
        <pre>{colouredText(token.header)}</pre>
      </div>
      <div class="token-part-2">
        <p class="card-title">{mediaType.endsWith('json') ? 'Claims' : 'Payload'}</p>
        {token.isEncrypted && <p class="muted">Encrypted. Reading it needs the key.</p>}
        {!token.isEncrypted && !claims && (
          <p class="muted">{claims === '' ? 'Empty.' : 'Not text. See the Hex tab.'}</p>
        )}
        {!token.isEncrypted && claims && (
          <pre>
            {claims
              .slice(0, SHOWN_LENGTH)
              .split('\n')
              .map((line, index) => {
                const date = token.dates[/^ {2}"(iat|nbf|exp)":/.exec(line)?.[1] ?? ''];
                return (
                  <div key={index}>
                    {colouredText(line)} {date && <span class="annotation">{date}</span>}
                  </div>
                );
              })}
            {claims.length > SHOWN_LENGTH && '…'}
          </pre>
        )}
      </div>
      <div class="token-part-3">
        <p class="card-title">
          Signature <span class="muted">{withInvisiblesNamed(token.signature)}</span>
          <span class="badge warning">Not verified</span>
        </p>
      </div>
    </div>
  );
}
