import { showcase } from '@sextet/examples';
import { dataUrl } from '@sextet/formats';

export function showcaseInput(name: string): string {
  const found = showcase.find((each) => each.name === name);
  if (!found) throw new RangeError(`Unknown showcase "${name}".`);
  return found.input;
}

export const examplePng = dataUrl.parse(showcaseInput('image')).bytes;
