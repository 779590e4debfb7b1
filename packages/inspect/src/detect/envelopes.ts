import { basicAuth, dataUrl } from '@sextet/formats';
import { base64, CodecError, type CodecName } from 'sextet';
import { attempt } from '../model/attempt.ts';
import type { Peeled } from '../model/decoded-layer.ts';
import type { FindingCode } from '../model/finding-codes.ts';
import { checkDeclaredType } from '../payload/declared-type.ts';
import type { Mended } from '../repair/pipeline.ts';
import type { Envelope } from '../repair/rules/rule.ts';
import { readPemBlocks } from './pem-blocks.ts';

/** Makes a layer of mended text. A wrapper that is a format becomes the layer, and is then no damage. */
export function toPeeled(text: string, codec: CodecName, mended: Mended): Peeled {
  const { bytes, findings, envelope, ok } = mended;
  const opened = envelope && open(envelope, mended);
  if (!opened)
    return { layer: { format: codec, bytes }, findings, ...(ok && { canonical: mended.canonical }) };

  const { own, rewrite, ...peeled } = opened;
  const all = [...findings.filter(({ code }) => code !== own), ...peeled.findings];
  const repaired = all.some(({ severity }) => severity === 'repaired');
  return {
    ...peeled,
    findings: all,
    ...(ok && { canonical: repaired ? rewrite() : text }),
  };
}

interface Opened extends Peeled {
  own?: FindingCode;
  rewrite(): string;
}

function open(envelope: Envelope, { bytes, canonical }: Mended): Opened | undefined {
  switch (envelope.format) {
    case 'data-url': {
      const url = attempt(() => dataUrl.parse(envelope.prefix));
      if (url instanceof CodecError) return undefined;
      return {
        layer: { format: 'data-url', bytes, details: { mediaType: url.mediaType } },
        findings: checkDeclaredType(envelope.prefix, bytes),
        charset: url.charset,
        own: 'data-url-prefix',
        rewrite: () => envelope.prefix + canonical,
      };
    }
    case 'pem': {
      const { blocks, ...rest } = readPemBlocks(envelope, bytes);
      return {
        layer: { format: 'pem', bytes, details: { blocks } },
        own: envelope.chosen.typographic ? undefined : 'pem-armour',
        ...rest,
      };
    }
    case 'ssh-key': {
      const { keyType, comment } = envelope;
      return {
        layer: { format: 'ssh-key', bytes, details: { keyType, comment } },
        findings: [],
        innermost: true,
        own: 'ssh-key',
        rewrite: () => `${keyType} ${base64.encode(bytes)} ${comment}`.trimEnd(),
      };
    }
    case 'basic-auth': {
      const header = `Basic ${base64.encode(bytes)}`;
      const credentials = attempt(() => basicAuth.parse(header));
      if (credentials instanceof CodecError) return undefined;
      const { user, password } = credentials;
      return {
        layer: { format: 'basic-auth', bytes, details: { user, password } },
        findings: [],
        innermost: true,
        own: 'auth-scheme',
        rewrite: () => header,
      };
    }
    case 'hex-dump':
      return {
        layer: { format: 'hex-dump', bytes },
        findings: [],
        own: 'hex-notation',
        rewrite: () => canonical,
      };
  }
}
