import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

/** Serves the built site on a free port for as long as `use` takes. */
export async function withServedSite<Value>(use: (address: string) => Promise<Value>): Promise<Value> {
  const script = fileURLToPath(new URL('serve.ts', import.meta.url));
  const server = spawn(process.execPath, [script], {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [greeting] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    const address = /http:\S+/.exec(String(greeting))?.[0];
    if (!address) throw new Error('The server did not start.');
    return await use(address);
  } finally {
    server.kill();
  }
}
