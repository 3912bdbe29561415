import type { Plugin } from 'vite';
import { toScript } from '../host/generated-code.ts';
import { fromDist, PACKAGE_NAME } from '../package-paths.ts';
import { RUNTIME_FILE, settingsScript, type QuasarMotion } from './index.ts';
import { rewriteStylesheet } from './stylesheet.ts';

const STYLESHEET = /\.(css|s[ac]ss|less|styl|pcss)(\?|$)|[?&]lang\.\w*ss\b/;
const SCRIPT = /\.([cm]?[jt]sx?|vue)$/;
const QUASAR_IMPORT =
  /^[ \t]*import\s*\{[^}]*?(?<!type\s+)\bQuasar\b(?:\s+as\s+([\w$]+))?[^}]*\}\s*from\s*['"]quasar['"];?/m;

/** It has no `enforce`, so it runs between Sass and PostCSS and the wrapping of CSS as script. */
export function quasarStylesPlugin(getMotion: () => QuasarMotion | undefined): Plugin {
  return {
    name: `${PACKAGE_NAME}:quasar`,
    transform(css, id) {
      const motion = STYLESHEET.test(id) && !/[?&](url|raw)\b/.test(id) && getMotion();
      const code = motion && rewriteStylesheet(css, motion, (message) => this.warn(message));
      return code ? { code, map: { mappings: '' } } : undefined;
    },
  };
}

/**
 * For a host with no boot files: hooks the Quasar that a module imports, and loads the presets'
 * transitions. It all goes on the import's own line, so that the module keeps its line numbers.
 */
export function hookQuasarImport(code: string, path: string, motion: QuasarMotion): string {
  if (!SCRIPT.test(path) || path.startsWith(fromDist('quasar/'))) return code;
  return code.replace(QUASAR_IMPORT, (statement, name = 'Quasar') =>
    [
      statement,
      `import '${PACKAGE_NAME}/css/transitions'`,
      `import { adaptQuasarOnInstall as __adaptQuasar } from ${toScript(RUNTIME_FILE)}`,
      `__adaptQuasar(${name}, ${settingsScript(motion)});`,
    ].join(';'),
  );
}
