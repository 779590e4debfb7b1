const PREFIXES = 'kmgt';
const MAX_BYTES = 1e15;
const AMOUNT = /^(\d{1,3}(?:[, _]\d{3})+(?:\.\d+)?|\d+\.?\d*|\.\d+)\s*(?:([kmgt])(i)?)?(?:b|bytes?)?$/i;

/** Reads a size such as `1500`, `1,500 bytes`, `2.5 MB` or `4 KiB`. A kB is 1,000 bytes and a KiB 1,024. */
export function readAmount(text: string): { bytes: number } | { problem: string } {
  const [, digits, prefix, binary] = AMOUNT.exec(text.trim()) ?? [];
  if (!digits) return { problem: 'Type a size such as 1500, 2.5 MB or 4 KiB.' };
  const power = prefix ? PREFIXES.indexOf(prefix.toLowerCase()) + 1 : 0;
  const bytes = Number(digits.replace(/[, _]/g, '')) * (binary ? 1024 : 1000) ** power;
  if (!prefix && !Number.isInteger(bytes) && bytes < MAX_BYTES)
    return { problem: 'A number of bytes must be whole.' };
  return bytes > MAX_BYTES ? { problem: 'The largest size is 1,000 TB.' } : { bytes: Math.round(bytes) };
}
