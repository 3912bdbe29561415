import type { Plugin } from 'vite';
import { isScript, isStylesheet } from '../host/module-ids.ts';
import { PACKAGE_NAME } from '../package-paths.ts';
import { hookQuasarImport } from './hook-import.ts';
import type { QuasarMotion } from './index.ts';
import { rewriteStylesheet } from './stylesheet.ts';

/** With `hooksImport`, for a host with no boot files, the script comes with the app's `Quasar`. */
export function quasarPlugins(getMotion: () => QuasarMotion, hooksImport: boolean): Plugin[] {
  // It has no `enforce`, so it runs after Sass and PostCSS, and before CSS is wrapped as script.
  const styles: Plugin = {
    name: `${PACKAGE_NAME}:quasar-styles`,
    transform(css, id) {
      if (!isStylesheet(id)) return undefined;
      const code = rewriteStylesheet(css, getMotion(), (message) => this.warn(message));
      return code && { code, map: { mappings: '' } };
    },
  };
  // Last, when a component or TypeScript has become plain script.
  const script: Plugin = {
    name: `${PACKAGE_NAME}:quasar-script`,
    enforce: 'post',
    transform(code, id, options) {
      if (options?.ssr || !isScript(id)) return undefined;
      const hooked = hookQuasarImport(code, getMotion());
      return hooked === code ? undefined : { code: hooked, map: null };
    },
  };
  return hooksImport ? [styles, script] : [styles];
}
