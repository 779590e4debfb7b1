import { Zip, ZipPassThrough } from 'fflate';
import type { Bytes } from 'sextet';
import { chunksOf } from './chunks.ts';
import { distinctNames } from './names.ts';
import { openScratchFile } from './scratch-file.ts';

/** What a zip without its 64-bit extension holds, less room for its directory. */
const MAX_BYTES = 2 ** 32 - 2 ** 25;
const MAX_ENTRIES = 65_535;

export async function zip(
  entries: { name: string; blob: Blob }[],
  scratchName: string,
  onProgress: (fraction: number) => void = () => {},
): Promise<Blob> {
  const total = entries.reduce((sum, { blob }) => sum + blob.size, 0);
  if (total > MAX_BYTES || entries.length > MAX_ENTRIES) {
    throw new RangeError('These results are more than one zip holds (4 GB). Download them one by one.');
  }
  const scratch = await openScratchFile(scratchName);
  const archive = new Zip((error, bytes) => {
    if (error) throw error;
    scratch.write(bytes as Bytes);
  });
  const names = distinctNames(entries.map(({ name }) => name));
  let done = 0;
  for (const [index, { name, blob }] of entries.entries()) {
    const entry = new ZipPassThrough(names[index] ?? name);
    archive.add(entry);
    for await (const chunk of chunksOf(blob)) {
      entry.push(chunk);
      done += chunk.length;
      onProgress(done / total);
    }
    entry.push(new Uint8Array(), true);
  }
  archive.end();
  return scratch.close();
}
