import { type Bytes, codecs } from 'sextet';
import { cut, matches, Tally } from '../model/tally.ts';
import { remarkOf } from './foreign-characters.ts';
import { applyRules } from './rule-list.ts';
import type { Job } from './rules/rule.ts';

/** Mends and decodes percent-encoding or quoted-printable, in which white space and most characters are data. */
export function mendEscapedText(job: Job): Bytes {
  const { draft } = job;
  const codec = codecs[job.codec];
  const dropFinalLineBreak = () => {
    const { text } = draft;
    let end = text.length;
    while (job.codec === 'percent' && (text[end - 1] === '\n' || text[end - 1] === '\r')) end--;
    draft.change([cut(end, text.length)]);
  };
  dropFinalLineBreak();
  const clean = codec.tryDecode(draft.text);
  if (!clean.error) return clean.bytes;

  applyRules(job);
  dropFinalLineBreak();
  if (draft.findings.some(({ code }) => code === 'code-fence')) draft.change(matches(draft.text, /^\r?\n/g));
  const { bytes, error } = codec.tryDecode(draft.text, { mode: 'forgiving' });
  const raw = error ?? codec.tryDecode(draft.text).error;
  const place = cut(raw?.offset ?? 0, raw ? raw.offset + raw.length : 0);
  if (error) draft.fail(place, remarkOf(error));
  else if (raw && !/[\r\n]/.test(draft.text.charAt(raw.offset))) {
    draft.report('note', Tally.of([place]), {
      code: 'unescaped-characters',
      message: 'Some characters are not escaped',
      hint: 'They were taken as they are. An encoder would have escaped them.',
    });
  }
  return bytes;
}
