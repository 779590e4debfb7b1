/** Edited code is kept for as long as its tab is open, so that a reload or Back does not lose it. */
export function keepCode(key: string, code: string | undefined): void {
  try {
    if (code === undefined) sessionStorage.removeItem(key);
    else sessionStorage.setItem(key, JSON.stringify({ version: 1, code }));
  } catch {
    // Storage is off or full. The editor works without it.
  }
}

export function keptCode(key: string): string | undefined {
  try {
    const { version, code } = JSON.parse(sessionStorage.getItem(key) ?? '{}');
    return version === 1 && typeof code === 'string' ? code : undefined;
  } catch {
    return undefined;
  }
}
