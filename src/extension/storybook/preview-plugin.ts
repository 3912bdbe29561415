import { dirname } from 'node:path';
import type { Plugin } from 'vite';
import { toScript } from '../host/generated-code.ts';
import { runtimeScript } from '../package-paths.ts';

export const PREVIEW_SCRIPT: string = runtimeScript('stories/addon/preview');

const DEFINE_PREVIEW = /(?<![\w$.])definePreview\s*\(/;

/** Storybook gives a preview that is made by `definePreview` no addon that it doesn't list. */
export function definePreviewPlugin(configDir: string): Plugin {
  return {
    name: 'animate:define-preview',
    transform(code, id) {
      const isPreview = dirname(id) === configDir && /\/preview\.\w+(\?.*)?$/.test(id);
      if (!isPreview || !DEFINE_PREVIEW.test(code)) return undefined;
      const withAddon = `((input) => definePreview({ ...input, addons: [__animate, ...(input.addons ?? [])] }))(`;
      // On the first line, so that the project's styles come later and its line numbers hold.
      const header = `import __animate from ${toScript(PREVIEW_SCRIPT)};`;
      return { code: header + code.replace(DEFINE_PREVIEW, withAddon), map: null };
    },
  };
}

/** The Studio and the presets' tests ask the runtime what it plays, which it knows only in development. */
export const developmentRuntimePlugin: Plugin = {
  name: 'animate:development-runtime',
  enforce: 'pre',
  apply: 'build',
  transform(code, id) {
    const isRuntime = id.startsWith(`${dirname(runtimeScript('index'))}/`);
    if (!isRuntime || !code.includes('process.env.NODE_ENV')) return undefined;
    return { code: code.replaceAll('process.env.NODE_ENV', '"development"'), map: null };
  },
};
