import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BaseApi } from './api.ts';
import { assertSupported } from './supported-hosts.ts';

/** Both are off unless set, so that an app which already has the extension keeps its behaviour. */
const FIRST_OPTIONS = { quasar: true, onDemand: true };

/**
 * Runs first on `quasar ext add` and `quasar ext invoke`. The CLI replaces the app's options with
 * this script's answers, so it asks nothing and answers with the options that the app has.
 */
export default function prompts(api: BaseApi): object {
  assertSupported(api);
  const path = join(api.appDir, 'quasar.extensions.json');
  const kept: object | undefined = existsSync(path)
    ? JSON.parse(readFileSync(path, 'utf8')).animate
    : undefined;
  const options = kept ?? FIRST_OPTIONS;
  if (!kept) {
    console.log(
      'quasar.extensions.json gets "quasar": true, so that Quasar\'s components move by the tokens, and "onDemand": true, so that only what you use is bundled.',
    );
  }
  if (!api.hasWebpack && api.hasPackage('@quasar/app-vite', '>=3')) return options;

  // The older CLIs take questions for Inquirer, and only a question can reach its answers.
  const when = (answers: object): boolean => {
    Object.assign(answers, options);
    return false;
  };
  return [{ name: 'keepOptions', type: 'confirm', message: 'Keep the options?', when }];
}
