import { base64url, CodecError } from 'sextet';

const PREFIX = '#code=1.';

/** The fragment of a link that opens the playground with this code. */
export function fragmentFor(code: string): string {
  return PREFIX + base64url.encode(code, { errors: 'replace' });
}

/** What a fragment holds: code, a link that cannot be read, or nothing for the playground. */
export function readFragment(fragment: string): { code: string } | 'unreadable' | undefined {
  if (!fragment.startsWith('#code=')) return undefined;
  if (!fragment.startsWith(PREFIX)) return 'unreadable';
  try {
    return { code: base64url.decodeText(fragment.slice(PREFIX.length)) };
  } catch (error) {
    if (error instanceof CodecError) return 'unreadable';
    throw error;
  }
}
