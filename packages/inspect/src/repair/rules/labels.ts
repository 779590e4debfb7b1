import { codecs } from 'sextet';
import { cut } from '../../model/tally.ts';
import { typedBits } from '../../scoring/typed-text.ts';
import { ALPHANUMERIC_CODECS } from '../../text/alphabets.ts';
import type { FindingText } from '../../text/draft.ts';
import { ends, QUOTE } from './quotes.ts';
import type { RepairRule, RuleContext } from './rule.ts';

const NAME = '[A-Za-z_$.][\\w.$-]{0,63}';
const KEYWORDS = '(?:(?:export|set|const|let|var|val|final|static|private|String|string|-) ){0,4}';
const ASSIGNMENT = new RegExp(
  `^${KEYWORDS}(?:${QUOTE}${NAME}${QUOTE}\\s*(?:=>|[:=])\\s*|(${NAME}(?: [A-Za-z]{1,20}){0,3})(:: |: +[|>]-?(?=[\\r\\n])|:[ \\t]+|:(?=${QUOTE})| :?= |=))(?=\\s*[^\\s=])`,
);
const DIGEST_NAME =
  /^(?:sha(?:256|384|512)-|(?:SHA-?\d{1,3}|MD5|base64|hex):(?=\S)|[A-Z][\w-]{1,11} ?\(.{1,200}\) ?= )/i;
const CHECKSUM_LINE = /^([\da-f]{32,128}) [ *]([^\r\n]*[^\da-f\s][^\r\n]*)$/i;
const SAML_URL = /^(?:\S{0,900}[?&])?SAML(?:Request|Response)=/;
const CALL_OPENING = new RegExp(`^[\\w.:$[\\]]{3,60}\\(\\s*(?=b?${QUOTE})`);
const CALL_CLOSING = /(?:,\s*["']\w+["']\s*)?\)$/;
const COMMON_NAME = /^(?:key|sig|pwd|iv|id|jwt|b64|val|msg|img|data|auth|salt|hash|blob)$/i;

const LABEL: FindingText = {
  code: 'label',
  message: 'Removed the name before the value',
  hint: 'The value was copied together with its variable, field or parameter.',
  action: 'Keep only the value',
};

export const assignment: RepairRule = {
  codecs: ALPHANUMERIC_CODECS,
  stage: 'surroundings',
  apply(context) {
    const { start, head } = context.draft.edges;
    const [whole, name, sign] = ASSIGNMENT.exec(head) ?? [];
    if (!whole) return false;
    const plain = name !== undefined && whole === name + sign;
    if (plain && !isName(name, sign === '=', head.slice(whole.length), context)) return false;
    return context.draft.change([cut(start, start + whole.length)], LABEL);
  },
};

/** `aGk=aGk=` is two padded pieces and `00: 68 69` a dump, whereas `token=aGk=` and `id: aGk=` have a name. */
function isName(
  name: string,
  beforeEquals: boolean,
  rest: string,
  { codec, alphabet }: RuleContext,
): boolean {
  if (COMMON_NAME.test(name)) return true;
  if (codec === 'hex' && /^[\da-f]+$/i.test(name)) return false;
  if (new RegExp(`^(?:b?${QUOTE}|data:)`).test(rest)) return true;
  const margin = name.length * 6 - typedBits(name);
  if (!beforeEquals) return margin > -12;
  if (!alphabet?.groups) return name.length > 2 && margin > 0;
  if (name.length < 5) return false;
  const couldBePiece = !codecs[codec].tryDecode(`${name}=`, { padding: true }).error;
  return margin > (couldBePiece || alphabet.caseless ? 10 : 3);
}

export const call: RepairRule = {
  codecs: ALPHANUMERIC_CODECS,
  stage: 'surroundings',
  apply: (context) =>
    context.draft.change(ends(context, CALL_OPENING, CALL_CLOSING), {
      ...LABEL,
      message: 'Removed the function call around the value',
      hint: 'The value was copied together with the code that uses it.',
    }),
};

/** As in an integrity attribute, a key's fingerprint or the output of `openssl dgst` and `sha256sum`. */
export const digestLabel: RepairRule = {
  codecs: ['base64', 'base64url', 'hex'],
  stage: 'surroundings',
  apply({ draft, codec }) {
    const { start, end, head } = draft.edges;
    const name = DIGEST_NAME.exec(head)?.[0];
    if (name) return draft.change([cut(start, start + name.length)], LABEL);
    const digest = codec === 'hex' && head.length === end - start ? CHECKSUM_LINE.exec(head)?.[1] : undefined;
    if (!digest) return false;
    return draft.change([cut(start + digest.length, end)], {
      ...LABEL,
      message: 'Removed the file name after the digest',
      hint: 'Checksum tools print the name of the file that they read, or "-" for standard input.',
    });
  },
};

export const samlUrl: RepairRule = {
  codecs: ['base64'],
  stage: 'surroundings',
  apply({ draft }) {
    const { start, end, head } = draft.edges;
    const prefix = SAML_URL.exec(head)?.[0];
    if (!prefix) return false;
    const next = draft.text.indexOf('&', start + prefix.length);
    return draft.change([cut(start, start + prefix.length), cut(next < 0 ? end : next, end)], {
      ...LABEL,
      message: 'Took the SAML message out of its URL',
      hint: 'The other parameters are no part of it.',
    });
  },
};
