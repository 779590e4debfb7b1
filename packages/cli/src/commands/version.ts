import { version } from '../../package.json';
import { print } from '../io/output.ts';

export async function runVersion(): Promise<undefined> {
  await print(`sextet ${version}\n`);
}
