import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { fromCondaForge, hasMicromamba } from '../../scripts/conda-forge.mjs';
import { emptyFolder, root, run, userMachine } from './user-machine.ts';

test.skipIf(!hasMicromamba())('actionlint finds nothing wrong with the workflow', async () => {
  const actionlint = fromCondaForge('actionlint', '1.7', 'actionlint');
  expect(await run(`"${actionlint}" .github/workflows/ci.yml`)).toBe('');
});

test('the publishing job names the repository that it runs in, in each package', async () => {
  const { jobs } = parse(readFileSync(join(root, '.github/workflows/ci.yml'), 'utf8'));
  const step = jobs.publish.steps.find(({ run }) => run?.includes('repository.url'));
  const clone = emptyFolder();
  await run(`git clone --quiet "${root}" "${clone}"`);
  const shell = userMachine({ npm: 11, node: 'Node 24' }).shellIn(clone);
  await shell(`set -e; GITHUB_SERVER_URL=https://example.com GITHUB_REPOSITORY=owner/name; ${step.run}`);

  for (const directory of ['packages/core', 'packages/cli']) {
    const { repository } = JSON.parse(readFileSync(join(clone, directory, 'package.json'), 'utf8'));
    expect(repository).toEqual({ type: 'git', url: 'git+https://example.com/owner/name.git', directory });
  }
});
