import { dirname } from 'node:path';
import type { Plugin } from 'vite';
import { toScript } from '../host/generated-code.ts';
import {
  applyEdits,
  bindingsOf,
  calleeNames,
  nodesOf,
  parseModule,
  prepend,
  wrap,
} from '../host/parse-module.ts';
import { runtimeScript } from '../package-paths.ts';

export const PREVIEW_SCRIPT: string = runtimeScript('stories/addon/preview');

/** Wraps the function, so that what it is given has our addon first. */
const WITH_ADDON =
  '((define) => (input) => define({ ...input, addons: [__animate, ...(input.addons ?? [])] }))(';

/** Storybook gives a preview that is made by `definePreview` no addon that it doesn't list. */
export function definePreviewPlugin(configDir: string): Plugin {
  return {
    name: 'animate:define-preview',
    transform(code, id) {
      const isPreview = dirname(id) === configDir && /\/preview\.\w+(\?.*)?$/.test(id);
      const program = isPreview && parseModule(code);
      if (!program) return undefined;
      const bindings = bindingsOf(program);
      const calls = nodesOf(program, 'CallExpression').filter((call) =>
        calleeNames(call, bindings).includes('definePreview'),
      );
      if (calls.length === 0) return undefined;
      const edits = [
        // First, so that the project's styles come later.
        prepend(program, [`import __animate from ${toScript(PREVIEW_SCRIPT)};`]),
        ...calls.flatMap(({ callee }) => wrap(callee, WITH_ADDON, ')')),
      ];
      return { code: applyEdits(code, edits), map: null };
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
