import { version } from '../../package.json';
import { print } from '../io/output.ts';

export async function run(): Promise<undefined> {
  await print(`sextet ${version}\n`);
}
