import { expect } from 'vitest';

const STRING_OR_NOTATION =
  /('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`(?:\\.|[^`\\])*`)|(Uint8Array\s*\[[^\]]*\])|\.\.\.(?=\s*\})/g;
const THROWS = /^throws (\w+)(?:: (.*)|\s*(\{.*\}))?$/s;

/** Checks what follows `// =>`: a value, or `throws Name` with a message or some of the error's fields. */
export async function checkClaim(
  claim: string,
  evaluate: () => Promise<{ value: unknown }>,
): Promise<unknown> {
  const [, name, message, fields] = THROWS.exec(claim) ?? [];
  if (!name) {
    const { value } = await evaluate();
    expect(value).toEqual(parseValue(claim));
    return value;
  }
  const details = fields ? parseValue(fields.replace(/,?\s*(\.\.\.\s*)?\}$/, ', ... }')) : expect.anything();
  const outcome = evaluate();
  await expect(outcome).rejects.toMatchObject(message ? { name, message } : { name });
  await expect(outcome).rejects.toEqual(details);
  return undefined;
}

/** A JavaScript expression, in which bytes are `Uint8Array [1, 2]` and `...` stands for an object's other keys. */
function parseValue(claim: string): unknown {
  const expression = claim.replace(STRING_OR_NOTATION, (_, string?: string, bytes?: string) => {
    return string ?? (bytes ? `${bytes.replace('[', '.of(').slice(0, -1)})` : '$more: true');
  });
  return withMatchers(new Function(`return (${expression}\n)`)());
}

function withMatchers(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withMatchers);
  if (value?.constructor !== Object) return value;
  const { $more, ...shown } = value as Record<string, unknown>;
  const fields = Object.fromEntries(Object.entries(shown).map(([key, field]) => [key, withMatchers(field)]));
  return $more ? expect.objectContaining(fields) : fields;
}
