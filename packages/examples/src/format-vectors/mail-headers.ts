import type { FormatVector } from './format-vector.ts';

export const mailHeaders: FormatVector[] = [
  {
    name: 'encoded-word/split-character',
    call: 'encodedWord.decode',
    args: ['=?UTF-8?B?TWVuww==?=\r\n =?UTF-8?B?vCBmw7xyIGhldXRl?='],
    result: 'Menü für heute',
    shows: 'A character that is split between two words is joined.',
    source: 'Python 3.11',
  },
  {
    name: 'encoded-word/q',
    call: 'encodedWord.decode',
    args: ['Re: =?ISO-8859-1?Q?caf=E9_au_lait?= today'],
    result: 'Re: café au lait today',
    shows: 'In a Q word an underscore is a space. Spaces next to plain text stay.',
    source: 'RFC 2047',
  },
  {
    name: 'encoded-word/unknown-charset',
    call: 'encodedWord.decode',
    args: ['=?x-none?B?aGk=?='],
    fault: { code: 'malformed', offset: 2 },
    shows: 'An unknown charset is not guessed at.',
    source: "Sextet's error rules",
  },
  {
    name: 'encoded-word/written',
    call: 'encodedWord.encode',
    args: ['ééééééééééééééééééééééé'],
    result: '=?UTF-8?B?w6nDqcOpw6nDqcOpw6nDqcOpw6nDqcOpw6nDqcOpw6nDqcOpw6nDqcOpw6k=?=\r\n =?UTF-8?B?w6k=?=',
    shows: 'A word ends before the character that would not fit in it whole.',
    source: 'RFC 2047',
  },
];
