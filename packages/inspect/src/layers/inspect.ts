import { charset } from '@sextet/formats';
import { type Bytes, utf8 } from 'sextet';
import { decompress } from '../compression/decompress.ts';
import { detect } from '../detect/detect.ts';
import { toLayer } from '../detect/wrapper-layers.ts';
import type { DecodedLayer, Detection, DetectionContext } from '../model/decoded-layer.ts';
import type { Finding } from '../model/finding.ts';
import { resolveLimits, tooLarge } from '../model/limits.ts';
import type { Input, InspectOptions, Layer, Report } from '../model/report.ts';
import { examine } from '../payload/examine.ts';
import { decodeUnrepaired, repairText } from '../repair/pipeline.ts';
import { readFileText, readUnicode, relocate, viewOf } from '../text/file-text.ts';

/** Enough to tell that there is another layer, where the caller does not want it. */
const PROBE_BYTES = 65_536;

/**
 * Finds out what the input is, peels its layers for as long as there is evidence of another, and lists what
 * was repaired, what is wrong and what is suspect in the payload. Bad input gives `ok: false` and as much as
 * could be read.
 *
 * @throws {TypeError | RangeError} Only for a wrong argument or option, or the signal's reason once aborted.
 * @example
 * (await inspect('"YUdWc2JHOGdkMjl5YkdRPQ%3D%3D"')).text // => 'hello world'
 * @example
 * (await inspect('password')).layers // => []
 */
export async function inspect(input: Input, options: InspectOptions = {}): Promise<Report> {
  const given = viewOf(input);
  const limits = resolveLimits(options);
  const { signal, block, maxLayers = Infinity } = options;
  const now = Number(options.now ?? Date.now());
  if (Number.isNaN(now)) throw new RangeError('now must be a valid date, or milliseconds since 1970.');
  if (options.charset !== undefined) await charset.decoder(options.charset);
  signal?.throwIfAborted();
  if (given.length > limits.input) {
    const findings = [tooLarge('input', limits, 0)];
    return {
      ok: false,
      layers: [],
      findings,
      bytes: new Uint8Array(),
      mediaType: 'application/octet-stream',
      alternatives: [],
    };
  }

  const layers: Layer[] = [];
  const findings: Finding[] = [];
  const failed = () => findings.some(({ severity }) => severity === 'error');
  let outermost: Detection | undefined;
  let last: DecodedLayer | undefined;
  let allowance = limits.decompressed;
  while (!last?.innermost) {
    const depth = layers.length;
    const wanted = depth < Math.min(maxLayers, limits.layers);
    const step = await peel(last?.layer.bytes ?? given, depth, {
      context: { nested: depth > 0, outer: last?.layer.format, block, now },
      named: depth === 0 ? options : {},
      // After a fault the bytes stop anywhere, and only an inflater can make use of such a start.
      compressedOnly: failed(),
      bytes: wanted ? allowance : PROBE_BYTES,
      signal,
    });
    signal?.throwIfAborted();
    if (step !== 'too-large') outermost ??= step;
    const decoded = step === 'too-large' ? undefined : step.decoded;
    if (step !== 'too-large' && !decoded) break;
    if (!wanted || !decoded) {
      findings.push(
        depth >= maxLayers ? moreLayers(depth) : tooLarge(wanted ? 'decompressed' : 'layers', limits, depth),
      );
      break;
    }
    last = decoded;
    layers.push(decoded.layer);
    findings.push(...decoded.findings);
    if (['gzip', 'zlib', 'deflate'].includes(decoded.layer.format)) allowance -= decoded.layer.bytes.length;
  }

  const bytes = last?.layer.bytes ?? bytesOf(given);
  const payload = await examine(bytes, {
    layers,
    chosen: options.charset,
    declared: last?.charset,
    typed: !last && typeof given === 'string' ? given : undefined,
    partial: failed() || findings.some(({ code }) => code === 'cut-off-file'),
  });
  findings.push(...payload.findings);
  const canonical = last && outermost?.decoded?.canonical;
  return {
    ok: !failed(),
    layers,
    ...payload,
    findings,
    bytes,
    alternatives: outermost?.alternatives ?? [],
    ...(canonical !== undefined && { canonical }),
    ...(last && outermost?.written !== undefined && { written: outermost.written }),
  };
}

interface Step {
  context: DetectionContext;
  /** What the caller said of this layer. */
  named: Pick<InspectOptions, 'codec' | 'codecOptions' | 'flavor' | 'delimiters'>;
  compressedOnly: boolean;
  /** How many may be inflated. */
  bytes: number;
  signal?: AbortSignal;
}

/** Takes one layer off, with its findings placed in `content`. */
async function peel(
  content: string | Uint8Array,
  depth: number,
  step: Step,
): Promise<Detection | 'too-large'> {
  const { context, named } = step;
  const { codec, codecOptions, flavor, delimiters } = named;
  if (typeof content !== 'string' && !codec) {
    const decoded = await decompress(content, step);
    if (decoded === 'too-large') return decoded;
    if (decoded) {
      const findings = decoded.findings.map((finding) => ({ ...finding, layer: depth }));
      return { decoded: { ...decoded, findings }, alternatives: [] };
    }
  }
  const mayBeLegacy =
    depth === 0 && (codec || typeof content === 'string' || !content.subarray(0, 1024).includes(0));
  const source = step.compressedOnly
    ? undefined
    : mayBeLegacy
      ? await readFileText(content)
      : readUnicode(content);
  if (!source) return { alternatives: [] };
  const { text } = source;
  const { decoded, alternatives } = codec
    ? {
        decoded: toLayer(
          text,
          codec,
          codecOptions
            ? decodeUnrepaired(text, codec, codecOptions)
            : repairText(text, codec, { block: context.block ?? 'first', flavor, delimiters }),
        ),
        alternatives: [],
      }
    : await detect(text, context);
  if (!decoded) return { alternatives };
  const findings = [
    ...source.findings.map((finding) => ({ ...finding, layer: depth })),
    ...decoded.findings.map((finding) => relocate(finding, source, depth)),
  ];
  const { offset, length } = decoded.place ?? { offset: 0, length: text.length };
  return { decoded: { ...decoded, findings }, alternatives, written: text.slice(offset, offset + length) };
}

function bytesOf(given: string | Uint8Array): Bytes {
  return typeof given === 'string' ? utf8.encode(given, { errors: 'replace' }) : new Uint8Array(given);
}

function moreLayers(layer: number): Finding {
  const hint = 'What this layer gave is itself encoded or compressed.';
  return { code: 'more-layers', severity: 'note', message: 'There is another layer inside', hint, layer };
}
