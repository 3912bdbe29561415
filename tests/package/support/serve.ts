import sirv from 'sirv';
import { vi } from 'vitest';
import { listen } from '../../../scripts/listen.ts';
import { start } from './run.ts';

/** Serves a folder on loopback. */
export async function serve(dir: string) {
  const { origin, close } = await listen(sirv(dir, { dev: true }));
  return { url: `${origin}/`, close };
}

/** Starts a Node script that serves on loopback, at the port given to `args` and in `PORT`. */
export async function startServer(cwd: string, args: (port: string) => string[]) {
  const { port, origin, close } = await listen();
  const url = `${origin}/`;
  await close();
  const server = start(cwd, args(String(port)), { PORT: String(port), HOST: '127.0.0.1' });
  try {
    await vi.waitFor(() => fetch(url), { timeout: 90_000, interval: 200 });
  } catch (cause) {
    await server.stop();
    throw new Error(`The server didn't start:\n${server.output()}`, { cause });
  }
  return { url, output: server.output, close: server.stop };
}
