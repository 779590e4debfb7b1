import { findInvisibles } from '../../text/invisibles.ts';
import { type Language, type SyntaxToken, tokenize } from '../../text/syntax.ts';

const MAX_COLOURED_LENGTH = 200_000;
const MAX_LABELS = 200;

/** Text between backticks is drawn as code. */
export const withCode = (text: string) =>
  text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));

/** Text with its syntax coloured and its invisible characters named. */
export function colouredText(text: string, language?: Language) {
  return (language && text.length <= MAX_COLOURED_LENGTH ? tokenize(text, language) : [{ text }]).map(
    drawToken,
  );
}

/** Names the line ending after a one-line value, where it is rarely meant and cannot be seen. */
export function finalLineEnding(text: string) {
  const ending = text.length <= 300 ? /^[^\r\n]+(\r?\n)$/.exec(text)?.[1] : undefined;
  if (!ending) return { body: text, label: undefined };
  const label = (
    <span class="unseen" data-label={ending === '\n' ? 'LF' : 'CRLF'}>
      {ending}
    </span>
  );
  return { body: text.slice(0, -ending.length), label };
}

function drawToken({ text, role }: SyntaxToken) {
  let at = 0;
  const parts = findInvisibles(text, MAX_LABELS).flatMap(({ start, end, label }) => {
    const before = text.slice(at, start);
    at = end;
    return [
      before,
      <span key={start} class="unseen" data-label={label}>
        {text.slice(start, end)}
      </span>,
    ];
  });
  parts.push(text.slice(at));
  return role ? <span class={`syntax-${role}`}>{parts}</span> : parts;
}
