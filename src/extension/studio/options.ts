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
}

/** What a host tells the Studio. */
export interface StudioSettings extends StudioOptions {
  tokens: ProjectTokensOptions;
  inCode?: CodeOptions;
  /** The app's base path. */
  base?: string;
  /** False in a Storybook, whose first page is no app to frame. */
  hasApp?: boolean;
}

function refuseOption(name: string, wanted: string, value: unknown): never {
  throw new Error(`${PACKAGE_NAME}: "${name}" must be ${wanted}, not ${quote(value)}.`);
}

/** Checks what a user wrote as `studio`. It gives `false` where the Studio is off. */
export function readStudioOption(value: unknown = true): StudioOptions | false {
  if (typeof value === 'boolean') return value && {};
  if (!isObject(value)) refuseOption('studio', 'true, false or an object', value);

  const { allowRemote = false, allowedHosts = [], ...rest } = value;
  const [stray] = Object.keys(rest);
  if (stray) refuseOption('studio', 'given only "allowRemote" and "allowedHosts"', stray);
  if (typeof allowRemote !== 'boolean') {
    refuseOption('studio.allowRemote', 'true or false', allowRemote);
  }
  if (!Array.isArray(allowedHosts) || !allowedHosts.every((host) => typeof host === 'string')) {
    refuseOption('studio.allowedHosts', 'a list of host names', allowedHosts);
  }
  return { allowRemote, allowedHosts };
}
