import type { Plugin } from 'vite';
import { toScript } from '../host/generated-code.ts';
import { applyEdits, nodesOf, parseModule, textOf } from '../host/parse-module.ts';
import { PACKAGE_NAME } from '../package-paths.ts';
import { GENERATED_ALIAS } from './entries.ts';

const CLIENT_ENTRY = /\/\.quasar\/[^/]+\/client-entry\.js$/;

/**
 * Quasar loads each boot file as a chunk of its own, which splits Vue's code too, and delays the app
 * by a request. This puts ours into the entry chunk. They still run in their turn.
 */
export function inlineBootFiles(): Plugin {
  return {
    name: `${PACKAGE_NAME}:inline-boot-files`,
    apply: 'build',
    enforce: 'pre',
    transform(code, id) {
      const program = CLIENT_ENTRY.test(id) && parseModule(code);
      if (!program) return undefined;
      const boots = nodesOf(program, 'ImportExpression').filter(({ source }) =>
        textOf(source)?.startsWith(`${GENERATED_ALIAS}/`),
      );
      const imports = boots.map(
        ({ source }, index) => `import animateBoot${index} from ${toScript(textOf(source))};`,
      );
      const inlined = applyEdits(
        code,
        boots.map(({ start, end }, index) => ({
          at: start!,
          end: end!,
          text: `Promise.resolve({ default: animateBoot${index} })`,
        })),
      );
      // At the end, so that the lines of a source map stay where they are.
      return { code: [inlined, ...imports].join('\n'), map: null };
    },
  };
}
