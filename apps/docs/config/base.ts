/** The path that the site is served under, with a slash at both ends: `SITE_BASE=tools` gives `/tools/`. */
export const base = `/${process.env.SITE_BASE ?? ''}/`.replace(/\/+/g, '/');
