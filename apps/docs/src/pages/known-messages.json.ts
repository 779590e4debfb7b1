import { CANDIDATES } from '../troubleshooting/candidates.ts';

/** The error messages that the site's search knows. */
export const GET = (): Response => Response.json(CANDIDATES);
