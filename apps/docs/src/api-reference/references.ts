import { root } from 'astro:config/server';
import { builtPackages } from '../../config/built-packages.ts';
import { packageReferences } from './pages.ts';

/** Read once, since two routes need it and reading takes a while. */
export const REFERENCES = packageReferences(builtPackages(root));
