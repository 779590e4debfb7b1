import { compareDecoders, type DecoderId, type DecoderResult } from '@sextet/inspect';
import { base64, hex, utf8 } from 'sextet';
import { amount, code, listOf, type Sentence, say } from '../../figure-parts/sentence.ts';
import { show, showBytes } from '../notation.ts';

export type NamedResult = Omit<DecoderResult, 'id'> & { name: string };

/** The decoders that agree on an input. */
export interface DecoderAnswer {
  verdict: DecoderResult['verdict'];
  bytes?: Uint8Array;
  decoders: NamedResult[];
  /** How many bytes it lacks, if it is the start of another answer. */
  lost: number;
}

const SHORT_NAMES: Record<DecoderId, string> = {
  'whatwg-atob': 'atob',
  'tc39-loose': 'fromBase64',
  'tc39-strict': 'fromBase64 strict',
  'node-buffer': 'Node Buffer',
  'python-lenient': 'Python 3.13.0',
  'python-strict': 'Python 3.13.0 validate',
  'python3.11-strict': 'Python 3.11 validate',
  'go-std': 'Go',
  'go-strict': 'Go strict',
  'java-basic': 'Java',
  'java-mime': 'Java MIME',
  'rust-canonical': 'Rust',
  'rust-no-pad': 'Rust no padding',
  'rust-indifferent': 'Rust any padding',
  'rust-allow-trailing-bits': 'Rust any trailing bits',
  basenc: 'GNU base64',
};

/** What the modelled decoders, and then Sextet's three modes, do with a text. */
export function resultsFor(text: string): NamedResult[] {
  const others = compareDecoders(text).map((result) => ({ ...result, name: SHORT_NAMES[result.id] }));
  const own = (['strict', 'forgiving', 'lenient'] as const).map((mode): NamedResult => {
    const { bytes, error } = base64.tryDecode(text, { mode });
    const names = { name: `Sextet ${mode}`, label: `Sextet, ${mode}` };
    return error ? { ...names, verdict: 'refuses' } : { ...names, verdict: 'accepts', bytes };
  });
  return [...others, ...own];
}

/** The different answers to a text: the longest result first, and the errors last. */
export function answersTo(text: string): DecoderAnswer[] {
  const answers = new Map<string, DecoderAnswer>();
  for (const result of resultsFor(text)) {
    const key = result.bytes ? hex.encode(result.bytes) : result.verdict;
    const answer = answers.get(key) ?? {
      verdict: result.verdict,
      bytes: result.bytes,
      decoders: [],
      lost: 0,
    };
    answer.decoders.push(result);
    answers.set(key, answer);
  }
  for (const [key, answer] of answers) {
    const longer = [...answers].filter(
      ([other, { bytes }]) => answer.bytes && bytes && other.startsWith(key),
    );
    answer.lost = Math.max(0, ...longer.map(([other]) => (other.length - key.length) / 2));
  }
  return [...answers.values()].sort((a, b) => (b.bytes?.length ?? -1) - (a.bytes?.length ?? -1));
}

/** Bytes as text if they are UTF-8, and as hex otherwise. */
export function showResult(bytes: Uint8Array): string {
  const { text, error } = utf8.tryDecode(bytes);
  return error ? showBytes(bytes) : show(text);
}

const QUOTED_BYTES = 30;

function actionOf({ verdict, bytes }: DecoderAnswer, single: boolean): Sentence {
  const s = single ? 's' : '';
  if (bytes && bytes.length > QUOTED_BYTES) return [`return${s} ${amount(bytes.length, 'byte')}`];
  if (bytes) return bytes.length > 0 ? say`return${s} ${code(showResult(bytes))}` : [`return${s} no bytes`];
  return [verdict === 'refuses' ? `report${s} an error` : `behave${s} differently from version to version`];
}

export function describeAnswers(answers: DecoderAnswer[]): Sentence {
  const total = answers.reduce((sum, { decoders }) => sum + decoders.length, 0);
  if (answers.length === 1 && answers[0]) return say`All ${total} decoders ${actionOf(answers[0], false)}.`;
  const parts = answers.map(
    (each) => say`${each.decoders.length} ${actionOf(each, each.decoders.length === 1)}`,
  );
  const conflict = answers.filter(({ bytes }) => bytes).length > 1;
  return say`Of ${total} decoders, ${listOf(parts)}.${conflict ? ' So two programs can both succeed, and get different data.' : ''}`;
}

export function describeDecoder({ label }: NamedResult, answer: DecoderAnswer): Sentence {
  const loss = answer.lost > 0 ? ` It drops ${amount(answer.lost, 'byte')} and reports no error.` : '';
  return say`${label} ${actionOf(answer, true)}.${loss}`;
}
