// The licences of other people's code, for the builds that carry it.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Rolldown } from 'tsdown';

export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const NOTICE_NAME = /^(licen[cs]e|copying|notice|third-?party)/i;

/** One notice for each installed package that owns one of `files`. A package without a licence file is an error. */
export function licenceNotices(product: string, files: Iterable<string>): string {
  const folders = new Set(
    [...files].flatMap((file) => PACKAGE_FOLDER.exec(file.replace('\0', ''))?.[0] ?? []),
  );
  const notices = [...folders].sort().map(noticeOf);
  return `${[`${product} includes code from the packages below.`, ...notices].join(`\n\n${'-'.repeat(72)}\n`)}\n`;
}

/** Writes the notices beside a bundle, if it holds other people's code. */
export const licenceNoticesPlugin = (product: string): Rolldown.Plugin => ({
  name: 'licence-notices',
  generateBundle(_, bundle) {
    const modules = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
    if (modules.some((module) => PACKAGE_FOLDER.test(module)))
      this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source: licenceNotices(product, modules) });
  },
});

function noticeOf(folder: string): string {
  const read = (file: string) => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const files = readdirSync(folder)
    .filter((file) => NOTICE_NAME.test(file))
    .map((file) => (statSync(join(folder, file)).isDirectory() ? join(file, 'LICENSE') : file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file.`);
  return [`${name} ${version} (${license})`, ...files.map(read)].join('\n\n');
}
