import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BaseApi } from './api.ts';
import { assertSupported } from './supported-hosts.ts';

/**
 * Runs first on `quasar ext add` and `quasar ext invoke`. The CLI replaces the app's options with
 * this script's answers, so it asks nothing and answers with the options that the app has.
 */
export default function prompts(api: BaseApi): object {
  assertSupported(api);
  const path = join(api.appDir, 'quasar.extensions.json');
  const options: object =
    (existsSync(path) && JSON.parse(readFileSync(path, 'utf8')).animate) || {};
  if (!api.hasWebpack && api.hasPackage('@quasar/app-vite', '>=3')) return options;

  // The older CLIs take questions for Inquirer, and only a question can reach its answers.
  const when = (answers: object): boolean => {
    Object.assign(answers, options);
    return false;
  };
  return [{ name: 'keepOptions', type: 'confirm', message: 'Keep the options?', when }];
}
