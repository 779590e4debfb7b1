import { base64 } from 'sextet';

// Try the other modes too: 'forgiving' and 'lenient'.
export function decode(text: string) {
  return base64.decode(text, { mode: 'strict' });
}
