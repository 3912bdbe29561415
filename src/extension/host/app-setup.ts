import { PACKAGE_NAME } from '../package-paths.ts';
import { toScript } from './generated-code.ts';
import type { AppOptions } from './options.ts';

/** The one that an app may compile from Sass, to override tokens. */
export const MAIN_STYLESHEET = 'css/index.css';

/** The stylesheets that a host loads by itself, in order, by their path in `dist`. */
export function stylesheets({ catalog = true }: AppOptions): string[] {
  return [...(catalog ? ['css/catalog.css'] : []), MAIN_STYLESHEET, 'css/transitions.css'];
}

/** A module whose default export installs `AnimatePlugin` on the app in its argument's `key`. */
export function installModule(options: AppOptions, key: string): string {
  const { defaults, presets, motion, reducedMotion } = options;
  // Not as the plugin's option, which `onDemand` finds only in a script of the app's own.
  const fades = reducedMotion === 'fade';
  return [
    `import { AnimatePlugin${fades ? ', setReducedMotion' : ''} } from '${PACKAGE_NAME}';`,
    '',
    'export default function installAnimate(context) {',
    `  context.${key}.use(AnimatePlugin, ${toScript({ defaults, presets, motion })});`,
    ...(fades ? ["  setReducedMotion('fade');"] : []),
    '}',
    '',
  ].join('\n');
}
