export interface SiteFile {
  /** A digest of its content. A page also has it in a tag, since some hosts add to the pages that they serve. */
  revision: string;
  /** The files without which it does not work. */
  needs?: string[];
}

/** One build of the site. Its paths start at the site's root, with no first slash: `''`, `'guides/'`, `'favicon.svg'`. */
export interface Release {
  files: Record<string, SiteFile>;
  /** What a first visit keeps, together with all that it needs. */
  core: string[];
}

/** Shown in place of a page that is not kept. */
export const OFFLINE_PAGE = 'offline/';

export const isPage = (path: string): boolean => /(^|\/)$/.test(path);

/** Whether a file gets another name when its content changes. */
export const isVersioned = (path: string): boolean => /^(_astro|monaco)\//.test(path);

export async function revisionOf(content: BufferSource): Promise<string> {
  const digest = new DataView(await crypto.subtle.digest('SHA-256', content));
  return digest.getBigUint64(0).toString(36);
}

export const revisionTag = (revision: string): string => `<meta name="revision" content="${revision}">`;

/** The paths, and all that they need in turn. */
export function withNeeds({ files }: Release, paths: string[]): string[] {
  const all = new Set(paths);
  for (const path of all) for (const need of files[path]?.needs ?? []) all.add(need);
  return [...all];
}
