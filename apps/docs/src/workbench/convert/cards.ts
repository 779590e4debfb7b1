import { certificate } from '@sextet/formats';
import type { Layer, LayerDetails } from '@sextet/inspect';
import { asCodecError } from '../results/findings.ts';
import type { Attachment, Card } from '../results/result.ts';
import { byteSize } from '../text/quantities.ts';
import { membersOf } from '../text/syntax.ts';
import { type FileKind, kindOf } from './file-kind.ts';

const MAX_BLOCKS = 200;

/** What Preview tells about a token, credentials, a key or a certificate. */
export function cardsFor(layers: Layer[], payload: FileKind & { bytes: Uint8Array }): Card[] {
  const cards: Card[] = [];
  for (const layer of layers) {
    if (layer.format === 'jwt') cards.push(...tokenCards(layer.details, layer.bytes));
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

/** The output is only the first block of a chain, so each can be saved by itself. */
export function pemBlocksOf(layers: Layer[]): Attachment[] {
  const last = layers.at(-1);
  if (last?.format !== 'pem' || last.details.blocks.length < 2) return [];
  return last.details.blocks.slice(0, MAX_BLOCKS).map(({ bytes }, index) => {
    const { mediaType, extension } = kindOf(bytes, false);
    return { name: `block-${index + 1}.${extension}`, mediaType, bytes };
  });
}

function certificateCard(bytes: Uint8Array): Card | undefined {
  try {
    const { subject, issuer, notBefore, notAfter, serialNumber, alternativeNames } = certificate.parse(bytes);
    const rows: Card['rows'] = [
      ['Subject', subject],
      ['Issuer', issuer],
      ['Valid from', readableDate(notBefore)],
      ['Valid until', readableDate(notAfter)],
      ['Other names', alternativeNames.join(', ')],
      ['Serial number', serialNumber],
    ];
    return {
      title: 'Certificate',
      caution: 'Signature not verified',
      rows: rows.filter(([, value]) => value),
    };
  } catch (thrown) {
    return void asCodecError(thrown);
  }
}

/** "2026-01-01 00:00:00 UTC": the same for every reader, in any time zone. */
function readableDate(date: Date): string {
  if (Number.isNaN(date.getTime())) return 'not a date';
  return date
    .toISOString()
    .replace('T', ' ')
    .replace(/\.\d+Z/, ' UTC');
}

function tokenCards(token: LayerDetails['jwt'], claims: Uint8Array): Card[] {
  const dates = new Map([
    ['iat', ['Issued', token.issuedAt]],
    ['nbf', ['Not before', token.notBefore]],
    ['exp', ['Expires', token.expiresAt]],
  ] as const);
  const header = { title: 'Token header', rows: membersOf(token.headerText) };
  if (token.encrypted) return [{ ...header, caution: 'Encrypted: the claims need the key' }];
  const rows = membersOf(new TextDecoder().decode(claims)).map(([name, value]): Card['rows'][number] => {
    const [meaning, date] = dates.get(name as 'iat') ?? [];
    return date ? [`${meaning} (${name})`, `${readableDate(date)} (${value})`] : [name, value];
  });
  return [{ title: 'Token claims', caution: 'Signature not verified', rows }, header];
}
