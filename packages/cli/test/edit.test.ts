import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { fromCondaForge } from '../../../scripts/conda-forge.mjs';
import { folder, onLinux, sh, startLine } from './command.ts';
import { base64, PHOTO, secretWith } from './documents.ts';

const OLD = secretWith({ user: '"YXBw" # ours', photo: PHOTO, password: base64('pear') });
const NEW = OLD.replace(base64('pear'), base64('plum'));
const text = (name) => String(folder.read(name));
const leftOver = () => sh('find tmp -type f').out.split('\n').filter(Boolean);

/** The command line for an edit whose editor is a script, which gets the copy as `$1`. */
function editWith(script, file = 'secret.yaml') {
  folder.write('editor', `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return `TMPDIR=$PWD/tmp EDITOR=./editor sextet edit ${file}`;
}
const change = (from, to) => `perl -pi -e 's/${from}/${to}/' "$1"`;

beforeEach(() => {
  sh('mkdir tmp');
  folder.write('secret.yaml', OLD, { mode: 0o640 });
});

describe('sextet edit', () => {
  it('shows a private decoded copy, writes the edit, and removes the copy', () => {
    const line = editWith(`cp "$1" seen; ls -ld "$1" "\${1%/*}" > modes; ${change('pear', 'plum')}`);
    expect(sh(line)).toMatchObject({ status: 0, err: '' });
    expect(text('seen')).toContain('password: pear');
    expect(text('modes')).toMatch(/^drwx------.*\n-rw-------.*\/secret\.yaml\n$/);
    expect([text('secret.yaml'), statSync(folder.path('secret.yaml')).mode & 0o777, leftOver()]).toEqual([
      NEW,
      0o640,
      [],
    ]);
  });

  it('prefers VISUAL, takes arguments, and runs no file name', () => {
    folder.write('$(touch ran) x', OLD);
    expect(
      sh(
        `VISUAL="perl -pi -e 's/pear/plum/; END { print STDOUT \\$ARGV }'" EDITOR=false sextet edit '$(touch ran) x'`,
      ).out,
    ).toMatch(/x\.yaml$/);
    expect([text('$(touch ran) x'), folder.list().includes('ran')]).toEqual([NEW, false]);
  });

  it('keeps the encoding of the file', () => {
    const saved = (content) => Buffer.from(`\ufeff${content.replaceAll('\n', '\r\n')}`, 'utf16le');
    folder.write('secret.yaml', saved(OLD));
    sh(editWith(change('pear', 'plum')));
    expect(folder.read('secret.yaml')).toEqual(saved(NEW));
  });

  it.each([
    ['true', 0, 'Nothing was edited'],
    [': > "$1"', 0, 'empty'],
    [`${change('pear', 'plum')}; exit 3`, 1, 'status 3'],
  ])('leaves the file untouched after %j', (script, status, said) => {
    const { ino, mtimeMs } = statSync(folder.path('secret.yaml'));
    expect(sh(editWith(script))).toMatchObject({ status, err: expect.stringContaining(said) });
    expect(statSync(folder.path('secret.yaml'))).toMatchObject({ ino, mtimeMs });
    expect(leftOver()).toEqual([]);
  });

  it.each([
    [change('pear', '5432'), OLD, /Line 5: .*quotes/, 'password: 5432'],
    [change('pear', '"plum'), OLD, /not valid YAML/, 'password: "plum'],
    [
      `${change('pear', 'plum')}; echo '# theirs' >> secret.yaml`,
      `${OLD}# theirs\n`,
      /was changed while/,
      'password: plum',
    ],
  ])('keeps the work and says where after %j', (script, content, said, typed) => {
    const { status, err } = sh(editWith(script));
    expect([status, err, text('secret.yaml')]).toEqual([1, expect.stringMatching(said), content]);
    expect(readFileSync(/saved in (.*)\.\n/.exec(err)[1], 'utf8')).toContain(typed);
  });

  it.runIf(onLinux).each([
    [change('pear', '"plum'), change('"plum', 'plum'), NEW],
    [
      `${change('pear', 'plum')}; echo '# theirs' >> secret.yaml`,
      'tail -n 1 "$(dirname "$1")/new-secret.yaml" >> "$1"',
      `${NEW}# theirs\n`,
    ],
  ])('opens the editor again on a terminal after %j', (first, second, expected) => {
    folder.write('line', editWith(`if [ -e once ]; then ${second}; else touch once; ${first}; fi`));
    expect(sh("script -qec 'sh line' /dev/null").status).toBe(0);
    expect([text('secret.yaml'), leftOver()]).toEqual([expected, []]);
  });

  it.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('removes the copy on %s', async (signal) => {
    const { child, closed } = startLine(
      `exec env ${editWith('touch started; exec sleep 5 >/dev/null 2>&1')}`,
    );
    await vi.waitUntil(() => folder.list().includes('started'), { timeout: 60_000 });
    child.kill(signal);
    expect([await closed, leftOver(), text('secret.yaml')]).toEqual([[null, signal], [], OLD]);
  });

  it.each(['', '-', '.', 'gone.yaml'])('refuses %j, which is no file', (file) => {
    expect(sh(editWith('touch started', file)).status).toBe(2);
    expect(folder.list()).not.toContain('started');
  });
});

const kubectl = fromCondaForge('kubernetes-client', '1.34', 'kubectl');

it.runIf(kubectl)('is the editor of kubectl edit', async () => {
  const metadata = { name: 'db', namespace: 'default', resourceVersion: '1' };
  const secret = {
    apiVersion: 'v1',
    kind: 'Secret',
    metadata,
    data: { old: 'aGk=', password: base64('pear'), photo: PHOTO },
  };
  const resource = {
    name: 'secrets',
    singularName: 'secret',
    namespaced: true,
    kind: 'Secret',
    verbs: ['get', 'patch'],
  };
  const answers = {
    '/api': { kind: 'APIVersions', versions: ['v1'] },
    '/apis': { kind: 'APIGroupList', apiVersion: 'v1', groups: [] },
    '/api/v1': { kind: 'APIResourceList', groupVersion: 'v1', resources: [resource] },
    '/api/v1/namespaces/default/secrets/db': secret,
  };
  const patches = [];
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    if (request.method === 'PATCH') patches.push(JSON.parse(String(body)));
    const answer = answers[request.url.split('?')[0]];
    response
      .writeHead(answer ? 200 : 404, { 'content-type': 'application/json' })
      .end(JSON.stringify(answer ?? {}));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    editWith(`${change('pear', 'plum')}; ${change('old: hi', 'new: key')}`);
    const settings = `HOME=$PWD TMPDIR=$PWD/tmp KUBECONFIG=/dev/null EDITOR=./editor KUBE_EDITOR='sextet edit'`;
    const { closed } = startLine(
      `${settings} ${kubectl} -s http://127.0.0.1:${server.address().port} edit secret db --validate=false`,
    );
    expect(await closed).toEqual([0, null]);
    expect(patches).toEqual([{ data: { old: null, new: base64('key'), password: base64('plum') } }]);
  } finally {
    server.close();
  }
});

describe('sextet encode --values', () => {
  const plain = (line) => `apiVersion: v1\nkind: Secret\nstringData:\n  ${line}\n`;

  it('encodes stringData', () => {
    expect(sh('sextet encode --values', plain('a: hi'))).toMatchObject({
      status: 0,
      out: secretWith({ a: 'aGk=' }),
      err: '',
    });
  });

  it.each([
    ['', plain('port: 5432'), 1, 'Line 4'],
    ['', 'a: b\nc: d\n', 1, 'no Kubernetes Secret'],
    ['-c hex', plain('a: hi'), 2, '--values'],
  ])('refuses %j with %j', (flags, input, status, said) => {
    expect(sh(`sextet encode --values ${flags}`, input)).toMatchObject({
      status,
      out: '',
      err: expect.stringContaining(said),
    });
  });
});
