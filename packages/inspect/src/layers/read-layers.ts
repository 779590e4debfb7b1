import { type Bytes, hasAlphabet, isCodecName, utf8 } from 'sextet';
import { checkEnding } from '../compression/check-ending.ts';
import { isGzip } from '../compression/containers.ts';
import { decompress } from '../compression/decompress.ts';
import { detect } from '../detect/detect.ts';
import { toLayer } from '../detect/wrapper-layers.ts';
import type { DecodedLayer, Detection, DetectionContext } from '../model/decoded-layer.ts';
import { type Finding, isError, type Place } from '../model/finding.ts';
import { tooLarge } from '../model/limits.ts';
import type { InspectOptions, Layer, Limits, Report } from '../model/report.ts';
import type { Declaration } from '../model/scan.ts';
import { checksOut } from '../payload/checks-out.ts';
import { examine } from '../payload/examine.ts';
import { decodeUnrepaired, repairText, withoutFutileRepairs } from '../repair/pipeline.ts';
import { anyTextEnd } from '../scoring/is-text.ts';
import { hasSignature } from '../scoring/payload-cost.ts';
import { TELLING_BYTES } from '../scoring/shift.ts';
import { withoutSettledGuesses } from '../text/draft.ts';
import { readFileText, readUnicode, relocate } from '../text/file-text.ts';

/** The caller's options, checked and with the defaults filled in. */
export interface LayerOptions extends Omit<InspectOptions, 'limits' | 'now'> {
  limits: Limits;
  now: number;
  /** The bytes that may still be inflated. All the values of a document share it. */
  allowance: { bytes: number };
  /** Says that the locator found words in the text, so that it is not one value in a codec with an alphabet. */
  hasWords?: boolean;
  /** The prefixes that the locator found before the lines of a wrapped value. */
  linePrefixes?: Place[];
  /** The hash function, where a document says that the payload is a digest. */
  digest?: string;
  /** What a document says of the value. */
  declared?: Declaration;
}

export interface LayersRead {
  report: Report;
  /** Where `report.written` stands in the input's text. */
  place?: Place;
}

/** Enough to tell that there is another layer, where the caller does not want it. */
const PROBE_BYTES = 65_536;

/** Fewer random bytes than this start as some file does too often. */
const LONGEST_KEY = 128;

const COMPRESSIONS = ['gzip', 'zlib', 'deflate'];

/** Reads one value: takes off its layers for as long as there is evidence of another, and examines the payload. */
export async function readLayers(given: string | Uint8Array, options: LayerOptions): Promise<LayersRead> {
  const { limits, signal, allowance, maxLayers = Infinity } = options;
  const layers: Layer[] = [];
  const findings: Finding[] = [];
  const failed = () => findings.some(isError);
  let outermost: LayerStep | undefined;
  let last: DecodedLayer | undefined;
  while (!last?.innermost) {
    const depth = layers.length;
    const wanted = depth < Math.min(maxLayers, limits.layers);
    const content = last?.layer.bytes ?? given;
    const budget = { bytes: wanted ? allowance.bytes : PROBE_BYTES, signal };
    const mayBeCompressed = typeof content !== 'string' && (depth > 0 || !options.codec);
    const inflated = mayBeCompressed ? await decompress(content, budget) : undefined;
    // After an error the bytes stop anywhere, and only an inflater can make use of such a start.
    const step = inflated || failed() ? undefined : await decodeText(content, options, layers);
    signal?.throwIfAborted();
    if (depth === 0) outermost = step;
    const decoded = inflated ?? step?.decoded;
    if (!decoded || (depth > 0 && options.declared && (await isOnlyKey(step?.decoded, options)))) break;
    if (!wanted || decoded === 'too-large') {
      // What was inflated in vain counts too, so that many such values do not each take that long.
      if (wanted) allowance.bytes = 0;
      const limit = wanted ? 'decompressed' : 'layers';
      findings.push(depth >= maxLayers ? moreLayers(depth) : tooLarge(limit, limits, depth));
      break;
    }
    last = decoded;
    layers.push(decoded.layer);
    findings.push(...withoutFutileRepairs(decoded.findings).map((finding) => ({ ...finding, layer: depth })));
    if (COMPRESSIONS.includes(decoded.layer.format)) allowance.bytes -= decoded.layer.bytes.length;
  }

  const bytes = last?.layer.bytes ?? bytesOf(given);
  const payload = await examine(bytes, {
    layers,
    chosen: options.charset,
    declared: last?.charset ?? (layers.length === 1 ? options.declared?.charset : undefined),
    digest: last?.digest,
    typed: !last && typeof given === 'string' ? given : undefined,
    partial: failed() || findings.some(({ code }) => code === 'cut-off-file'),
  });
  findings.push(...payload.findings);
  // Only inflating shows that gzip data ends early, and the caller stopped before that.
  const ending = isGzip(bytes) && !failed() ? (await checkEnding(bytes)).finding : undefined;
  if (ending) findings.push({ ...ending, layer: ending.layer + layers.length - 1 });
  const { alternatives = [], decoded, written } = outermost ?? {};
  const report: Report = { ok: !failed(), layers, ...payload, findings, bytes, alternatives };
  if (!last || !written) return { report };
  if (decoded?.canonical !== undefined) report.canonical = decoded.canonical;
  report.written = written.text;
  report.evidence = layers.length > 1 && decoded?.evidence ? 'content' : (decoded?.evidence ?? 'declared');
  return { report, place: written.place };
}

/** A key from `openssl rand -base64` is text to the program that gets it, though it decodes again. */
async function isOnlyKey(inner: DecodedLayer | undefined, { signal }: LayerOptions): Promise<boolean> {
  if (!inner || !isCodecName(inner.layer.format) || !hasAlphabet(inner.layer.format)) return false;
  const { bytes } = inner.layer;
  const isFile = bytes.length > LONGEST_KEY && hasSignature(bytes);
  return !(isFile || checksOut(bytes) || (await decompress(bytes, { bytes: PROBE_BYTES, signal })));
}

interface LayerStep extends Detection {
  written?: { text: string; place: Place };
}

/** Takes off one layer of encoded text, with its findings placed in `content`. */
async function decodeText(
  content: string | Uint8Array,
  options: LayerOptions,
  outer: readonly Layer[],
): Promise<LayerStep | undefined> {
  const nested = outer.length > 0;
  // The decoder's errors are slow to build, and most binary data shows at once.
  if (
    nested &&
    typeof content !== 'string' &&
    anyTextEnd(content, 0, TELLING_BYTES) < Math.min(TELLING_BYTES, content.length)
  )
    return undefined;
  const { block, now, codecOptions, flavor, delimiters } = options;
  const codec = nested ? undefined : options.codec;
  const mayBeLegacy =
    !nested && (codec || typeof content === 'string' || !content.subarray(0, 1024).includes(0));
  const file = mayBeLegacy ? await readFileText(content) : readUnicode(content);
  if (!file) return undefined;

  const { text } = file;
  const context: DetectionContext = {
    nested,
    hasWords: !nested && options.hasWords,
    outer: outer.at(-1)?.format,
    block,
    now,
  };
  const settings = {
    block: block ?? 'first',
    flavor,
    delimiters,
    linePrefixes: options.linePrefixes,
  } as const;
  const named =
    codec && (codecOptions ? decodeUnrepaired(text, codec, codecOptions) : repairText(text, codec, settings));
  const { decoded, alternatives } = named
    ? { decoded: toLayer(text, codec, named), alternatives: [] }
    : await detect(text, context);
  if (!decoded) return { alternatives };

  const { guesses = [], layer } = decoded;
  const isProved = guesses.length > 0 && (await checkEnding(layer.bytes, true)).checksOut;
  const own = withoutSettledGuesses(decoded, isProved);
  const findings = [...file.findings, ...own.map((finding) => relocate(finding, file, outer.length))];
  const place = decoded.place ?? { offset: 0, length: text.length };
  const written = { text: text.slice(place.offset, place.offset + place.length), place };
  const digest = nested ? undefined : options.digest;
  return {
    decoded: Object.assign(decoded, { findings }, digest && { digest, innermost: true }),
    alternatives,
    written,
  };
}

function bytesOf(given: string | Uint8Array): Bytes {
  return typeof given === 'string' ? utf8.encode(given, { errors: 'replace' }) : new Uint8Array(given);
}

function moreLayers(layer: number): Finding {
  const hint = 'What this layer gave is itself encoded or compressed.';
  return { code: 'more-layers', severity: 'note', message: 'There is another layer inside', hint, layer };
}
