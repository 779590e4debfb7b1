import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { folder, onLinux, sh, shAsOrdinaryUser } from './command.ts';
import { base64, secretWith } from './documents.ts';

describe('--pick', () => {
  const records = (...all) => JSON.stringify({ Records: all.map((data) => ({ data, id: 1 })) });

  it('takes the path of a field that scan does not list', () => {
    expect(sh('sextet decode --pick a.b', '{"a": {"b": "YWJj"}}').out).toBe('abc');
    expect(sh('sextet replace --pick .a.b -t hi', '{"a": {"b": "x"}}').out).toBe('{"a": {"b": "aGk="}}');
    expect(sh('sextet decode --pick name', '{"a": {"name": "demo"}}').status).toBe(1);
  });

  it('prints every match of [] on a line, or nothing if one is broken', () => {
    expect(sh("sextet decode --pick 'Records[].data'", records('YQ==', '', 'YWJj')).out).toBe('a\n\nabc\n');
    expect(sh("sextet decode --pick 'Records[].data' --to hex", records('YQ==', 'Cg==')).out).toBe(
      '61\n0a\n',
    );
    expect(sh("sextet decode --pick 'Records[].data'", records('YQ==', 'Y!Q'))).toMatchObject({
      status: 1,
      out: '',
      err: expect.stringContaining('Records[1].data'),
    });
  });

  it('can be repeated', () => {
    const document = secretWith({ a: 'YQ==', b: base64(gzipSync('b')), c: 'Yw==' });
    const { out } = sh('sextet replace --pick a -t x --pick 3 -t y --pick b -t z', document);
    expect(sh('sextet decode --pick a --pick b --pick c --layers all', out).out).toBe('x\nz\ny\n');
    expect(sh("sextet replace --pick 'Records[].data' -t x", records('YQ==', 'Yg==')).out).toBe(
      records('eA==', 'eA=='),
    );
  });

  it.each([
    ['replace --pick a --pick b -t x', 2],
    ['replace --pick a -t x -t y', 2],
    ['replace --pick a -t x --pick data.a -t y', 1],
    ['replace --pick a -t x --pick gone -t y', 1],
    ['inspect --pick a --pick b', 2],
  ])('refuses %s', (line, status) => {
    expect(sh(`sextet ${line}`, secretWith({ a: 'YQ==', b: 'Yg==' }))).toMatchObject({ status, out: '' });
  });
});

it('decode --layers works without --pick', () => {
  const value = base64(base64(gzipSync('the innermost text')));
  expect(sh('sextet decode --layers all', value).out).toBe('the innermost text');
  expect(sh('sextet decode --layers 2', value).bytes).toEqual(gzipSync('the innermost text'));
  expect(sh('sextet decode --layers all', 'YWJj').out).toBe('abc');
  expect(sh('sextet decode --layers all', 'not! encoded?')).toMatchObject({ status: 1, out: '' });
});

it('scan names the Secrets of a list', () => {
  const items = ['one', 'two'].map((name) => ({ metadata: { name }, data: { a: 'aGk=' } }));
  const { out } = sh('sextet scan', JSON.stringify({ apiVersion: 'v1', kind: 'SecretList', items }));
  expect(out).toMatch(/NAME +PATH.*\n1 +one +items\[0\]\.data\.a.*\n2 +two /);
});

describe('scan with folders', () => {
  const [GOOD, BAD] = [secretWith({ a: base64('quince') }), secretWith({ a: 'aGVsbG8' })];
  function fill(files) {
    for (const [name, content] of Object.entries(files)) {
      sh(`mkdir -p "$(dirname '${name}')"`);
      folder.write(name, content);
    }
  }

  it('lists each file that has values, and skips .git, node_modules and binary files', () => {
    const wide = Buffer.from(`\ufeff${GOOD}`, 'utf16le');
    fill({
      'b/c.yaml': GOOD,
      'a.yaml': wide,
      'plain.txt': 'words',
      '.git/x': BAD,
      'b/node_modules/x': BAD,
      'x.bin': `\0${BAD}`,
    });
    sh('ln -s . loop; mkfifo pipe');
    expect(sh('sextet scan .')).toMatchObject({
      status: 0,
      out: expect.stringMatching(/^a\.yaml\n#.*\n1.*quince\n\nb\/c\.yaml\n#.*\n1.*quince\n$/),
    });
    const lines = sh('sextet scan --json a.yaml b').out.trim().split('\n');
    expect(lines.map((line) => JSON.parse(line).file)).toEqual(['a.yaml', 'b/c.yaml']);
    expect(sh('sextet scan --check .')).toMatchObject({ status: 0, out: '', err: '' });
  });

  it('--check prints places and nothing of any value', () => {
    const shifted = base64('the quince ripens in the last warm days of autumn').replace(/(?<=^.{20})./, '');
    fill({ 'a.yaml': secretWith({ a: 'aGVsbG8', b: 'hunter§2', c: base64('medlar\n'), d: shifted }) });
    const { status, out, err } = sh('sextet scan --check a.yaml');
    expect([status, err]).toEqual([1, '']);
    expect(out).toMatch(
      /^a\.yaml:4:13: error: data\.a: .*\na\.yaml:5:12: error: .*\na\.yaml:6:6: warning: .*\na\.yaml:7:\d+: error: .*\n$/,
    );
    expect(out).not.toMatch(/aGVs|hello|hunter|§|00A7|medlar|quince/);
  });

  it('--check fails a Secret that does not parse, and no other such file', () => {
    fill({ 'a.yaml': `${GOOD}\tb: oops!\n`, 'b.yaml': 'apiVersion: v1\nkind: Pod\nspec:\n  a: b\n\tc: d\n' });
    expect(sh('sextet scan --check .')).toMatchObject({
      status: 1,
      out: expect.stringMatching(
        /^a\.yaml:\d+:\d+: error: The file has a Secret, but is not valid YAML.*\n$/,
      ),
    });
  });

  it('--check passes templates, warnings and shortened examples', () => {
    fill({
      'chart/a.yaml': secretWith({
        a: '"{{ .Values.a | b64enc }}"',
        b: '{{ .Values.b }}',
        c: '$' + '{PASS}',
      }),
      'chart/b.yaml': `{{- if .Values.on }}\n${secretWith({ a: '{{ .Values.a | b64enc | quote }}' })}{{- end }}\n`,
      'newline.yaml': secretWith({ a: base64('pear\n') }),
      'README.md': 'Send it as data:image/png;base64,iVBORw0KGgoAAAANSUhEUg... in the body.\n',
    });
    expect(sh('sextet scan --check .')).toMatchObject({
      status: 0,
      out: expect.not.stringMatching(/error|chart/),
    });
  });

  it.runIf(onLinux)('goes on after a file that cannot be read', () => {
    fill({ 'a.yaml': GOOD, 'b.yaml': BAD, 'c/d.yaml': GOOD });
    sh('chmod 000 a.yaml c');
    const { status, out, err } = shAsOrdinaryUser('sextet scan --check gone.yaml .');
    sh('chmod 700 c');
    expect([status, out, err]).toEqual([
      1,
      expect.stringMatching(/^b\.yaml:4/),
      expect.stringMatching(/gone\.yaml.*\n.*a\.yaml.*\n.*"c"/),
    ]);
    expect(sh('sextet scan --check gone.yaml c').status).toBe(2);
  });

  it.each(['--reveal .', '--lines a b', '--check --json .'])('refuses %s', (flags) => {
    expect(sh(`sextet scan ${flags}`).status).toBe(2);
  });
});
