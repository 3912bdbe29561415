// For a host with no boot files, the script of the option `quasar` comes with the app's `Quasar`.

import type { Node, Program } from '@babel/types';
import { toScript } from '../host/generated-code.ts';
import {
  applyEdits,
  bindingsOf,
  nodesOf,
  parseModule,
  prepend,
  textOf,
  wrap,
} from '../host/parse-module.ts';
import { PACKAGE_NAME } from '../package-paths.ts';
import { RUNTIME_FILE, settingsScript, type QuasarMotion } from './index.ts';

/** What Quasar's own Vite plugin turns an import of `Quasar` into. */
const PLUGIN_FILE = /^quasar\/src\/vue-plugin(\.js)?$/;
const WHOLE_QUASAR = /^quasar(\/dist\/quasar\.client(\.js)?)?$/;
const MAY_IMPORT = /["'`]quasar(["'`]|\/src\/vue-plugin|\/dist\/quasar\.client)/;

/** An expression for Quasar's Vue plugin, and the statement that brings it. */
interface Use {
  plugin: string;
  statement: Node;
  /** An import that the expression needs. */
  needs?: string;
}

function importedUses(program: Program, namesPlugin: boolean): Use[] {
  return bindingsOf(program).flatMap(({ source, imported, local, statement }) => {
    const name = PLUGIN_FILE.test(source) ? 'default' : WHOLE_QUASAR.test(source) && 'Quasar';
    if (imported === name) return { plugin: local, statement };
    return name && imported === '*' && namesPlugin ? { plugin: `${local}.${name}`, statement } : [];
  });
}

/** A module that passes the plugin on has no name for it. */
function exportedUses({ body }: Program): Use[] {
  return body.flatMap((statement, index) => {
    const passesOn =
      statement.type === 'ExportAllDeclaration' ||
      (statement.type === 'ExportNamedDeclaration' &&
        statement.specifiers.some((each) => !('local' in each) || textOf(each.local) === 'Quasar'));
    const source = passesOn ? (statement.source?.value ?? '') : '';
    if (!WHOLE_QUASAR.test(source)) return [];
    const plugin = `__quasar${index}`;
    return { plugin, statement, needs: `import { Quasar as ${plugin} } from ${toScript(source)};` };
  });
}

/** Makes a module that takes Quasar's Vue plugin adapt it. Other code comes back as it is. */
export function hookQuasarImport(code: string, motion: QuasarMotion): string {
  const namesPlugin = /\bQuasar\b/.test(code);
  const mayTakeIt = MAY_IMPORT.test(code) && (namesPlugin || /vue-plugin|export\s*\*/.test(code));
  const program = mayTakeIt ? parseModule(code) : undefined;
  if (!program) return code;

  const uses = [...importedUses(program, namesPlugin), ...exportedUses(program)];
  const lazyImports = nodesOf(program, 'ImportExpression').filter(
    ({ source }) => namesPlugin && source.type !== 'Identifier' && textOf(source) === 'quasar',
  );
  if (uses.length + lazyImports.length === 0) return code;

  const adapt = (plugin: string): string => `__adaptQuasar(${plugin}, ${settingsScript(motion)})`;
  return applyEdits(code, [
    prepend(program, [
      `import { adaptQuasarOnInstall as __adaptQuasar } from ${toScript(RUNTIME_FILE)};`,
      ...uses.map(({ plugin, needs = '' }) => `${needs}${adapt(plugin)};`),
    ]),
    // Beside Quasar's import, so that the app's stylesheets keep their place before or after ours.
    {
      at: uses[0]?.statement.end ?? program.body[0]!.start!,
      text: `;import '${PACKAGE_NAME}/css/transitions';`,
    },
    ...lazyImports.flatMap((node) =>
      wrap(node, '', `.then((quasar) => (${adapt('quasar.Quasar')}, quasar))`),
    ),
  ]);
}
