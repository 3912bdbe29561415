import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Loopback {
  port: number;
  /** With no slash at the end. */
  origin: string;
  close(): Promise<void>;
}

/** Starts a server on a free port of the loopback address. */
export async function listen(handler?: RequestListener): Promise<Loopback> {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  return {
    port,
    origin: `http://127.0.0.1:${port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
