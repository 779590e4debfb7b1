/** The pages that open the workbench for one job, in the order in which they are listed. */
export const JOB_PAGES = [
  'base64-decode',
  'base64-encode',
  'image-to-base64',
  'base64-to-file',
  'hex-to-text',
  'jwt-decoder',
  'kubernetes-secret',
];
