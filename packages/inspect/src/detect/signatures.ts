import type { Detector } from '../model/decoded-layer.ts';
import { repairText } from '../repair/pipeline.ts';
import { hasArmour } from '../text/pem.ts';
import { mailHeader } from './mail-header.ts';
import { plainDataUrl } from './plain-data-url.ts';
import { dump, printedBytes } from './printed-bytes.ts';
import { cookie } from './signed-cookie.ts';
import { token } from './token.ts';
import { toLayer } from './wrapper-layers.ts';

const HEAD_LENGTH = 4096;
const WRAPPER =
  /data(?::|%3a)[^,]{0,200}base64|basic(?:\s|%20)|(?:ssh|ecdsa|sk)-\S+[ \t]+AAAA|BEGIN(?:%20|%2520|&)/i;

/** A data URL, PEM, an SSH key or Basic credentials. */
const wrappedBase64: Detector = (text, { nested, block }) => {
  const head = text.slice(0, HEAD_LENGTH);
  // A document that holds a key or an image somewhere is itself the payload.
  if (nested && !/^\s*(?:-----BEGIN |data:|Basic |ssh-|ecdsa-|sk-)/.test(head)) return undefined;
  if (!WRAPPER.test(head) && !hasArmour(text)) return undefined;
  const repaired = repairText(text, 'base64', { block: block ?? 'first' });
  if (!repaired.wrapper) return undefined;
  const decoded = toLayer(text, 'base64', repaired);
  // "Basic" also starts many a sentence, so it needs credentials after it.
  const { layer } = decoded;
  const hasCredentials = layer.format === 'basic-auth' && repaired.ok && !/\p{Cc}/u.test(layer.details.user);
  return repaired.wrapper.format !== 'basic-auth' || hasCredentials ? decoded : undefined;
};

/** The formats that say what they are, in the order in which they are tried. */
export const SIGNATURE_DETECTORS: Detector[] = [
  plainDataUrl,
  wrappedBase64,
  cookie,
  token,
  mailHeader,
  dump,
  printedBytes,
];
