import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { folder, sh, start } from './command.ts';
import { base64, PHOTO, secretWith } from './documents.ts';

const SECRET = secretWith({ user: base64('app'), password: base64('pear-tree-42') });
const HOSTILE = 'clears \x1b[2J the screen and turns \u202e the text around';

describe('sextet scan', () => {
  it('lists a broken value with its place, and ends with status 1', () => {
    const { status, out } = sh('sextet scan', secretWith({ user: 'cGF0', password: 'hunter2!' }));
    expect(status).toBe(1);
    expect(out).toMatch(/^1 +data\.user +base64 +pat\n2 +data\.password +base64 +\(broken\)\n/m);
    expect(out).toMatch(/error: data\.password: .* at line 5, column 20\./);
  });

  it('ends with status 0 and says so when there is no value', () => {
    expect(sh('sextet scan', '{"a": 1}')).toMatchObject({
      status: 0,
      out: '',
      err: expect.stringContaining('Found no encoded values'),
    });
  });

  it('lists a hash only with --all', () => {
    const document = '{"sha": "78de1399bb0d852ee1d2a120259004c8aa81d5ed"}';
    const count = (flags) => JSON.parse(sh(`sextet scan --json ${flags}`, document).out).values.length;
    expect([count(''), count('--all')]).toEqual([0, 1]);
  });

  it('prints JSON with bytes as Base64', () => {
    expect(JSON.parse(sh('sextet scan --json', SECRET).out)).toMatchObject({
      kind: 'yaml',
      values: [{ path: 'data.user', offset: SECRET.indexOf('YXBw'), report: { bytes: 'YXBw' } }, {}],
    });
  });

  it.each(['', '--json', '--lines'])('lets no control character through in a path or preview %s', (flags) => {
    const { out } = sh(
      `sextet scan ${flags}`,
      JSON.stringify({ [HOSTILE]: `data:;base64,${base64(HOSTILE)}` }),
    );
    expect(out).toContain('the screen');
    expect(out).toMatch(/^[ -~…\t\n]*$/);
  });

  it('reveals a file in place', () => {
    folder.write('secret.yaml', SECRET);
    sh('sextet scan secret.yaml --reveal -o secret.yaml');
    expect(String(folder.read('secret.yaml'))).toContain(
      'stringData:\n  user: app\n  password: pear-tree-42\n',
    );
  });

  it('names its limit for endless input', () => {
    expect(sh('sextet scan /dev/zero')).toMatchObject({ status: 1, err: expect.stringContaining('64 MiB') });
  });
});

describe('sextet scan --lines', () => {
  const LOG = `start\r\nlogin note=${base64('hello world')}\r\n\xff not UTF-8\n\nend`;

  it('keeps every byte of the lines that have no value', () => {
    const { bytes } = sh('sextet scan --lines --reveal', Buffer.from(LOG, 'latin1'));
    expect(bytes.toString('latin1')).toBe(LOG.replace(base64('hello world'), 'hello world'));
  });

  it('gives one row for each value, or one line of JSON for each line', () => {
    expect(sh('sextet scan --lines', LOG).out).toBe('2\tnote\tbase64\thello world\n');
    const scans = sh('sextet scan --lines --json', LOG).out.trimEnd().split('\n');
    expect(scans.map((line) => JSON.parse(line).values.length)).toEqual([0, 1, 0, 0, 0]);
  });

  it('keeps a payload with line breaks on its line', () => {
    const line = `INFO got ${base64('first line\nsecond line')} from pat\n`;
    expect(sh('sextet scan --lines --reveal', line).out).toBe('INFO got first line\\nsecond line from pat\n');
  });

  it('writes a line before the next one arrives', async () => {
    const { child, closed } = start('scan', '--lines', '--reveal');
    child.stdin.write(`note=${base64('hello world')}\n`);
    expect(String(await once(child.stdout, 'data'))).toMatch(/^note="?hello world"?\n$/);
    child.stdin.end();
    expect(await closed).toEqual([0, null]);
  });
});

describe('sextet scan --extract', () => {
  const extracted = () => readdirSync(folder.path('out')).sort();

  it('writes only inside its folder, under safe names with the right extension', () => {
    const names = [
      '../../up',
      '/etc/passwd',
      '.bashrc',
      '-rf',
      'CON',
      'a\x1b[2J b',
      'é'.repeat(300),
      'app.yaml',
    ];
    const data = Object.fromEntries(names.map((name) => [name, base64('some text')]));
    const document = JSON.stringify({
      apiVersion: 'v1',
      kind: 'Secret',
      data: { ...data, 'photo.exe': PHOTO },
    });
    expect(sh('sextet scan --extract out', document).status).toBe(0);
    expect(folder.list()).toEqual(['out']);
    expect(extracted()).toEqual([
      '_CON.txt',
      'a-2J-b.txt',
      'app.yaml',
      'bashrc.txt',
      'data-etc-passwd.txt',
      'data-up.txt',
      'photo.exe.png',
      'rf.txt',
      `${'é'.repeat(50)}.txt`,
    ]);
    expect(folder.read('out/photo.exe.png').toString('base64')).toBe(PHOTO);
  });

  it('overwrites nothing, and follows no link', () => {
    sh('mkdir out; echo old > out/user.txt; ln -s ../outside out/password.txt');
    sh('sextet scan --extract out', SECRET);
    expect(extracted()).toEqual(['password-2.txt', 'password.txt', 'user-2.txt', 'user.txt']);
    expect([String(folder.read('out/user.txt')), folder.list()]).toEqual(['old\n', ['out']]);
  });

  it('leaves out a broken value, and keeps a private file private', () => {
    folder.write('secret.yaml', secretWith({ user: 'cGF0', password: 'hunter2!' }), { mode: 0o600 });
    expect([sh('sextet scan secret.yaml --extract out').status, extracted()]).toEqual([1, ['user.txt']]);
    expect(statSync(folder.path('out/user.txt')).mode & 0o777).toBe(0o600);
  });
});

describe('--pick', () => {
  const PEM = `-----BEGIN DATA-----\n${base64('inner bytes')}\n-----END DATA-----\n`;
  const document = secretWith({
    'tls.crt': base64(PEM),
    config: base64(gzipSync('{"a":1}')),
    password: base64('pear'),
  });

  it.each(['password', 'data.password', '.data.password', '3'])('finds a value as %s', (value) => {
    expect(sh(`sextet decode --pick ${value}`, document)).toMatchObject({ status: 0, out: 'pear', err: '' });
  });

  it.each(['tls.crt', 'data.tls.crt', `'data["tls.crt"]'`])('prints the PEM file in %s as it is', (value) => {
    expect(sh(`sextet decode --pick ${value}`, document)).toMatchObject({ out: PEM, err: '' });
  });

  it('decodes one layer and names the others, unless --layers asks for more', () => {
    expect(sh('sextet decode --pick config | gunzip', document)).toMatchObject({
      out: '{"a":1}',
      err: expect.stringContaining('base64 > gzip'),
    });
    expect(sh('sextet decode --pick config --layers all', document)).toMatchObject({
      out: '{"a":1}',
      err: '',
    });
  });

  it('finds a random key by its name', () => {
    const hash = '78de1399bb0d852ee1d2a120259004c8aa81d5ed';
    expect(sh('sextet decode --pick sha --to hex -n', `{"sha": "${hash}"}`).out).toBe(hash);
  });

  it('prefers a value to the copy that kubectl apply leaves', () => {
    const copy = JSON.stringify({
      apiVersion: 'v1',
      kind: 'Secret',
      data: { password: base64('the old password') },
    });
    const applied = `${SECRET}metadata:\n  annotations:\n    kubectl.kubernetes.io/last-applied-configuration: |\n      ${copy}\n`;
    expect(sh('sextet scan', applied).out).toContain('the old password');
    expect(sh('sextet decode --pick password', applied).out).toBe('pear-tree-42');
  });

  it('works with inspect', () => {
    expect(sh('sextet inspect --pick config', document).out).toMatch(/^Layers +base64 > gzip\n/);
  });

  it.each([
    ['a name that no value has', 'token', SECRET, 'The values are data.user, data.password.'],
    ['a number past the last', '3', SECRET, 'There is no encoded value "3"'],
    ['a key that two values have', 'user', `${SECRET}---\n${SECRET}`, '2 values are named "user"'],
    ['a broken value', 'password', secretWith({ password: 'hunter2!' }), 'line 4, column 20'],
  ])('refuses %s', (_, value, input, message) => {
    expect(sh(`sextet decode --pick ${value}`, input)).toMatchObject({
      status: 1,
      out: '',
      err: expect.stringContaining(message),
    });
  });

  it('is suggested when decode finds several values', () => {
    expect(sh('sextet decode', SECRET)).toMatchObject({ status: 1, err: expect.stringContaining('--pick') });
  });
});

describe("a format's rules", () => {
  it('make scan fail, while decode --pick prints the value with a warning', () => {
    const document = secretWith({ password: 'aGVsbG8' });
    expect(sh('sextet scan', document)).toMatchObject({
      status: 1,
      out: expect.stringMatching(/data\.password: Kubernetes rejects.*padding/),
    });
    expect(sh('sextet decode --pick password', document)).toMatchObject({
      status: 0,
      out: 'hello',
      err: expect.stringContaining('warning: Kubernetes rejects'),
    });
  });

  it('show missing padding in standard Base64 only', () => {
    expect(sh('sextet scan', '{"a": "aGVsbG8gdGhlcmUgd29ybGQ"}')).toMatchObject({
      status: 0,
      out: expect.stringContaining('padding'),
    });
    expect(sh('sextet scan', '{"a": "bmV3Pz8_Pj4-cGFzcywgbG9uZw"}').out).not.toContain('padding');
  });

  it('leave a value encoded, with a note', () => {
    const document = `dn: cn=a\ncn:: ${base64('Zoë')}\n`;
    expect(sh('sextet scan --reveal', document)).toMatchObject({
      status: 0,
      out: document,
      err: expect.stringContaining('Left cn encoded'),
    });
  });
});
