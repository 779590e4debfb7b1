import { certificate } from '@sextet/formats';
import type { Layer } from '@sextet/inspect';
import { asCodecError } from '../results/findings.ts';
import type { Card, FileKind } from '../results/result.ts';
import { byteSize, readableDate, relativeTime } from '../text/quantities.ts';

const MAX_BLOCKS = 200;

/** What Preview tells about credentials, a key or a certificate. */
export function cardsFor(layers: Layer[], payload: FileKind & { bytes: Uint8Array }): Card[] {
  const cards: Card[] = [];
  for (const layer of layers) {
    if (layer.format === 'basic-auth') {
      const { user, password } = layer.details;
      const caution = 'Encoded, not encrypted';
      cards.push({
        title: 'Basic credentials',
        caution,
        rows: [
          ['User', user],
          ['Password', password],
        ],
      });
    }
    if (layer.format === 'ssh-key') {
      const { keyType, comment } = layer.details;
      cards.push({
        title: 'OpenSSH public key',
        rows: [
          ['Type', keyType],
          ['Comment', comment],
        ],
      });
    }
  }

  const last = layers.at(-1);
  if (last?.format === 'pem') {
    for (const { label, bytes } of last.details.blocks.slice(0, MAX_BLOCKS)) {
      const rows: Card['rows'] = [
        ['Label', label],
        ['Size', byteSize(bytes.length)],
      ];
      cards.push(certificateCard(bytes) ?? { title: 'PEM block', rows });
    }
  } else if (payload.mediaType === 'application/pkix-cert') {
    cards.push(...[certificateCard(payload.bytes) ?? []].flat());
  }
  return cards;
}

function certificateCard(bytes: Uint8Array): Card | undefined {
  try {
    const { subject, issuer, notBefore, notAfter, serialNumber, alternativeNames } = certificate.parse(bytes);
    const rows: Card['rows'] = [
      ['Subject', subject],
      ['Issuer', issuer],
      ['Valid from', readableDate(notBefore)],
      ['Valid until', `${readableDate(notAfter)} (${relativeTime(notAfter)})`],
      ['Other names', alternativeNames.join(', ')],
      ['Serial number', serialNumber],
    ];
    return {
      title: 'Certificate',
      caution: notAfter.getTime() < Date.now() ? 'Expired' : 'Signature not verified',
      rows: rows.filter(([, value]) => value),
    };
  } catch (thrown) {
    return void asCodecError(thrown);
  }
}
