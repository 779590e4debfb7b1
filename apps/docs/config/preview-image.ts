/** The picture that chat programs and search engines show beside a link. */
export const PREVIEW = { file: 'preview.png', width: 1200, height: 630 };

/** The folder that holds a page's picture. The reference pages of one package share theirs. */
export const previewFolder = (path: string): string => path.replace(/(?<=library\/api\/[^/]+\/).+/, '');
