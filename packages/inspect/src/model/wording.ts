/** "a space", "3 spaces". `one` carries its article. */
export function counted(count: number, one: string, many = `${one.replace(/^an? /, '')}s`): string {
  return count === 1 ? one : `${grouped(count)} ${many}`;
}

/** 1,000,000 on every runtime, with or without `Intl`. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

export function sizeInWords(bytes: number): string {
  return bytes > 0 && bytes % 2 ** 20 === 0 ? `${bytes / 2 ** 20} MiB` : counted(bytes, '1 byte', 'bytes');
}
