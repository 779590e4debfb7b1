// The programs that really read these documents. Sextet's own reader cannot catch its own misreading.
import { execFileSync, spawnSync } from 'node:child_process';
import { devNull } from 'node:os';
import { fromCondaForge } from '../../../../scripts/conda-forge.mjs';

const has = (program) => spawnSync(program, ['--version']).status === 0;
export const [hasBash, hasPython] = [has('bash'), has('python3')];
export const kubectl = fromCondaForge('kubernetes-client', '1.34', 'kubectl');

const runKubectl = (args, input) =>
  spawnSync(kubectl, [...args, '--local', '-f', '-'], {
    input,
    encoding: 'utf8',
    env: { KUBECONFIG: devNull },
  });

/** `set image` decodes a manifest into its Go type before it finds that a Secret has no image. */
export function kubectlAccepts(manifest) {
  const { stderr } = runKubectl(['set', 'image', 'a=b'], manifest);
  if (!/unable to decode|not a pod/.test(stderr)) throw new Error(stderr);
  return !stderr.includes('unable to decode');
}

export const kubectlReads = (manifest) =>
  JSON.parse(runKubectl(['label', 'a=b', '-o', 'json'], manifest).stdout);

/** The variables after bash has run a file, and what the file printed. */
export function sourced(file, names) {
  const script = `${file}\nprintf '\\0%s' ${names.map((name) => `"$${name}"`).join(' ')}`;
  const { stdout, stderr } = spawnSync('bash', ['-c', script], { encoding: 'utf8' });
  const [printed, ...values] = stdout.split('\0');
  return { printed: printed + stderr, values };
}

/** Runs a Python function `read(data: bytes)` on each document. */
export function python(program, documents) {
  const main = 'json.dump([read(bytes.fromhex(each)) for each in json.load(sys.stdin)], sys.stdout)';
  const input = JSON.stringify(documents.map((document) => Buffer.from(document).toString('hex')));
  return JSON.parse(execFileSync('python3', ['-c', `import io, json, sys\n${program}\n${main}`], { input }));
}

export const READ_XML = `
from xml.etree import ElementTree
def read(data):
    return [[each.tag, each.attrib, each.text or ''] for each in ElementTree.fromstring(data).iter()]`;

export const READ_CSV = `
import csv
def read(data):
    text = data.decode()
    return list(csv.reader(io.StringIO(text, newline=''), delimiter='\\t' if text.startswith('id\\t') else ','))`;

export const READ_MAIL = `
import email, email.policy
def read(data):
    message = email.message_from_string(data.decode('ascii', 'surrogateescape'), policy=email.policy.default)
    exact = lambda text: text.encode('utf-8', 'surrogateescape').decode()
    return {
        'from': [[exact(each.display_name), each.addr_spec] for each in message['From'].addresses],
        'subject': exact(message['Subject']),
        'headers': len([name for name in message.keys() if not name.startswith('Content-')]),
        'parts': [part.get_payload(decode=True).decode(part.get_content_charset('ascii'))
                  for part in message.walk() if not part.is_multipart()],
    }`;

export const COUNT_MESSAGES = `
import mailbox, tempfile
def read(data):
    with tempfile.NamedTemporaryFile() as file:
        file.write(data)
        file.flush()
        return [message.get_payload(decode=True).decode() for message in mailbox.mbox(file.name)]`;
