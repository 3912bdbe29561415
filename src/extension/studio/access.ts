import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { quote } from '../../tokens/model/problems.ts';
import type { Access } from './options.ts';
import { Refusal } from './refusal.ts';

const LOOPBACK = /^(::1|(::ffff:)?127(\.\d+){3})$/i;
const PROXY_HEADERS = ['forwarded', 'via', 'x-forwarded-host', 'x-forwarded-proto'];
const TO_ALLOW_REMOTE = 'To let others in, set the option studio: { allowRemote: true }.';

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
  const { remoteAddress = '', localAddress } = req.socket;
  const isOwn = (address: string): boolean => LOOPBACK.test(address) || address === localAddress;
  return [remoteAddress, ...forwardedAddresses(req)].every(isOwn);
}

/** Refuses another machine, and a client that could be one. */
function assertOwnClient(req: IncomingMessage, access: Access, isHostRewritten: boolean): void {
  // A pipe has no addresses. Whatever feeds it may have believed the client's own headers.
  if (access.isBehindHostProxy || !req.socket.remoteAddress) {
    throw new Refusal(
      403,
      `The Studio can't tell which machine is asking, since the dev server is behind a proxy of its own, as with @nuxt/cli before 3.30. Upgrade that, or start it with --no-fork. ${TO_ALLOW_REMOTE}`,
    );
  }
  if (!isFromThisMachine(req)) {
    throw new Refusal(
      403,
      `The Studio answers only the machine that runs the dev server. ${TO_ALLOW_REMOTE}`,
    );
  }
  const isProxied = isHostRewritten || PROXY_HEADERS.some((name) => name in req.headers);
  if (isProxied && forwardedAddresses(req).length === 0) {
    throw new Refusal(
      403,
      `The Studio can't tell which machine is asking. Have your proxy add its client's address to X-Forwarded-For. ${TO_ALLOW_REMOTE}`,
    );
  }
}

/** Any other name could be a stranger's, pointed at this machine to pass as the same origin. */
function isKnownHost(name: string, allowedHosts: string[]): boolean {
  if (isIP(name.replace(/^\[|]$/g, ''))) return true;
  return ['.localhost', ...allowedHosts]
    .map((allowed) => allowed.toLowerCase())
    .some((allowed) => (allowed.startsWith('.') ? `.${name}`.endsWith(allowed) : name === allowed));
}

/** Refuses another machine, a foreign host name and another origin. */
export function assertAccess(req: IncomingMessage, access: Access): void {
  const { origin, 'sec-fetch-site': site, 'sec-fetch-mode': mode } = req.headers;
  const host = `${req.headers[':authority'] ?? req.headers.host ?? ''}`.toLowerCase();
  const isOwnOrigin = origin === undefined || parseUrl(origin)?.host === host;
  const isHostRewritten = !isOwnOrigin && !!access.allowedOrigins?.includes(origin);

  if (!access.allowRemote) assertOwnClient(req, access, isHostRewritten);

  if (!isKnownHost(host.replace(/:\d+$/, ''), access.allowedHosts ?? [])) {
    throw new Refusal(
      403,
      `The Studio doesn't answer under the host ${quote(host)}. If that name is yours, add it to the option studio: { allowedHosts: [] }.`,
    );
  }

  // A link from anywhere may open the page, which changes nothing.
  const isLink = req.method === 'GET' && mode === 'navigate';
  if (!isLink && (site === 'cross-site' || site === 'same-site')) {
    throw new Refusal(403, 'The Studio refuses requests from another origin.');
  }
  if (!isOwnOrigin && !isHostRewritten) {
    throw new Refusal(
      403,
      `The Studio refuses requests from another origin. If ${quote(origin)} is your own proxy, add it to the option studio: { allowedOrigins: [] }.`,
    );
  }
}
