import type { IncomingMessage } from 'node:http';
import { isIP, type Server, type Socket } from 'node:net';
import { quote } from '../../tokens/model/problems.ts';
import type { StudioOptions } from './options.ts';
import { Refusal } from './refusal.ts';

const LOOPBACK = /^(::1|(::ffff:)?127(\.\d+){3})$/i;

const parseUrl = (text: string): URL | undefined =>
  URL.canParse(text) ? new URL(text) : undefined;

/** The clients that proxies say they are passing on. */
function forwardedAddresses({ headers }: IncomingMessage): string[] {
  const listed = [headers['x-forwarded-for'], headers['x-real-ip']].join().split(',');
  const standard = [...(headers.forwarded ?? '').matchAll(/for="?(?:\[(.*?)]|([^:;,"]+))/gi)];
  return [...listed, ...standard.map(([, ipv6, other]) => ipv6 ?? other!)]
    .map((address) => address.trim())
    .filter(Boolean);
}

function isFromThisMachine(req: IncomingMessage): boolean {
  const { remoteAddress, localAddress, server } = req.socket as Socket & { server?: Server };
  const isOwn = (address: string): boolean => LOOPBACK.test(address) || address === localAddress;
  // A pipe has no addresses, but neither has a socket that was closed in a hurry.
  const isPeerOwn = remoteAddress ? isOwn(remoteAddress) : typeof server?.address() === 'string';
  return isPeerOwn && forwardedAddresses(req).every(isOwn);
}

/** Any other name could be a stranger's, pointed at this machine to pass as the same origin. */
function isKnownHost(name: string, allowedHosts: string[]): boolean {
  if (isIP(name.replace(/^\[|]$/g, ''))) return true;
  return ['.localhost', ...allowedHosts]
    .map((allowed) => allowed.toLowerCase())
    .some((allowed) => (allowed.startsWith('.') ? `.${name}`.endsWith(allowed) : name === allowed));
}

/** Refuses another machine, a foreign host name and another origin. */
export function assertAccess(req: IncomingMessage, options: StudioOptions): void {
  if (!options.allowRemote && !isFromThisMachine(req)) {
    throw new Refusal(
      403,
      'The Studio answers only the machine that runs the dev server. To let others in, set the option studio: { allowRemote: true }.',
    );
  }

  const { origin, 'sec-fetch-site': site, 'sec-fetch-mode': mode } = req.headers;
  const host = `${req.headers[':authority'] ?? req.headers.host ?? ''}`.toLowerCase();
  if (!isKnownHost(host.replace(/:\d+$/, ''), options.allowedHosts ?? [])) {
    throw new Refusal(
      403,
      `The Studio doesn't answer under the host ${quote(host)}. If that name is yours, add it to the option studio: { allowedHosts: [] }.`,
    );
  }

  // A link from anywhere may open the page, which changes nothing.
  const isLink = req.method === 'GET' && mode === 'navigate';
  const isOtherSite = !isLink && (site === 'cross-site' || site === 'same-site');
  if (isOtherSite || (origin !== undefined && parseUrl(origin)?.host !== host)) {
    throw new Refusal(403, 'The Studio refuses requests from another origin.');
  }
}
