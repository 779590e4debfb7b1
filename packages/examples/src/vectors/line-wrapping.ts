import type { Vector } from '../vector.ts';

export const lineWrapping: Vector[] = [
  {
    name: 'line-wrapping/none',
    codec: 'base64',
    operation: 'encode',
    input:
      'Long lines were a hazard for early mail servers, so MIME breaks Base64 after 76 symbols and PEM after 64.',
    result:
      'TG9uZyBsaW5lcyB3ZXJlIGEgaGF6YXJkIGZvciBlYXJseSBtYWlsIHNlcnZlcnMsIHNvIE1JTUUgYnJlYWtzIEJhc2U2NCBhZnRlciA3NiBzeW1ib2xzIGFuZCBQRU0gYWZ0ZXIgNjQu',
    shows: 'By default the output is one line, however long.',
    source: 'GNU basenc 9.1',
  },
  {
    name: 'line-wrapping/mime',
    codec: 'base64',
    operation: 'encode',
    input:
      'Long lines were a hazard for early mail servers, so MIME breaks Base64 after 76 symbols and PEM after 64.',
    options: { wrap: 76, separator: '\r\n' },
    result:
      'TG9uZyBsaW5lcyB3ZXJlIGEgaGF6YXJkIGZvciBlYXJseSBtYWlsIHNlcnZlcnMsIHNvIE1JTUUg\r\nYnJlYWtzIEJhc2U2NCBhZnRlciA3NiBzeW1ib2xzIGFuZCBQRU0gYWZ0ZXIgNjQu',
    shows: 'MIME lines hold 76 characters and end in CRLF.',
    source: 'GNU basenc 9.1, with the line ending of RFC 2045',
  },
  {
    name: 'line-wrapping/pem',
    codec: 'base64',
    operation: 'encode',
    input:
      'Long lines were a hazard for early mail servers, so MIME breaks Base64 after 76 symbols and PEM after 64.',
    options: { wrap: 64 },
    result:
      'TG9uZyBsaW5lcyB3ZXJlIGEgaGF6YXJkIGZvciBlYXJseSBtYWlsIHNlcnZlcnMs\nIHNvIE1JTUUgYnJlYWtzIEJhc2U2NCBhZnRlciA3NiBzeW1ib2xzIGFuZCBQRU0g\nYWZ0ZXIgNjQu',
    shows: 'PEM lines hold 64 characters.',
    source: 'GNU basenc 9.1',
  },
  {
    name: 'line-wrapping/gnu',
    codec: 'base64',
    operation: 'encode',
    input:
      'Long lines were a hazard for early mail servers, so MIME breaks Base64 after 76 symbols and PEM after 64.',
    options: { wrap: 76, finalNewline: true },
    result:
      'TG9uZyBsaW5lcyB3ZXJlIGEgaGF6YXJkIGZvciBlYXJseSBtYWlsIHNlcnZlcnMsIHNvIE1JTUUg\nYnJlYWtzIEJhc2U2NCBhZnRlciA3NiBzeW1ib2xzIGFuZCBQRU0gYWZ0ZXIgNjQu\n',
    shows: 'GNU base64 wraps at 76 and ends the last line too.',
    source: 'GNU basenc 9.1',
  },
  {
    name: 'line-wrapping/full-last-line',
    codec: 'base64',
    operation: 'encode',
    input: 'foobar',
    options: { wrap: 4 },
    result: 'Zm9v\nYmFy',
    shows: 'No separator follows a last line that is exactly full.',
    source: 'GNU basenc 9.1',
  },
  {
    name: 'line-wrapping/inside-padding',
    codec: 'base64',
    operation: 'encode',
    input: 'foob',
    options: { wrap: 7 },
    result: 'Zm9vYg=\n=',
    shows: 'Padding counts towards the width, so a break can fall inside it.',
    source: 'GNU basenc 9.1',
  },
  {
    name: 'line-wrapping/groups',
    codec: 'base64',
    operation: 'encode',
    input: 'foobarbaz',
    options: { wrap: 4, separator: ' ' },
    result: 'Zm9v YmFy YmF6',
    shows: 'A space as the separator makes groups that are easy to read aloud.',
    source: 'GNU basenc 9.1',
  },
  {
    name: 'line-wrapping/refused',
    codec: 'base64',
    operation: 'decode',
    input:
      'TG9uZyBsaW5lcyB3ZXJlIGEgaGF6YXJkIGZvciBlYXJseSBtYWlsIHNlcnZlcnMs\nIHNvIE1JTUUgYnJlYWtzIEJhc2U2NCBhZnRlciA3NiBzeW1ib2xzIGFuZCBQRU0g\nYWZ0ZXIgNjQu\n',
    fault: { code: 'invalid-character', offset: 64 },
    shows: 'Strict decoding stops at the first line break.',
    source: 'Sextet error rules',
  },
  {
    name: 'line-wrapping/ignored',
    codec: 'base64',
    operation: 'decodeText',
    input:
      'TG9uZyBsaW5lcyB3ZXJlIGEgaGF6YXJkIGZvciBlYXJseSBtYWlsIHNlcnZlcnMsIHNvIE1JTUUg\r\nYnJlYWtzIEJhc2U2NCBhZnRlciA3NiBzeW1ib2xzIGFuZCBQRU0gYWZ0ZXIgNjQu\r\n',
    options: { whitespace: 'ignore' },
    result:
      'Long lines were a hazard for early mail servers, so MIME breaks Base64 after 76 symbols and PEM after 64.',
    shows: 'White space can be ignored while every other rule stays strict.',
    source: 'Python 3.11 base64',
  },
  {
    name: 'line-wrapping/offset-counts-breaks',
    codec: 'base64',
    operation: 'decode',
    input: 'Zm9v\r\nYm!y',
    options: { whitespace: 'ignore' },
    fault: { code: 'invalid-character', offset: 8 },
    shows: 'An offset indexes the input as given, ignored line breaks included.',
    source: 'Sextet error rules',
  },
];
