import { pem } from '@sextet/formats';
import { base64, CodecError } from 'sextet';
import { attempt } from '../../model/attempt.ts';
import { cut, matches } from '../../model/tally.ts';
import { counted } from '../../model/wording.ts';
import { BASE64_CODECS } from '../../text/alphabets.ts';
import type { FindingText } from '../../text/draft.ts';
import { findBlocks, type PemBlockText } from '../../text/pem.ts';
import { describeError } from './foreign-characters.ts';
import { chooseBlock, type RepairRule, type Wrapper } from './rule.ts';

const KEY_LINE = /(?<![\w-])((?:ssh|ecdsa|sk)-[\w.@-]{1,64})[ \t]+(AAAA\S+)([^\r\n]*)/g;

const BOUNDARY_ERRORS: Record<NonNullable<PemBlockText['problem']>, FindingText> = {
  'no-begin': {
    code: 'truncated',
    message: 'The PEM block has no BEGIN line',
    hint: 'Its start was cut off. Copy it again from its BEGIN line.',
  },
  'no-end': {
    code: 'truncated',
    message: 'The PEM block has no END line',
    hint: 'Its end was cut off. Copy it again through its END line.',
  },
  'other-label': {
    code: 'malformed',
    message: 'The END label does not match the BEGIN label',
    hint: 'Parts of two blocks may have been joined.',
  },
};

/** A timestamp, a comment sign or a diff's sign before every line of a block, as before its BEGIN line. */
export const pemLinePrefixes: RepairRule = {
  codecs: BASE64_CODECS,
  stage: 'wrapping',
  apply({ draft }) {
    const { text } = draft;
    const prefixBefore = (offset: number) =>
      /[^\r\n]*$/.exec(text.slice(Math.max(0, offset - 200), offset))?.[0] ?? '';
    const [block] = findBlocks(text);
    const prefix = block && !block.problem ? prefixBefore(block.bodyStart + block.body.length) : '';
    if (!block || prefix.trim() === '' || !block.body.includes('\n')) return false;
    const shape = prefix.replace(/[^\w\s]/g, '\\$&').replace(/\d+/g, '\\d+');
    const lines = block.source.split('\n').slice(1);
    const opening = new RegExp(`^${shape.trimEnd()}`);
    if (lines.length < 2 || !lines.every((line) => opening.test(line))) return false;
    return draft.change(matches(text, new RegExp(`^${shape}`, 'gm')), describeLinePrefixes);
  },
};

export const describeLinePrefixes = (count: number): FindingText => ({
  code: 'line-prefixes',
  message: `Removed the prefix from ${counted(count, 'a line')}`,
  hint: 'A log, a diff or a comment put it before each line of the wrapped value.',
  action: 'Remove the prefixes',
});

export const pemArmour: RepairRule = {
  codecs: BASE64_CODECS,
  stage: 'wrapping',
  apply(context) {
    const { draft } = context;
    const [first, ...others] = findBlocks(draft.text);
    if (!first) return false;
    const chosen = chooseBlock(context, [first, ...others], 'PEM blocks');
    const { body, bodyStart, problem, checksum, typographic } = chosen;
    const wrapper = {
      format: 'pem',
      blocks: [first, ...others],
      chosen,
      locate: draft.locator(),
    } satisfies Wrapper;
    const bodyEnd = bodyStart + body.length;
    if (problem)
      draft.fail(
        problem === 'no-begin' ? cut(bodyStart, bodyStart) : cut(bodyEnd, chosen.end),
        BOUNDARY_ERRORS[problem],
      );
    draft.change([cut(0, bodyStart), cut(bodyEnd, draft.text.length)], {
      code: 'pem-armour',
      message: typographic
        ? 'Removed BEGIN and END lines with typographic dashes'
        : 'Removed the BEGIN and END lines',
      hint: typographic
        ? 'A word processor or chat program replaced the hyphens. PEM parsers need five plain ones on each side.'
        : 'The Base64 is what stands between the BEGIN and END lines, after any header lines.',
    });
    const verify = (bytes: Uint8Array) => {
      if (!checksum || pem.checksum(bytes) === checksum) return;
      const offset = chosen.start + chosen.source.replaceAll(' ', '+').lastIndexOf(`=${checksum}`);
      const place = wrapper.locate({ offset, length: checksum.length + 1 });
      draft.findings.push({ ...checksumMismatch, severity: 'warning', layer: 0, ...place });
    };
    return { wrapper, verify };
  },
};

/** RFC 9580 forbids rejecting a block for its checksum, so this is only a warning. */
export const checksumMismatch: FindingText = {
  code: 'checksum-mismatch',
  message: 'The OpenPGP checksum does not match the data',
  hint: 'The block or its checksum was changed after it was written. A line may be missing or mistyped, and then the bytes are wrong.',
};

export const sshKey: RepairRule = {
  codecs: BASE64_CODECS,
  stage: 'wrapping',
  apply(context) {
    const { draft } = context;
    if (!/[ \t]AAAA/.test(draft.text)) return false;
    const [first, ...others] = Array.from(draft.text.matchAll(KEY_LINE), (match) => {
      const [whole, keyType = '', key = '', comment = ''] = match;
      const end = match.index + whole.length - comment.length;
      return { start: end - key.length, end, keyType, comment: comment.trim() };
    });
    if (!first) return false;
    const { start, end, keyType, comment } = chooseBlock(context, [first, ...others], 'public keys');
    const verify = (bytes: Uint8Array) => {
      const key = attempt(() => pem.parse(`${keyType} ${base64.encode(bytes)}`));
      if (key instanceof CodecError) draft.fail(cut(0, draft.text.length), describeError(key));
    };
    draft.change([cut(0, start), cut(end, draft.text.length)], {
      code: 'ssh-key',
      message: 'Took the key out of its OpenSSH line',
      hint: 'The type before it and the comment after it are plain text.',
    });
    return { wrapper: { format: 'ssh-key', keyType, comment }, verify };
  },
};
