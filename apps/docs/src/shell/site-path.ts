/** Turns a path from the site's root, such as `/guides/`, into one that also works under a sub-path. */
export const sitePath = (path: string): string => import.meta.env.BASE_URL.replace(/\/$/, '') + path;
