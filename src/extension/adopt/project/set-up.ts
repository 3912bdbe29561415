import { PACKAGE_NAME } from '../../package-paths.ts';
import type { Requirement } from '../findings.ts';
import { addImports } from '../source/script-edits.ts';
import type { SourceFile } from '../source/source-file.ts';
import { callsOf, programOf, type Host, type Step } from './host.ts';
import { installedVersion, type Dependencies } from './packages.ts';

const [STYLES, CATALOG] = [`${PACKAGE_NAME}/css`, `${PACKAGE_NAME}/css/catalog`];

/** The scripts that start the app. Others may call `createApp` too, as for a dialog. */
function entriesAmong(files: SourceFile[]): SourceFile[] {
  const callers = files.filter(
    ({ name, text }) => /\.[jt]sx?$/.test(name) && /\bcreate(SSR)?App\(/.test(text),
  );
  const usual = callers.filter(({ name }) =>
    /(^|\/)(main|app|entry[\w-]*)\.\w+$|^src\/index\./.test(name),
  );
  return usual.length > 0 ? usual : callers;
}

/** Under plain Vite, the app loads the styles and registers the directives by itself. */
function entrySteps(files: SourceFile[], required: Set<Requirement>): Step[] {
  const isLoaded = (source: string): boolean =>
    files.some(({ text }) => text.includes(`${source}'`) || text.includes(`${source}"`));
  const needsPlugin =
    required.has('directives') && !files.some(({ text }) => /\.use\(\s*AnimatePlugin\b/.test(text));
  const styles = [STYLES, ...(required.has('catalog') ? [CATALOG] : [])].filter(
    (each) => !isLoaded(each),
  );
  if (!needsPlugin && styles.length === 0) return [];
  const actions = [
    ...styles.map((each) => `import ${each}`),
    ...(needsPlugin ? ['use AnimatePlugin'] : []),
  ];

  const steps = entriesAmong(files).flatMap((file) => {
    const program = programOf(file);
    const calls = program ? callsOf(program, ['createApp', 'createSSRApp']) : [];
    if (calls.length === 0) return [];
    const imports = styles.map((source): [string, string?] => [source]);
    if (needsPlugin) imports.unshift([PACKAGE_NAME, '{ AnimatePlugin }']);
    const uses = needsPlugin
      ? calls.map(({ end }) => file.insert(end!, '.use(AnimatePlugin)'))
      : [];
    return {
      text: `In ${file.name}, ${actions.join(', and ')}.`,
      edits: [addImports(file, program!, imports), ...uses],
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
