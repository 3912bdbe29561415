import type { CodeOptions } from '../../studio/project/protocol.ts';
import { isObject } from '../../tokens/model/json.ts';
import { quote } from '../../tokens/model/problems.ts';
import { PACKAGE_NAME } from '../package-paths.ts';
import type { ProjectTokensOptions } from '../token-files/index.ts';

/** Who may use the Studio, besides a browser on this machine. */
export interface StudioOptions {
  /**
   * Lets every machine that can reach the dev server open the Studio and save.
   * @default false
   */
  allowRemote?: boolean;
  /**
   * Host names to answer under, besides `localhost` and IP addresses. `.shop.test` also takes its
   * subdomains.
   * @default none
   */
  allowedHosts?: string[];
  /**
   * The addresses of your own proxies that rewrite `Host`, such as `https://shop.test`.
   * @default none
   */
  allowedOrigins?: string[];
}

/** What decides whether a request is answered. */
export interface Access extends StudioOptions {
  /** Whether the host passes requests on through a proxy that can't vouch for their client. */
  isBehindHostProxy?: boolean;
}

/** What a host tells the Studio. */
export interface StudioSettings extends Access {
  tokens: ProjectTokensOptions;
  inCode?: CodeOptions;
  /** The app's base path. */
  base?: string;
  /** False in a Storybook, whose first page is no app to frame. */
  hasApp?: boolean;
  /** Whether the build loads a catalogue effect as soon as a token file names it. */
  onDemand?: boolean;
}

function refuseOption(name: string, wanted: string, value: unknown): never {
  throw new Error(`${PACKAGE_NAME}: "${name}" must be ${wanted}, not ${quote(value)}.`);
}

const isOrigin = (value: unknown): value is string =>
  typeof value === 'string' && /^https?:\/\/[^/*]+\/?$/i.test(value) && URL.canParse(value);

/** Checks what a user wrote as `studio`. It gives `false` where the Studio is off. */
export function readStudioOption(value: unknown = true): StudioOptions | false {
  if (typeof value === 'boolean') return value && {};
  if (!isObject(value)) refuseOption('studio', 'true, false or an object', value);

  const { allowRemote = false, allowedHosts = [], allowedOrigins = [], ...rest } = value;
  const [stray] = Object.keys(rest);
  if (stray)
    refuseOption('studio', 'given only "allowRemote", "allowedHosts" and "allowedOrigins"', stray);
  if (typeof allowRemote !== 'boolean') {
    refuseOption('studio.allowRemote', 'true or false', allowRemote);
  }
  if (!Array.isArray(allowedHosts) || !allowedHosts.every((host) => typeof host === 'string')) {
    refuseOption('studio.allowedHosts', 'a list of host names', allowedHosts);
  }
  if (!Array.isArray(allowedOrigins) || !allowedOrigins.every(isOrigin)) {
    refuseOption('studio.allowedOrigins', 'a list such as ["https://shop.test"]', allowedOrigins);
  }
  const origins = allowedOrigins.map((each) => new URL(each).origin);
  return { allowRemote, allowedHosts, allowedOrigins: origins };
}
