import { type SignedCookie, signedCookie } from '@sextet/formats';
import { CodecError } from 'sextet';
import { attempt } from '../model/attempt.ts';
import type { Detector } from '../model/decoded-layer.ts';
import type { Finding } from '../model/finding.ts';
import { describeError } from '../repair/rules/foreign-characters.ts';

const NAMES = { flask: 'Flask', django: 'Django', rails: 'Rails', express: 'Express' };

/** The value of a signed cookie, which HTTP allows to be in quotes. */
export const cookie: Detector = (text) => {
  const value = text
    .trim()
    .replace(/;$/, '')
    .replace(/^(["'])(.*)\1$/, '$2');
  const framework = signedCookie.recognize(value);
  if (!framework) return undefined;
  const place = { offset: text.indexOf(value), length: value.length };
  const parsed = attempt(() => signedCookie.parse(value));
  if (parsed instanceof CodecError) {
    const details = { framework, signature: new Uint8Array(), encrypted: false };
    return {
      layer: { format: 'signed-cookie', bytes: new Uint8Array(), details },
      findings: [{ ...describeError(parsed), severity: 'error', layer: 0, ...place }],
      innermost: true,
      place,
    };
  }
  const { payload, compressed, ...details } = parsed;
  return {
    layer: { format: 'signed-cookie', bytes: payload, details },
    findings: [trustNote(parsed)],
    innermost: !compressed,
    canonical: text,
    place,
  };
};

function trustNote({ framework, encrypted }: SignedCookie): Finding {
  const note = { severity: 'note', layer: 0 } as const;
  if (encrypted) {
    const hint =
      "It has the three parts that Rails writes. Reading it takes the application's secret_key_base.";
    return { ...note, code: 'encrypted', message: 'The cookie is encrypted', hint };
  }
  return {
    ...note,
    code: 'unverified-signature',
    message: 'The signature is not verified',
    hint: `This is a signed cookie as ${NAMES[framework]} writes it. Checking it takes the application's secret key, so do not trust what it says.`,
  };
}
