import { loadDecoders } from './decoders.ts';
import { type LanguageModel, languages } from './languages.ts';
import { textCost } from './text-cost.ts';
import type { CharsetGuess } from './types.ts';
import { hasBinaryControls } from './unicode-sniff.ts';

interface CharsetReading {
  charset: string;
  text: string;
  /** How many bits fewer than random bytes it takes: the log of the odds that this is the text. */
  gain: number;
  oddShare: number;
}

const SAMPLE = 1024;
const CONTEXT = 12;
/** The gain at which text and random bytes are equally likely. */
const EVEN_ODDS = 2;

/** Reads the bytes in each likely charset, and takes the reading that is most like some language. */
export async function guessByStatistics(bytes: Uint8Array): Promise<CharsetGuess | undefined> {
  const all = languages();
  const ideographic = all.filter(({ script }) => script === 'ideographic');
  const readings = bytes.length % 2 ? [] : await readAsUtf16(bytes.subarray(0, SAMPLE), ideographic);
  if (!hasBinaryControls(bytes)) {
    const sample = aroundHighBytes(bytes);
    for (const language of all) {
      if (language.script === 'ideographic' && !mayBeIdeographic(sample, readings)) break;
      readings.push(...(await readAs(sample, language)));
    }
  }
  const [best] = readings.sort((a, b) => b.gain - a.gain);
  if (!best || best.gain < EVEN_ODDS) {
    return isNearlyAscii(bytes)
      ? { charset: 'windows-1252', confidence: 0.3, evidence: 'statistics' }
      : undefined;
  }

  const rival = Math.max(EVEN_ODDS, readings.find(({ text }) => text !== best.text)?.gain ?? 0);
  // The model is rough, so the lead over the next reading is divided by three.
  const lead = 0.95 - 0.6 * 2 ** ((rival - best.gain) / 3);
  // The best reading may still be wrong, as the text may be in a charset that is not tried, such as those of DOS.
  const confidence = Math.min(lead, Math.max(0.3, 1 - 2.5 * best.oddShare));
  return { charset: best.charset, confidence: Math.round(confidence * 100) / 100, evidence: 'statistics' };
}

/** Code or Base64 with one stray byte fits no language, but is still text. */
function isNearlyAscii(bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, SAMPLE);
  return (
    head.length >= 24 &&
    head.filter((byte) => byte > 0x7f).length <= head.length / 10 &&
    !hasBinaryControls(bytes)
  );
}

/** Long runs of ASCII read the same in every charset, so only their ends go into the sample. */
function aroundHighBytes(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  const end = bytes.length - Number(bytes.at(-1) === 0 || bytes.at(-1) === 0x1a);
  for (let at = 0; at < end && sample.length < SAMPLE; ) {
    let high = at;
    while (high < end && (bytes[high] ?? 0) < 0x80) high++;
    if (high - at > 2 * CONTEXT) {
      sample.push(...bytes.subarray(at, at + CONTEXT));
      at = high - CONTEXT;
    }
    sample.push(...bytes.subarray(at, Math.min(end, high + 1)));
    at = high + 1;
  }
  return new Uint8Array(sample);
}

/** The East Asian tables are large, so they are loaded only if the bytes could be such text. */
function mayBeIdeographic(sample: Uint8Array, readings: CharsetReading[]): boolean {
  const isHigh = (index: number) => (sample[index] ?? 0) > 0x7f;
  const dense = sample.some((_, at) => isHigh(at) && isHigh(at + 2) && (isHigh(at + 1) || isHigh(at + 4)));
  return dense || readings.every(({ gain }) => gain < EVEN_ODDS + sample.length / 2);
}

async function read(bytes: Uint8Array, charset: string): Promise<string> {
  const decoder = (await loadDecoders(charset))({ errors: 'replace' });
  // A full sample may end inside a character.
  return decoder.push(bytes) + (bytes.length < SAMPLE ? decoder.end() : '');
}

async function readAs(sample: Uint8Array, language: LanguageModel): Promise<CharsetReading[]> {
  const everyday = await everydayCharacters(language);
  const readings: CharsetReading[] = [];
  for (const [index, charset] of language.charsets.entries()) {
    const text = await read(sample, charset);
    const { bits, oddShare } = textCost(text, language, everyday);
    readings.push({ charset, text, gain: 8 * sample.length - bits - language.rarity - index, oddShare });
  }
  return readings;
}

/** Chinese, Japanese and Korean leave no pattern of zeros in UTF-16. */
async function readAsUtf16(sample: Uint8Array, candidates: LanguageModel[]): Promise<CharsetReading[]> {
  const readings: CharsetReading[] = [];
  for (const charset of ['utf-16le', 'utf-16be']) {
    const text = await read(sample, charset);
    // One in seven random units is a private-use character or a surrogate, so most binary data stops here.
    if ((text.match(/[\p{Co}\ufffd]/gu)?.length ?? 0) > text.length / 40) continue;
    const bits = Math.min(...candidates.map((language) => textCost(text, language).bits));
    readings.push({
      charset,
      text,
      gain: 8 * sample.length - bits - (charset === 'utf-16le' ? 6 : 7),
      oddShare: 0,
    });
  }
  return readings;
}

const everydayByCharset = new Map<string, Set<string>>();

/** Each East Asian standard keeps the characters in daily use in a block of their own. */
async function everydayCharacters({
  charsets: [charset],
  everyday,
}: LanguageModel): Promise<Set<string> | undefined> {
  if (!charset || !everyday) return undefined;
  if (!everydayByCharset.has(charset)) {
    const firstTrail = charset === 'gbk' || charset === 'euc-kr' ? 0xa1 : 0x40;
    const pairs: number[] = [];
    for (let lead = everyday[0]; lead <= everyday[1]; lead++) {
      for (let trail = firstTrail; trail < 0xff; trail++) pairs.push(lead, trail);
    }
    everydayByCharset.set(charset, new Set(await read(new Uint8Array(pairs), charset)));
  }
  return everydayByCharset.get(charset);
}
