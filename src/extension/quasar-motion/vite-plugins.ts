import type { Plugin } from 'vite';
import { toScript } from '../host/generated-code.ts';
import { PACKAGE_NAME } from '../package-paths.ts';
import { RUNTIME_FILE, settingsScript, type QuasarMotion } from './index.ts';
import { rewriteStylesheet } from './stylesheet.ts';

const STYLESHEET = /\.(css|s[ac]ss|less|styl|pcss)(\?|$)|[?&]lang\.\w*ss\b/;
const SCRIPT = /\.([cm]?[jt]sx?|vue)(\?|$)/;
const QUASAR_IMPORT =
  /^[ \t]*import\s*\{[^}]*?(?<!type\s+)\bQuasar\b(?:\s+as\s+([\w$]+))?[^}]*\}\s*from\s*['"]quasar['"];?/m;

/** It all goes on the import's own line, so that the module keeps its line numbers. */
export function hookQuasarImport(code: string, motion: QuasarMotion): string {
  return code.replace(QUASAR_IMPORT, (statement, name = 'Quasar') =>
    [
      statement,
      `import '${PACKAGE_NAME}/css/transitions'`,
      `import { adaptQuasarOnInstall as __adaptQuasar } from ${toScript(RUNTIME_FILE)}`,
      `__adaptQuasar(${name}, ${settingsScript(motion)});`,
    ].join(';'),
  );
}

/** With `hooksImport`, for a host with no boot files, the script comes with the app's `Quasar`. */
export function quasarPlugins(getMotion: () => QuasarMotion, hooksImport: boolean): Plugin[] {
  // It has no `enforce`, so it runs after Sass and PostCSS, and before CSS is wrapped as script.
  const styles: Plugin = {
    name: `${PACKAGE_NAME}:quasar-styles`,
    transform(css, id) {
      if (!STYLESHEET.test(id) || /[?&](url|raw)\b/.test(id)) return undefined;
      const code = rewriteStylesheet(css, getMotion(), (message) => this.warn(message));
      return code && { code, map: { mappings: '' } };
    },
  };
  // Before Quasar's own plugin, which rewrites the import.
  const script: Plugin = {
    name: `${PACKAGE_NAME}:quasar-script`,
    enforce: 'pre',
    transform(code, id, options) {
      if (options?.ssr || !SCRIPT.test(id) || /[?&](url|raw|vue)\b/.test(id)) return undefined;
      const hooked = hookQuasarImport(code, getMotion());
      return hooked === code ? undefined : { code: hooked, map: null };
    },
  };
  return hooksImport ? [styles, script] : [styles];
}
