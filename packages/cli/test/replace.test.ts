import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { folder, sh } from './command.ts';
import { base64, PHOTO, secretWith } from './documents.ts';

const withPassword = (value) =>
  `# staging\n${secretWith({ user: 'YXBw', password: `"${value}"  # rotate` })}`;
const OLD = withPassword(base64('old'));

describe('sextet replace', () => {
  it.each([
    ['-t', "sextet replace file --pick password -t 'nëw'", base64('nëw')],
    ['-t, with the document on standard input', 'sextet replace --pick 2 -t new < file', base64('new')],
    ['standard input', `base64 -d <<< ${PHOTO} | sextet replace file --pick password`, PHOTO],
    ["-t ''", "sextet replace file --pick password -t ''", ''],
  ])('takes the payload from %s, and changes nothing else', (_, line, encoded) => {
    folder.write('file', OLD);
    expect(sh(line)).toMatchObject({ status: 0, out: withPassword(encoded), err: '' });
  });

  it('changes a file in place, and keeps UTF-16 and CRLF', () => {
    const saved = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    folder.write('file', saved(OLD));
    sh('sextet replace file --pick password -t new -o file');
    expect(folder.read('file')).toEqual(saved(withPassword(base64('new'))));
  });

  it.each([
    ['gzip', gzipSync('{"a":1}')],
    ['a PEM file', `-----BEGIN DATA-----\n${base64('inner bytes')}\n-----END DATA-----\n`],
    ['UTF-16', Buffer.from('Get-ChildItem -Force', 'utf16le')],
    ['a URL with escapes', 'postgres://app:p%40ss%21word@db.example.test/app'],
  ])('changes no byte when given what decode --pick printed for %s', (_, payload) => {
    folder.write('file', withPassword(base64(payload)));
    const line = 'sextet decode file --pick password | sextet replace file --pick password | cmp - file';
    expect(sh(line).status).toBe(0);
  });

  it('compresses the new payload as the old one was', () => {
    const { out } = sh('sextet replace --pick password -t new', withPassword(base64(gzipSync('{"a":1}'))));
    expect(String(gunzipSync(Buffer.from(/"(.*)"/.exec(out)[1], 'base64')))).toBe('new');
  });

  it('does not compress a payload that is compressed already', () => {
    folder.write('file', withPassword(base64(gzipSync('{"a":1}'))));
    const payload = gzipSync('{"a":2}');
    expect(sh('sextet replace file --pick password', payload)).toMatchObject({
      out: withPassword(base64(payload)),
      err: expect.stringContaining('gzip already'),
    });
    const twice = sh(
      'sextet replace file --pick password --layers all | sextet decode --pick 2 | gunzip',
      payload,
    );
    expect(twice.bytes).toEqual(payload);
  });

  it('writes only the first layer with --layers 1', () => {
    const document = withPassword(base64(gzipSync('{"a":1}')));
    expect(sh('sextet replace --pick password --layers 1 -t new', document).out).toBe(withPassword('bmV3'));
  });

  it('writes only the first layer of a password that looks encoded, unless --layers all is given', () => {
    const document = withPassword(base64(base64('the old password')));
    expect(sh('sextet replace --pick password -t new', document)).toMatchObject({
      out: withPassword(base64('new')),
      err: expect.stringContaining('--layers all'),
    });
    expect(sh('sextet replace --pick password --layers all -t new', document).out).toBe(
      withPassword(base64(base64('new'))),
    );
  });

  it.each(['; charset=us-ascii', ''])(
    'refuses piped text that a mail part of text/plain%s cannot hold',
    (label) => {
      folder.write(
        'mail',
        `From: a@a.test\nContent-Type: text/plain${label}\nContent-Transfer-Encoding: base64\n\naGk=\n`,
      );
      expect(sh('sextet replace mail --pick body', 'café')).toMatchObject({
        status: 1,
        err: expect.stringContaining('U+00E9'),
      });
    },
  );

  it('warns of the newline that echo adds', () => {
    folder.write('file', OLD);
    expect(sh('echo new | sextet replace file --pick password')).toMatchObject({
      out: withPassword(base64('new\n')),
      err: expect.stringContaining('ends with a newline'),
    });
  });

  it.each([
    ['file -t new', 2, 'needs --pick'],
    ['--pick password < file', 2, 'cannot both come from standard input'],
    ['file --pick password < /dev/null', 1, 'Standard input is empty'],
    ['file --pick token -t new', 1, 'There is no encoded value "token"'],
    ['token.env --pick TOKEN -t {}', 1, 'sign'],
  ])('refuses %s, and leaves the file alone', (flags, status, message) => {
    folder.write('file', OLD);
    folder.write('token.env', 'A=1\nTOKEN=eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiJwYXQifQ.c2lnbmF0dXJl\n');
    expect(sh(`sextet replace ${flags} -o file`)).toMatchObject({
      status,
      err: expect.stringContaining(message),
    });
    expect(String(folder.read('file'))).toBe(OLD);
  });
});
