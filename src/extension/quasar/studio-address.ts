import { isIPv6 } from 'node:net';
import { STUDIO_PATH } from '../studio/index.ts';
import type { DevServerAddress } from './api.ts';

/** The CLI's own `APP_URL` is not always a URL: it leaves the brackets off an IPv6 address. */
export function studioAddress({
  host = 'localhost',
  port,
  https,
  server,
}: DevServerAddress): string {
  const name = /^(0\.0\.0\.0|::)$/.test(host) ? 'localhost' : isIPv6(host) ? `[${host}]` : host;
  const scheme = https || server?.type === 'https' ? 'https' : 'http';
  return `${scheme}://${name}:${port}${STUDIO_PATH}`;
}
