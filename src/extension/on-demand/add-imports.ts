import { existsSync, readFileSync } from 'node:fs';
import { toScript } from '../host/generated-code.ts';
import { fromDist, PACKAGE_NAME, runtimeScript, withSlashes } from '../package-paths.ts';
import { effectsIn, effectStylesheet } from './effect-names.ts';
import { importableNames, namesIn, wrapResolvedNames } from './template-names.ts';

export interface ImportSettings {
  isOnDemand: boolean;
  /** Whether the catalogue's effects may be loaded at all. */
  hasCatalog: boolean;
  /** Folders that hold the app's source even inside `node_modules`, as a Nuxt layer's may. */
  sourceDirs: string[];
}

const PREFIX = '__animate_';
const SCRIPT = /\.(?:vue|mdx?|[cm]?[jt]sx?)$/;
const NOT_SCRIPT_QUERY = /[?&](?:type=(?:style|custom)|raw|url)\b/;
/** An import would change what a CommonJS module exports. */
const MODULE_SYNTAX = /(?:^|[;}/])\s*(?:import\s*[\w{*"']|export\s*[\w{*])/m;

/**
 * The file as its author wrote it. What it compiles to differs between development and a build,
 * which must agree on the names.
 */
function readSource(path: string, sourceDirs: string[]): string {
  const isOwn = (dir: string): boolean => path.startsWith(`${withSlashes(dir)}/`);
  const isLibrary = path.includes('/node_modules/') && !sourceDirs.some(isOwn);
  return isLibrary || !existsSync(path) ? '' : readFileSync(path, 'utf8');
}

function importsOf(names: string[]): string[] {
  if (names.length === 0) return [];
  const list = (joint: string): string =>
    names.map((name) => `${name}${joint}${PREFIX}${name}`).join(', ');
  const provided = toScript(runtimeScript('registration/provided'));
  return [
    `import { ${list(' as ')} } from '${PACKAGE_NAME}';`,
    `import { provide as ${PREFIX}provide, offered as ${PREFIX}offered } from ${provided};`,
    `${PREFIX}provide({ ${list(': ')} });`,
  ];
}

/** A `<TransitionGroup name="motion-…">` needs script to close a gap. */
function groupImports(source: string): string[] {
  if (!/transition-?group/i.test(source) || !source.includes('motion-')) return [];
  const script = toScript(runtimeScript('components/transition/adapt-transition-group'));
  return [`import { adaptTransitionGroup as ${PREFIX}adapt } from ${script};`, `${PREFIX}adapt();`];
}

/**
 * Makes a compiled module import the directives, components and effects that it names, so that the
 * bundler puts them in that module's chunk. It gives nothing where there is nothing to add.
 */
export function addImports(code: string, id: string, settings: ImportSettings): string | undefined {
  const [path = '', query] = withSlashes(id).split('?');
  if (!SCRIPT.test(path) || NOT_SCRIPT_QUERY.test(id) || path.startsWith(fromDist(''))) return;
  if (code.includes(PREFIX) || !MODULE_SYNTAX.test(code)) return;

  const { isOnDemand, hasCatalog, sourceDirs } = settings;
  // A component's blocks are modules too. Its main module stands for the whole file.
  const source = /(?:^|&)(?:vue|macro)\b/.test(query ?? '') ? '' : readSource(path, sourceDirs);
  const importable = importableNames(isOnDemand);
  const compiled = wrapResolvedNames(code, importable, `${PREFIX}offered`);
  const effects = isOnDemand && hasCatalog ? effectsIn(source) : [];
  const imports = [
    ...effects.map((name) => `import ${toScript(effectStylesheet(name))};`),
    ...importsOf([...new Set([...compiled.found, ...namesIn(source, importable)])]),
    ...groupImports(source),
  ];
  if (imports.length === 0) return;
  // On the first line, so that the source map's lines still hold.
  return compiled.code.replace(/^(?:#!.*\n)?/, (shebang) => shebang + imports.join(' '));
}
