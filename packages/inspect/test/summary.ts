export const hexOf = (bytes) => Buffer.from(bytes).toString('hex');
export const textOf = (bytes) => Buffer.from(bytes).toString();
export const base64Of = (data) => Buffer.from(data).toString('base64');
export const codesOf = ({ findings }, severity?) =>
  findings.filter((finding) => !severity || finding.severity === severity).map(({ code }) => code);
export const formatsOf = ({ layers }) => layers.map(({ format }) => format);

/** What a finding underlines in the input. */
export const underlined = (input, finding) =>
  (finding.places ?? [finding]).map(({ offset, length }) => input.slice(offset, offset + length));

export const applyEdit = (input, { edit }) =>
  edit.changes.reduceRight(
    (text, change) => text.slice(0, change.offset) + change.text + text.slice(change.offset + change.length),
    input,
  );

/** "seven green kettles", from GNU base64. */
export const KETTLES = 'c2V2ZW4gZ3JlZW4ga2V0dGxlcw==';
export const BOATS =
  'Rows of small boats rest in the harbour while the tide goes out past the old stone wall. '.repeat(3);
