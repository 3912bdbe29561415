// The build-time half of the option `quasar`: what every host needs of it.

import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { toScript } from '../host/generated-code.ts';
import { runtimeScript } from '../package-paths.ts';
import { runtimeSettings, type QuasarOptions } from './option.ts';
import type { QuasarMotion } from './stylesheet.ts';

export type { QuasarMotion };

export const RUNTIME_FILE: string = runtimeScript('quasar/runtime/index');

/** The folder of the Quasar that a project has installed, if any. */
export function findQuasar(root: string): string | undefined {
  try {
    return dirname(createRequire(join(root, 'package.json')).resolve('quasar/package.json'));
  } catch {
    return undefined;
  }
}

/** Reads the option, which the user knows as `label`. It gives nothing where that is off. */
export function readQuasarOption(
  option: boolean | QuasarOptions | undefined,
  root: string,
  label: string,
): QuasarMotion | undefined {
  if (!option) return undefined;
  const dir = findQuasar(root);
  if (!dir) {
    throw new Error(
      `${label} puts Quasar's components on the tokens, but there is no Quasar in ${root}. Install "quasar", or take the option out.`,
    );
  }
  return { dir, except: (option !== true && option.except) || [] };
}

export const settingsScript = ({ except }: QuasarMotion): string =>
  toScript(runtimeSettings(except));

/** A module whose default export adapts the app in its argument's `key`. */
export function bootModule(motion: QuasarMotion, key: string): string {
  return [
    `import { adaptQuasar } from ${toScript(RUNTIME_FILE)};`,
    '',
    'export default function adaptQuasarMotion(context) {',
    `  adaptQuasar(context.${key}, ${settingsScript(motion)});`,
    '}',
    '',
  ].join('\n');
}
