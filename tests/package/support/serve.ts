import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { vi } from 'vitest';
import { start } from './run.ts';

async function listen(handler?) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  return {
    port,
    url: `http://127.0.0.1:${port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

/** Serves a folder on loopback. */
export const serve = (dir: string) => listen(sirv(dir, { dev: true }));

/** Starts a Node script that serves on loopback, at the port given to `args` and in `PORT`. */
export async function startServer(cwd: string, args: (port: string) => string[]) {
  const { port, url, close } = await listen();
  await close();
  const server = start(cwd, args(String(port)), { PORT: String(port) });
  try {
    await vi.waitFor(() => fetch(url), { timeout: 90_000, interval: 200 });
  } catch (cause) {
    await server.stop();
    throw new Error(`The server didn't start:\n${server.output()}`, { cause });
  }
  return { url, output: server.output, close: server.stop };
}
