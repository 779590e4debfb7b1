import { describe, expect, test } from 'vitest';
import { inspect, repair } from '../src/index.ts';
import { codesOf, hexOf } from './summary.ts';
import recorded from './tool-output.json' with { type: 'json' };

const eachLine = (text, prefix) => text.replace(/^(?=.)/gm, prefix);

const WAYS_TO_SAVE = {
  'as it is': (text) => text,
  'with CRLF and a BOM': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'as UTF-16': (text) => Buffer.from(text, 'utf16le'),
  'with blank lines': (text) => `\n\n${text.replaceAll('\n', '\n\n')}`,
  'without the final newline': (text) => text.trimEnd(),
  indented: (text) => eachLine(text, '  '),
  'quoted in a mail': (text) => eachLine(text, '> '),
  'between prompts': (text) => `me@host:~$ cat file\n${text}me@host:~$ `,
  'under a title': (text) => `Q3 export, final v2\n${text}`,
  'under one word': (text) => `Attachment\n${text}`,
};

describe.each(recorded.files)('the output of $tool', ({ codec, payload, text }) => {
  test.each(Object.entries(WAYS_TO_SAVE))('%s', async (_, save) => {
    for (const result of [await repair(save(text), { codec }), await inspect(save(text))]) {
      expect([codesOf(result, 'error'), hexOf(result.bytes)]).toEqual([[], recorded.payloads[payload]]);
    }
  });
});
