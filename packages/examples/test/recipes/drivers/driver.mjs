import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const recipe = await import(pathToFileURL(process.argv[2]));

for (const line of readFileSync(0, 'utf8').trim().split('\n')) {
  const [operation, source, target] = line.split(' ');
  const call = recipe[operation.replace(/_(.)/g, (_, letter) => letter.toUpperCase())];
  try {
    if (operation.endsWith('_file')) await call(source, target);
    else writeFileSync(target, call(readFileSync(source, 'utf8')));
    console.log('ok');
  } catch {
    console.log('refused');
  }
}
