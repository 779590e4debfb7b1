import { basicAuth, dataUrl } from '@sextet/formats';
import { base64, CodecError, type CodecName } from 'sextet';
import { attempt } from '../model/attempt.ts';
import type { DecodedLayer } from '../model/decoded-layer.ts';
import type { FindingCode } from '../model/finding-codes.ts';
import { checkDeclaredType } from '../payload/declared-type.ts';
import type { RepairedText } from '../repair/pipeline.ts';
import type { Wrapper } from '../repair/rules/rule.ts';
import { readPemBlocks } from './pem-blocks.ts';

/** Makes a layer of repaired text. A wrapper that is a format becomes the layer, and is then no damage. */
export function toLayer(text: string, codec: CodecName, repaired: RepairedText): DecodedLayer {
  const { bytes, findings, wrapper, ok, place, guesses } = repaired;
  const opened = wrapper && open(wrapper, repaired);
  if (!opened)
    return {
      layer: { format: codec, bytes },
      findings,
      guesses,
      place,
      ...(ok && { canonical: repaired.canonical }),
    };

  const { own, rewrite, ...decoded } = opened;
  const all = [...findings.filter(({ code }) => code !== own), ...decoded.findings];
  const wasRepaired = all.some(({ severity }) => severity === 'repaired');
  return {
    ...decoded,
    findings: all,
    guesses,
    place,
    ...(ok && { canonical: wasRepaired ? rewrite() : text }),
  };
}

interface Opened extends DecodedLayer {
  own?: FindingCode;
  rewrite(): string;
}

function open(wrapper: Wrapper, { bytes, canonical }: RepairedText): Opened | undefined {
  switch (wrapper.format) {
    case 'data-url': {
      const url = attempt(() => dataUrl.parse(wrapper.prefix));
      if (url instanceof CodecError) return undefined;
      return {
        layer: { format: 'data-url', bytes, details: { mediaType: url.mediaType } },
        findings: checkDeclaredType(wrapper.prefix, bytes),
        charset: url.charset,
        own: 'data-url-prefix',
        rewrite: () => wrapper.prefix + canonical,
      };
    }
    case 'pem': {
      const { blocks, ...rest } = readPemBlocks(wrapper, bytes);
      return {
        layer: { format: 'pem', bytes, details: { blocks } },
        own: wrapper.chosen.typographic ? undefined : 'pem-armour',
        ...rest,
      };
    }
    case 'ssh-key': {
      const { keyType, comment } = wrapper;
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
