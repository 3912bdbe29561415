import type { Plugin } from 'vite';
import { PACKAGE_NAME } from '../package-paths.ts';
import { GENERATED_ALIAS } from './entries.ts';

const CLIENT_ENTRY = /\/\.quasar\/[^/]+\/client-entry\.js$/;
const BOOT_IMPORT = new RegExp(`\\bimport\\(('${GENERATED_ALIAS}/[\\w-]+\\.js')\\)`, 'g');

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
      if (!CLIENT_ENTRY.test(id)) return undefined;
      const imports: string[] = [];
      const inlined = code.replace(BOOT_IMPORT, (_, path: string) => {
        const name = `animateBoot${imports.length}`;
        imports.push(`import ${name} from ${path};`);
        return `Promise.resolve({ default: ${name} })`;
      });
      // At the end, so that the lines of a source map stay where they are.
      return { code: [inlined, ...imports].join('\n'), map: null };
    },
  };
}
