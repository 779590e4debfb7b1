import { JOB_PAGES } from '../../config/jobs.ts';
import { base64, expect, test } from '../workbench/workbench.ts';

// What each page shows when it opens, then something to paste over the example, and what that must give.
const JOBS: Record<string, [opening: string, paste?: string, result?: string]> = {
  'base64-decode': ['Hello!', base64('my own value'), 'my own value'],
  'base64-encode': [base64('Hello, café!'), base64('encode me anyway'), base64(base64('encode me anyway'))],
  'image-to-base64': ['data:image/png;base64,'],
  'base64-to-file': ['Save PNG', base64('%PDF-1.4\n%\xe2\xe3\0\n%%EOF\n'), 'Save PDF'],
  'hex-to-text': ['Hello, café!', '0x68, 0x65, 0x78, 0x21', 'hex!'],
  'jwt-decoder': ['Zürich', 'Authorization: Bearer eyJhbGciOiJub25lIn0.eyJzdWIiOiJyZWFkZXIifQ.', 'reader'],
  'kubernetes-secret': ['orchard_app', `kind: Secret\ndata:\n  pin: ${base64('4711')}\n`, '4711'],
};

for (const job of JOB_PAGES) {
  test(`/${job}/ opens with its job done, and takes the reader's own input`, async ({ workbench }) => {
    const [opening, paste, result] = JOBS[job] ?? [];
    if (!opening) throw new Error(`Add "${job}" to JOBS.`);
    await workbench.open('plain', `./${job}/`);
    await expect(workbench.output).toContainText(opening);
    if (!paste || !result) return;
    await workbench.paste(paste);
    await expect(workbench.output).toContainText(result);
    await expect(workbench.output).not.toContainText(opening);
  });
}
