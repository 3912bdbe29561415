import { PACKAGE_NAME } from '../../../extension/package-paths.ts';
import type { Requirement } from '../findings.ts';
import { callOf, CREATE_APP, isFromVue, referencesOf } from '../source/bindings.ts';
import { SCRIPT_FILE } from '../source/script.ts';
import { addImports, unusedName } from '../source/script-edits.ts';
import type { SourceFile } from '../source/source-file.ts';
import { entriesAmong } from './entries.ts';
import { namesModule, programOf, type Host, type Step } from './host.ts';
import { installedVersion, type Dependencies } from './packages.ts';

const [STYLES, CATALOG] = [`${PACKAGE_NAME}/css`, `${PACKAGE_NAME}/css/catalog`];

const FORMATTERS = ['prettier', '@biomejs/biome', 'oxfmt', 'eslint', 'stylelint'];

function loads(file: SourceFile, source: string): boolean {
  if (!file.text.includes(`${source}'`) && !file.text.includes(`${source}"`)) return false;
  const program = SCRIPT_FILE.test(file.name) ? programOf(file) : undefined;
  return !program || namesModule(program, source);
}

function usesPlugin(file: SourceFile): boolean {
  if (!file.text.includes('AnimatePlugin')) return false;
  const program = SCRIPT_FILE.test(file.name) ? programOf(file) : undefined;
  if (!program) return /\.use\(\s*AnimatePlugin\b/.test(file.text);
  return referencesOf(program).some(
    ({ binding }) => binding?.source === PACKAGE_NAME && binding.imported === 'AnimatePlugin',
  );
}

/** Under plain Vite, the app loads the styles and registers the directives by itself. */
function entrySteps(files: SourceFile[], required: Set<Requirement>): Step[] {
  const needsPlugin = required.has('directives') && !files.some(usesPlugin);
  const styles = [STYLES, ...(required.has('catalog') ? [CATALOG] : [])].filter(
    (source) => !files.some((file) => loads(file, source)),
  );
  if (!needsPlugin && styles.length === 0) return [];
  const actions = [
    ...styles.map((each) => `import ${each}`),
    ...(needsPlugin ? ['use AnimatePlugin'] : []),
  ];

  const steps = entriesAmong(files).flatMap((file) => {
    const program = programOf(file);
    const calls = (program ? referencesOf(program) : [])
      .filter((reference) => isFromVue(reference, CREATE_APP))
      .flatMap((reference) => callOf(reference) ?? []);
    if (!program || calls.length === 0) return [];
    const name = unusedName(program, 'AnimatePlugin');
    const imports = styles.map((source): [string, string?] => [source]);
    if (needsPlugin) {
      const alias = name === 'AnimatePlugin' ? '' : ` as ${name}`;
      imports.unshift([PACKAGE_NAME, `{ AnimatePlugin${alias} }`]);
    }
    const uses = needsPlugin ? calls.map(({ end }) => file.insert(end!, `.use(${name})`)) : [];
    return {
      text: `In ${file.name}, ${actions.join(', and ')}.`,
      edits: [addImports(file, program, imports), ...uses],
    };
  });
  return steps.length > 0
    ? steps
    : [{ text: `Where the app starts, ${actions.join(', and ')}.`, edits: [] }];
}

/** What the app still lacks for converted code to play. */
export function setUpSteps(host: Host, files: SourceFile[], required: Set<Requirement>): Step[] {
  const steps = host.missing ? [host.missing] : [];
  if (host.name === 'vite' || host.name === 'unknown')
    return [...steps, ...entrySteps(files, required)];
  if (required.has('catalog') && host.options.catalog === false) {
    steps.push({
      text: 'Take out the option `catalog: false`: the new presets need its effects.',
      edits: [],
    });
  }
  return steps;
}

export function installStep(root: string, dependencies: Dependencies): Step[] {
  if (PACKAGE_NAME in dependencies || installedVersion(root, PACKAGE_NAME)) return [];
  return [{ text: `Install ${PACKAGE_NAME}.`, edits: [] }];
}

/** A `var()` makes a line longer, and a new import may be out of the app's order. */
export function formatStep(dependencies: Dependencies): Step[] {
  const tools = FORMATTERS.filter((name) => name in dependencies);
  if (tools.length === 0) return [];
  return [{ text: `Format the changed files with ${tools.join(' and ')}.`, edits: [] }];
}
