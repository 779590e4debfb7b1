import { codecs } from 'sextet';
import { cut, Tally } from '../../model/tally.ts';
import type { Draft } from '../../text/draft.ts';
import { describeError } from './foreign-characters.ts';
import type { RepairRule } from './rule.ts';

/** Percent-encoding writes a line break as an escape, so those at the ends came from a file or a code fence. */
export function dropOuterLineBreaks(draft: Draft): void {
  const { text } = draft;
  const fenced = draft.findings.some(({ code }) => code === 'code-fence');
  const start = fenced ? (/^\r?\n/.exec(text)?.[0].length ?? 0) : 0;
  let end = text.length;
  while (end > start && (text[end - 1] === '\n' || text[end - 1] === '\r')) end--;
  draft.change([cut(0, start), cut(end, text.length)]);
}

/** Decodes percent-encoding or quoted-printable, in which white space and most characters are data. */
export const escapedText: RepairRule = {
  codecs: ['percent', 'quoted-printable'],
  stage: 'data',
  apply({ draft, codec, settings: { flavor } }) {
    if (codec === 'percent') dropOuterLineBreaks(draft);
    const { bytes, error } = codecs[codec].tryDecode(draft.text, { mode: 'forgiving', flavor });
    const raw = error ?? codecs[codec].tryDecode(draft.text, { flavor }).error;
    const place = cut(raw?.offset ?? 0, raw ? raw.offset + raw.length : 0);
    if (error) draft.fail(place, describeError(error));
    else if (raw && !/[\r\n]/.test(draft.text.charAt(raw.offset))) {
      draft.report('note', Tally.of([place]), {
        code: 'unescaped-characters',
        message: 'Some characters are not escaped',
        hint: 'They were taken as they are. An encoder would have escaped them.',
      });
    }
    return { bytes };
  },
};
