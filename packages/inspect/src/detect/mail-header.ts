import { encodedWord } from '@sextet/formats';
import { CodecError, utf8 } from 'sextet';
import type { Detector } from '../model/decoded-layer.ts';
import { cut } from '../model/tally.ts';
import { describeError } from '../repair/rules/foreign-characters.ts';
import { Draft } from '../text/draft.ts';

/** How an encoded word starts. */
export const ENCODED_WORD = /=\?[\w.:*-]{2,40}\?[BQ]\?/i;

/** A header with RFC 2047 encoded words. The layer's bytes are its text in UTF-8, whatever the words' charsets. */
export const mailHeader: Detector = async (text) => {
  if (!ENCODED_WORD.test(text.slice(0, 4096))) return undefined;
  const draft = new Draft(text);
  const header = text.trimEnd();
  let decoded: string;
  try {
    decoded = await encodedWord.decode(header);
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    draft.fail(cut(error.offset, error.offset + error.length), describeError(error));
    const readable = header.slice(0, Math.max(0, header.lastIndexOf('=?', error.offset)));
    decoded = await encodedWord.decode(readable, { errors: 'replace' }).catch(() => '');
  }
  return {
    layer: { format: 'encoded-word', bytes: utf8.encode(decoded, { errors: 'replace' }) },
    findings: draft.findings,
    innermost: true,
    ...(!draft.failed && { canonical: text }),
  };
};
