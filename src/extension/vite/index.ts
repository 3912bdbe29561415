import type { Plugin } from 'vite';
import { checkOptions, hostRules, mustBe, type HostOptions } from '../host/options.ts';
import { Project } from '../host/project.ts';
import { PACKAGE_NAME } from '../package-paths.ts';
import { createPlugin } from './plugin.ts';

/** The options of the Vite plugin. */
export interface AnimateTokensOptions extends HostOptions {
  /**
   * Where to write the declarations that complete your names in the editor; `false` for nowhere.
   * @default 'motion-tokens.d.ts' in `dir`
   */
  dts?: string | false;
}

const rules = {
  ...hostRules,
  dts: mustBe('a path or false', (value) => value === false || typeof value === 'string'),
};

const label = (option: string): string => `${PACKAGE_NAME}: "${option}"`;

/** Brings the token files under `src/` to Sass, CSS, the runtime and the editor, and serves the Studio. */
export default function animateTokens(options: AnimateTokensOptions = {}): Plugin {
  // An unknown option only warns here, so that a config which has one keeps working.
  checkOptions<AnimateTokensOptions>(options, rules, label, console.warn);
  const { dir = 'src', dts = `${dir}/motion-tokens.d.ts` } = options;
  if (options.strictNames && dts === false) {
    throw new Error(`${label('strictNames')} works through the declarations, so it needs "dts".`);
  }
  return createPlugin({
    options,
    getProject: (root, logger) => new Project(options, { root, dts, label, logger }),
  });
}
